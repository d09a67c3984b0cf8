import type { EventStore } from "@tenure/core";
import type { Database } from "../database.ts";
import { beforeSeq, pageOf } from "./pages.ts";
import { eventOf } from "./rows.ts";

export function createEventStore(database: Database): EventStore {
  return {
    async list({ userId, type }, { cursor, limit }) {
      const where = { seq: beforeSeq(cursor), ...(userId !== undefined && { userId }), ...(type && { type }) };
      const rows = await database.read((client) =>
        client.event.findMany({ where, orderBy: { seq: "desc" }, take: limit + 1 }),
      );
      return pageOf(rows, limit, ({ seq }) => String(seq), eventOf);
    },

    async lastSeq() {
      const row = await database.read((client) =>
        client.event.findFirst({ orderBy: { seq: "desc" }, select: { seq: true } }),
      );
      return Number(row?.seq ?? 0);
    },

    async usersIn(ranges) {
      const where = { OR: ranges.map(({ first, last }) => ({ seq: { gte: first, lte: last } })) };
      const rows = await database.read((client) =>
        client.event.findMany({ where, select: { seq: true, userId: true } }),
      );
      return rows.map(({ seq, userId }) => ({ seq: Number(seq), userId }));
    },
  };
}
