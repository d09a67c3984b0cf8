import { type Detail, parseData, type SessionStamp, type SessionStore } from "@tenure/core";
import type { Client, Database } from "../database.ts";
import type { WriteStatements } from "../sql/write-statements.ts";
import { recordActivity } from "./activity.ts";
import { BatchedReader } from "./batched-reader.ts";
import type { Changes } from "./change.ts";
import { cutoffReason, findLive, readCutoff } from "./cutoff.ts";
import type { GroupWriter } from "./group-writer.ts";
import { revokeInChange, revokeInGroup } from "./revoke.ts";
import { finishRevokingEveryone, revokeEveryone } from "./revoke-everyone.ts";
import { startSession } from "./start-session.ts";

export function createSessionStore(
  database: Database,
  statements: WriteStatements,
  changes: Changes,
  writer: GroupWriter,
): SessionStore {
  const readerOf = (detail: Detail): BatchedReader => new BatchedReader((ids) => database.readSessions(ids, detail));
  const readers = { bare: readerOf("bare"), user: readerOf("user"), data: readerOf("data") };
  const settle = (ids: string[], now: number): Promise<unknown> =>
    writer.write({ ids, apply: (ledger) => ids.map((id) => ledger.settle(id, now)) });

  return {
    find: (id, detail = "user") => readers[detail].find(id),

    listLive: (userId, now) => database.read((client) => findLive(client, userId, new Date(now))),

    start: (start) => changes.run(start.session.createdAt, (change) => startSession(change, start)),

    extend: (extension, charge) =>
      writer.write({ ids: [extension.id], charge, apply: (ledger) => ledger.extend(extension) }),

    rotate: (rotation, charge) =>
      writer.write({ ids: [rotation.id], charge, apply: (ledger) => ledger.rotate(rotation) }),

    async updateData(id, data, now) {
      const stored = await writer.write({ ids: [id], apply: (ledger) => ledger.updateData(id, data, now) });
      return stored === undefined ? undefined : parseData(stored);
    },

    bind: ({ id, deviceKey, now }) =>
      changes.run(now, async (change) => {
        const bound = await change.client.session.updateManyAndReturn({
          where: { id, boundAt: null, endedAt: null },
          data: { deviceKey, boundAt: change.now },
          select: { userId: true },
        });
        change.userIds.push(...bound.map(({ userId }) => userId));
        return bound.length > 0;
      }),

    recordActivity: (activity) => recordActivity(database, statements, activity),

    async revoke(target, reason, now, { charge, audit } = {}) {
      if (!audit && (target.kind === "sessions" || target.kind === "own")) {
        return writer.write({ ...revokeInGroup(target, reason, now), charge });
      }
      if (charge) await writer.write({ ids: [], charge, apply: () => {} });
      return changes.run(now, (change) => revokeInChange(change, target, reason, audit));
    },

    revokeEveryone: (keepId, now, audit) => changes.run(now, (change) => revokeEveryone(change, keepId, audit)),

    finishRevokingEveryone: (limit, now) => finishRevokingEveryone(database, limit, (ids) => settle(ids, now)),

    epoch: async () => (await database.read(readCutoff)).epoch,

    async expire(which, now) {
      const ids = "id" in which ? [which.id] : await database.read((client) => findDue(client, now, which.limit));
      if (ids.length > 0) await settle(ids, now);
      return ids.length;
    },

    stampsOf: (userIds) => database.read((client) => findStamps(client, userIds)),

    extendedSince: (time, limit) => database.read((client) => findExtended(client, new Date(time), limit)),
  };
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

async function findStamps(client: Client, userIds: string[]): Promise<SessionStamp[]> {
  // First, so that the one session that revoking everyone keeps is never read with its old epoch and the new cut-off.
  const cutoff = await readCutoff(client);
  const select = {
    ...{ id: true, userId: true, expiresAt: true, extendedAt: true, epoch: true },
    ...{ boundAt: true, newDevice: true, newCountry: true },
  } as const;
  return (await client.session.findMany({ where: { userId: { in: userIds }, endedAt: null }, select }))
    .filter((row) => !cutoffReason(row, cutoff))
    .map(({ id, userId, expiresAt, extendedAt, boundAt, newDevice, newCountry }) => ({
      id,
      userId,
      expiresAt: expiresAt.getTime(),
      extendedAt: extendedAt.getTime(),
      isBound: boundAt !== null,
      isNovel: Boolean(newDevice || newCountry),
    }));
}

async function findExtended(client: Client, since: Date, limit: number): ReturnType<SessionStore["extendedSince"]> {
  const rows = await client.session.findMany({
    where: { extendedAt: { gt: since } },
    orderBy: { extendedAt: "asc" },
    take: limit,
    select: { id: true, userId: true, extendedAt: true },
  });
  return rows.map((row) => ({ ...row, extendedAt: row.extendedAt.getTime() }));
}
