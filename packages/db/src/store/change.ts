import { barsUpstream, type EndReason, type EventType, newId, type RevokeReason } from "@tenure/core";
import type { Client, Database } from "../database.ts";
import type { Event, Prisma, Session } from "../generated/sqlite/client.ts";
import { externalIdOf } from "./rows.ts";

/** The condition for a session that has neither ended nor run out. */
export function liveAt(now: Date): Prisma.SessionWhereInput {
  return { endedAt: null, expiresAt: { gt: now } };
}

interface Happening {
  session: Session;
  type: EventType;
  reason?: RevokeReason;
  newDevice?: boolean;
}

/** One transaction that changes sessions. What it notes becomes events and webhook deliveries before it commits. */
export class Change {
  private readonly happenings: Happening[] = [];

  constructor(
    readonly client: Client,
    readonly now: Date,
  ) {}

  note(happening: Happening): void {
    this.happenings.push(happening);
  }

  /**
   * Ends the live sessions that match, and counts them. One that has just run out is recorded as expired: passed over,
   * it could still be renewed by a request that is under way, or by a node whose clock is behind.
   */
  async revoke(where: Prisma.SessionWhereInput, reason: RevokeReason): Promise<number> {
    const ended = await this.end({ ...where, endedAt: null }, reason);
    const overdue = ended.filter(({ expiresAt }) => expiresAt <= this.now).map(({ id }) => id);
    for (const session of overdue.length > 0 ? await this.end({ id: { in: overdue } }, "expired") : []) {
      this.note({ session, type: "session.expired" });
    }
    const sessions = ended.filter(({ expiresAt }) => expiresAt > this.now);
    for (const session of sessions) {
      this.note({ session, type: "session.revoked", reason });
      const { provider, upstreamId } = session;
      if (upstreamId !== null && barsUpstream(reason)) await this.bar({ provider, upstreamId }, reason);
    }
    return sessions.length;
  }

  async expire(where: Prisma.SessionWhereInput): Promise<number> {
    const sessions = await this.end({ ...where, endedAt: null, expiresAt: { lte: this.now } }, "expired");
    for (const session of sessions) this.note({ session, type: "session.expired" });
    return sessions.length;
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

  /** Writes the events noted so far, and gives the users whom they are about. */
  async writeEvents(): Promise<string[]> {
    if (this.happenings.length === 0) return [];
    const { client, now } = this;
    const externalIds = await this.externalIds();
    const data = this.happenings.map((happening) => eventRow(happening, externalIds, now));
    const endpoints = await client.webhookEndpoint.findMany({ where: { disabledAt: null } });

    const events = await insertEvents(client, data);
    const deliveries = endpoints.flatMap(({ id: endpointId, events: wanted }) =>
      events
        .filter(({ type }) => wanted.split(",").includes(type))
        .map(({ seq }) => ({ id: newId("msg"), endpointId, eventSeq: seq, state: "pending", nextAttemptAt: now })),
    );
    if (deliveries.length > 0) await client.webhookDelivery.createMany({ data: deliveries });
    return this.happenings.splice(0).map(({ session }) => session.userId);
  }

  /** Callers ask for `endedAt: null`, so that of any number of racing transactions exactly one ends a session. */
  private end(where: Prisma.SessionWhereInput, endReason: EndReason): Promise<Session[]> {
    return this.client.session.updateManyAndReturn({ where, data: { endedAt: this.now, endReason } });
  }

  private async externalIds(): Promise<Map<string, string | null>> {
    const ids = this.happenings
      .filter(({ session }) => session.provider !== "password")
      .map(({ session }) => session.userId);
    if (ids.length === 0) return new Map();
    const select = { id: true, provider: true, subject: true } as const;
    const users = await this.client.user.findMany({ where: { id: { in: ids } }, select });
    return new Map(users.map((user) => [user.id, externalIdOf(user)]));
  }
}

/** Most changes have one event, and Prisma keeps the plan of a `create` but compiles each `createMany` anew. */
async function insertEvents(
  client: Client,
  data: Prisma.EventCreateManyInput[],
): Promise<Pick<Event, "seq" | "type">[]> {
  const select = { seq: true, type: true } as const;
  const [first] = data;
  if (first && data.length === 1) return [await client.event.create({ data: first, select })];
  return client.event.createManyAndReturn({ data, select });
}

function eventRow(
  { session, type, reason, newDevice }: Happening,
  externalIds: Map<string, string | null>,
  now: Date,
): Prisma.EventCreateManyInput {
  const { userId, provider, ttl, lastActiveAt, expiresAt, maxExpiresAt } = session;
  const { ipAddress, userAgent, deviceType, browser, os } = session;
  return {
    id: newId("evt"),
    type,
    createdAt: now,
    reason: reason ?? null,
    newDevice: newDevice ?? null,
    userId,
    externalId: externalIds.get(userId) ?? null,
    sessionId: session.id,
    sessionCreatedAt: session.createdAt,
    ...{ provider, ttl, lastActiveAt, expiresAt, maxExpiresAt, ipAddress, userAgent, deviceType, browser, os },
  };
}

/** Runs changes, and tells listeners whose sessions each one touched once it has committed. */
export class Changes {
  private readonly listeners: ((userIds: string[]) => void)[] = [];

  constructor(private readonly database: Database) {}

  async run<Result>(now: number, work: (change: Change) => Promise<Result>): Promise<Result> {
    const { result, userIds } = await this.database.transaction(async (client) => {
      const change = new Change(client, new Date(now));
      return { result: await work(change), userIds: await change.writeEvents() };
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
