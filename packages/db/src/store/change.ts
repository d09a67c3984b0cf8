import type { AuditRecord, RevokeReason } from "@tenure/core";
import type { Client, Database } from "../database.ts";
import type { Prisma } from "../generated/sqlite/client.ts";
import type { Dialect, Sql } from "../sql/dialect.ts";
import type { WriteStatements } from "../sql/write-statements.ts";
import { addAuditEntry } from "./audit.ts";
import { chunksOf } from "./chunks.ts";
import { Ledger, SESSIONS_PER_LEDGER } from "./ledger.ts";

/** A session that was revoked, and the data that it had. */
export type Revoked = NonNullable<ReturnType<Ledger["revoke"]>>;

/** Runs hand-written SQL on a Prisma client, and so inside its transaction if it has one. */
export function sqlOf(client: Client): Sql {
  return async (statement, ...parameters) =>
    (await client.$queryRawUnsafe<{ json: string }[]>(statement, ...parameters)).map(({ json }) => json);
}

/** One Prisma transaction that changes sessions along with other rows. The frequent writes use `GroupWriter` instead. */
export class Change {
  /** Whose sessions it has changed. */
  readonly userIds: string[] = [];

  constructor(
    readonly client: Client,
    readonly now: Date,
    readonly dialect: Dialect,
    private readonly statements: WriteStatements,
  ) {}

  /** Ends the live sessions that match, with their events. */
  async revoke(where: Prisma.SessionWhereInput, reason: RevokeReason): Promise<Revoked[]> {
    const found = await this.client.session.findMany({ where: { ...where, endedAt: null }, select: { id: true } });
    const revoked: Revoked[] = [];
    for (const chunk of chunksOf(found, SESSIONS_PER_LEDGER)) {
      const ids = chunk.map(({ id }) => id);
      await this.edit(ids, (ledger) => {
        revoked.push(...ids.flatMap((id) => ledger.revoke(id, reason, this.now.getTime()) ?? []));
      });
    }
    return revoked;
  }

  noteCreated(id: string): Promise<void> {
    return this.edit([id], (ledger) => ledger.noteCreated(id));
  }

  async bar(where: Prisma.UpstreamSessionWhereInput, barReason: RevokeReason): Promise<void> {
    const data = { barredAt: this.now, barReason };
    await this.client.upstreamSession.updateMany({ where: { ...where, barredAt: null }, data });
  }

  /**
   * Takes the user's row lock by writing to it. Whatever adds to a user's sessions, or must see them all, does this
   * first. False if there is no such user, or the condition does not hold.
   */
  async lockUser(where: Prisma.UserWhereInput, data: Prisma.UserUpdateManyMutationInput = {}): Promise<boolean> {
    const { count } = await this.client.user.updateMany({
      where: { ...where, deletedAt: null },
      data: { deletedAt: null, ...data },
    });
    return count > 0;
  }

  audit(entry: AuditRecord | undefined): Promise<void> {
    return addAuditEntry(this.client, entry);
  }

  private async edit(ids: string[], work: (ledger: Ledger) => void): Promise<void> {
    const ledger = await Ledger.lock(sqlOf(this.client), this.statements, ids);
    work(ledger);
    this.userIds.push(...(await ledger.save()));
  }
}

/** Runs changes, and tells listeners whose sessions each one touched once it has committed. */
export class Changes {
  private readonly listeners: ((userIds: string[]) => void)[] = [];

  constructor(
    private readonly database: Database,
    private readonly statements: WriteStatements,
  ) {}

  async run<Result>(now: number, work: (change: Change) => Promise<Result>): Promise<Result> {
    const { result, userIds } = await this.database.transaction(async (client) => {
      const change = new Change(client, new Date(now), this.database.dialect, this.statements);
      return { result: await work(change), userIds: change.userIds };
    });
    this.announce(userIds);
    return result;
  }

  announce(userIds: string[]): void {
    for (const listener of this.listeners) listener(userIds);
  }

  listen(listener: (userIds: string[]) => void): void {
    this.listeners.push(listener);
  }
}
