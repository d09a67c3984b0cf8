import {
  barsUpstream,
  type EndReason,
  type EventType,
  type Extension,
  extended,
  mergeData,
  newId,
  type RevokeReason,
  type SessionRecord,
} from "@tenure/core";
import type { Prisma } from "../generated/sqlite/client.ts";
import { type CutoffArray, storedSessionOf } from "../sql/columns.ts";
import { type Sql, selectJson } from "../sql/dialect.ts";
import { CHANGING_COLUMNS, type WriteStatements } from "../sql/write-statements.ts";
import { cutoffOf, cutoffReason } from "./cutoff.ts";
import { dateOrNull, eventRow, externalIdOf, sessionColumns, sessionOf } from "./rows.ts";

/** Keeps the work of one statement, on the thread that answers checks, to a few milliseconds. */
export const SESSIONS_PER_LEDGER = 250;

interface Entry {
  session: SessionRecord;
  data: string | null;
  endedAt: number | null;
  readonly upstreamId: string | null;
  readonly externalId: string | null;
  readonly cutoffReason: EndReason | null;
}

type Endpoint = [id: string, eventTypes: string];
type Locked = [CutoffArray, Endpoint[] | null, [session: unknown[], subject: string | null][] | null];

/**
 * Some sessions, locked inside a transaction. Every change to a session that has started is made here, in memory and
 * one after another, and `save` then writes the rows together with their events, webhook deliveries and bars.
 */
export class Ledger {
  private readonly entries = new Map<string, Entry>();
  private readonly changed = new Set<Entry>();
  private readonly events: Prisma.EventCreateManyInput[] = [];
  private readonly bars: Prisma.UpstreamSessionCreateManyInput[] = [];
  private endpoints: Endpoint[] = [];

  private constructor(
    private readonly sql: Sql,
    private readonly statements: WriteStatements,
  ) {}

  static async lock(sql: Sql, statements: WriteStatements, ids: string[]): Promise<Ledger> {
    const ledger = new Ledger(sql, statements);
    if (ids.length === 0) return ledger;
    const [cutoff, endpoints, rows] = await selectJson<Locked>(sql, statements.lock, JSON.stringify(ids));
    ledger.endpoints = endpoints ?? [];
    for (const [values, subject] of rows ?? []) {
      const row = storedSessionOf(values);
      ledger.entries.set(row.id, {
        session: sessionOf(row),
        data: row.data,
        endedAt: null,
        upstreamId: row.upstreamId,
        externalId: externalIdOf({ provider: row.provider, subject }),
        cutoffReason: cutoffReason(row, cutoffOf(cutoff)),
      });
    }
    return ledger;
  }

  noteCreated(id: string): void {
    const entry = this.entries.get(id);
    if (entry) this.note(entry, "session.created", entry.session.createdAt);
  }

  extend(extension: Extension): boolean {
    const entry = this.live(extension.id, extension.now);
    if (!entry) return false;
    entry.session = extended(entry.session, extension);
    this.changed.add(entry);
    // A shortened lifetime may already be over.
    return !this.settle(extension.id, extension.now);
  }

  rotate({ generation, ...extension }: Extension & { generation: number }): boolean {
    const entry = this.entries.get(extension.id);
    if (!entry || entry.session.generation > generation || !this.extend(extension)) return false;
    const rotatedAt = nextEventTime(entry.session, extension.now);
    entry.session = { ...entry.session, generation: generation + 1, usedGeneration: generation, rotatedAt };
    this.note(entry, "session.refreshed", extension.now);
    return true;
  }

  /** Gives the data as it is stored, or `undefined` if the session is not live. */
  updateData(id: string, changes: Parameters<typeof mergeData>[1], now: number): string | null | undefined {
    const entry = this.live(id, now);
    if (!entry) return undefined;
    entry.data = mergeData(entry.data, changes);
    this.changed.add(entry);
    return entry.data;
  }

  /**
   * Gives the session and its data as they were, if it was live. One that has just run out is recorded as expired:
   * passed over, it could still be renewed by a request that is under way, or by a node whose clock is behind.
   */
  revoke(id: string, reason: RevokeReason, now: number, ownerId?: string): Pick<Entry, "session" | "data"> | undefined {
    if (ownerId !== undefined && this.entries.get(id)?.session.userId !== ownerId) return undefined;
    this.settle(id, now);
    const entry = this.live(id, now);
    if (!entry) return undefined;
    const { session, data } = entry;
    this.end(entry, reason, now);
    return { session, data };
  }

  /** Records the end of a session that has run out or was cut off, and says whether it did. */
  settle(id: string, now: number): boolean {
    const entry = this.entries.get(id);
    if (!entry || entry.session.endReason || this.live(id, now)) return false;
    this.end(entry, entry.cutoffReason ?? "expired", now);
    return true;
  }

  /** Gives the users whose sessions started, were extended or ended. */
  async save(): Promise<string[]> {
    const { sql, statements, changed, events, bars } = this;
    if (changed.size > 0) await sql(statements.saveSessions, JSON.stringify(Array.from(changed, changesOf)));
    if (bars.length > 0) await sql(statements.bar, JSON.stringify(bars));
    if (events.length > 0) await this.addDeliveries(await sql(statements.addEvents, JSON.stringify(events)));
    return [...Array.from(changed, ({ session }) => session.userId), ...events.map(({ userId }) => userId)];
  }

  private live(id: string, now: number): Entry | undefined {
    const entry = this.entries.get(id);
    return entry && !entry.session.endReason && !entry.cutoffReason && entry.session.expiresAt > now
      ? entry
      : undefined;
  }

  private end(entry: Entry, endReason: EndReason, now: number): void {
    entry.session = { ...entry.session, endReason };
    entry.endedAt = now;
    entry.data = null;
    this.changed.add(entry);
    if (endReason === "expired") {
      this.note(entry, "session.expired", now);
      return;
    }
    this.note(entry, "session.revoked", now, endReason);
    const { upstreamId, session } = entry;
    // The cut-off has barred its upstream sessions already, and a later sign-in may since have lifted that bar.
    if (upstreamId !== null && barsUpstream(endReason) && !entry.cutoffReason) {
      this.bars.push({ provider: session.provider, upstreamId, barredAt: new Date(now), barReason: endReason });
    }
  }

  private note({ session, externalId }: Entry, type: EventType, now: number, reason: RevokeReason | null = null): void {
    const createdAt = nextEventTime(session, now);
    this.events.push(eventRow({ id: newId("evt"), type, createdAt, session, externalId, reason }));
  }

  private async addDeliveries(added: string[]): Promise<void> {
    // Not later than any of the events, so that each is due at once.
    const nextAttemptAt = new Date(Math.min(...this.events.map(({ createdAt }) => Number(createdAt))));
    const deliveries = added.flatMap((json) => {
      const [eventSeq, type]: [number, string] = JSON.parse(json);
      return this.endpoints
        .filter(([, wanted]) => wanted.split(",").includes(type))
        .map(([endpointId]) => ({ id: newId("msg"), endpointId, eventSeq, state: "pending", nextAttemptAt }));
    });
    if (deliveries.length > 0) await this.sql(this.statements.addDeliveries, JSON.stringify(deliveries));
  }
}

/** Never before the session's last event, which a faster clock or a request that got the lock first may have stamped. */
function nextEventTime({ createdAt, rotatedAt }: SessionRecord, now: number): number {
  return Math.max(now, createdAt, rotatedAt ?? 0);
}

function changesOf({ session, data, endedAt }: Entry): object {
  const row = { ...sessionColumns(session), data, endedAt: dateOrNull(endedAt) };
  return Object.fromEntries([["id", row.id], ...CHANGING_COLUMNS.map((column) => [column, row[column]])]);
}
