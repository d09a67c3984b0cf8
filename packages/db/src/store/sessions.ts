import type { Activity, Extension, RevokeReason, RevokeTarget, SessionStamp, SessionStore } from "@tenure/core";
import type { Client, Database } from "../database.ts";
import type { Prisma } from "../generated/sqlite/client.ts";
import { BatchedReader } from "./batched-reader.ts";
import { type Change, type Changes, liveAt } from "./change.ts";
import { sessionOf } from "./rows.ts";
import { startSession } from "./start-session.ts";

/** Under SQLite's limit on a statement's parameters, as Prisma counts it. */
const IDS_PER_STATEMENT = 500;

export function createSessionStore(database: Database, changes: Changes): SessionStore {
  const reader = new BatchedReader(database.readSessions);
  const stamps = (where: Prisma.SessionWhereInput): Promise<SessionStamp[]> =>
    database.read((client) => findStamps(client, where));

  return {
    find: (id) => reader.find(id),

    async listLive(userId, now) {
      const where = { userId, ...liveAt(new Date(now)) };
      return (await database.read((client) => client.session.findMany({ where }))).map(sessionOf);
    },

    start: (start) => changes.run(start.session.createdAt, (change) => startSession(change, start)),

    async extend(extension) {
      const rows = await database.write((client) =>
        client.session.updateManyAndReturn({ ...extending(extension), select: { userId: true } }),
      );
      changes.announce(rows.map(({ userId }) => userId));
      return rows.length > 0;
    },

    rotate: ({ generation, ...extension }) =>
      changes.run(extension.now, async (change) => {
        const { where, data } = extending(extension);
        const [session] = await change.client.session.updateManyAndReturn({
          where: { ...where, generation },
          data: { ...data, generation: generation + 1, usedGeneration: generation, rotatedAt: change.now },
        });
        if (session) change.note({ session, type: "session.refreshed" });
        return session !== undefined;
      }),

    recordActivity: (activity) => database.write((client) => recordActivity(client, activity)),

    revoke: (target, reason, now) => changes.run(now, (change) => revoke(change, target, reason)),

    async expire(which, now) {
      const ids = "id" in which ? [which.id] : await database.read((client) => findDue(client, now, which.limit));
      if (ids.length > 0) await changes.run(now, (change) => change.expire({ id: { in: ids } }));
      return ids.length;
    },

    stampsOf: (userIds) => stamps({ userId: { in: userIds }, endedAt: null }),

    stampsSince: (time) =>
      stamps({ OR: [{ extendedAt: { gt: new Date(time) } }, { endedAt: { gt: new Date(time) } }] }),
  };
}

function extending({ id, now, expiresAt }: Extension): {
  where: Prisma.SessionWhereInput;
  data: Prisma.SessionUpdateManyMutationInput;
} {
  const at = new Date(now);
  return { where: { id, ...liveAt(at) }, data: { expiresAt: new Date(expiresAt), extendedAt: at, lastActiveAt: at } };
}

async function revoke(change: Change, target: RevokeTarget, reason: RevokeReason): Promise<number> {
  const { client, now } = change;
  switch (target.kind) {
    case "sessions":
      return change.revoke({ id: { in: target.ids } }, reason);
    case "own":
      return change.revoke({ id: target.id, userId: target.userId }, reason);
    case "user": {
      const { userId, keepId } = target;
      await change.lockUser({ id: userId });
      const kept = keepId === null ? null : await client.session.findUnique({ where: { id: keepId } });
      await change.bar({ userId, ...(kept?.upstreamId && { upstreamId: { not: kept.upstreamId } }) }, reason);
      return change.revoke({ userId, ...(keepId && { id: { not: keepId } }) }, reason);
    }
    case "upstream": {
      const { provider, upstreamId } = target;
      const { userId } = await client.upstreamSession.upsert({
        where: { provider_upstreamId: { provider, upstreamId } },
        create: { provider, upstreamId, barredAt: now, barReason: reason },
        update: { barredAt: now, barReason: reason },
      });
      return userId === null ? 0 : change.revoke({ userId, provider, upstreamId }, reason);
    }
  }
}

async function recordActivity(client: Client, { seen, used }: Activity): Promise<void> {
  const update = async (
    ids: string[],
    where: Prisma.SessionWhereInput,
    data: Prisma.SessionUpdateManyMutationInput,
  ) => {
    for (let start = 0; start < ids.length; start += IDS_PER_STATEMENT) {
      const id = { in: ids.slice(start, start + IDS_PER_STATEMENT) };
      await client.session.updateMany({ where: { id, endedAt: null, ...where }, data });
    }
  };
  for (const generation of new Set(used.map((use) => use.generation))) {
    const ids = used.filter((use) => use.generation === generation).map(({ id }) => id);
    await update(
      ids,
      { usedGeneration: { lt: generation }, generation: { gte: generation } },
      { usedGeneration: generation },
    );
  }
  await update(seen.ids, { lastActiveAt: { lte: new Date(seen.unlessAfter) } }, { lastActiveAt: new Date(seen.at) });
}

async function findDue(client: Client, now: number, limit: number): Promise<string[]> {
  const rows = await client.session.findMany({
    where: { endedAt: null, expiresAt: { lte: new Date(now) } },
    orderBy: { expiresAt: "asc" },
    take: limit,
    select: { id: true },
  });
  return rows.map(({ id }) => id);
}

async function findStamps(client: Client, where: Prisma.SessionWhereInput): Promise<SessionStamp[]> {
  const select = { id: true, userId: true, expiresAt: true, extendedAt: true, endedAt: true } as const;
  return (await client.session.findMany({ where, select })).map(({ id, userId, expiresAt, extendedAt, endedAt }) => ({
    id,
    userId,
    expiresAt: expiresAt.getTime(),
    extendedAt: extendedAt.getTime(),
    ended: endedAt !== null,
  }));
}
