import type { LimitStore } from "@tenure/core";
import type { Database } from "../database.ts";
import type { GroupWriter } from "./group-writer.ts";

export function createLimitStore(database: Database, writer: GroupWriter): LimitStore {
  return {
    add: (charge) => writer.write({ ids: [], charge, apply: () => {} }),

    async peek(key, now) {
      const row = await database.read((client) => client.rateLimit.findUnique({ where: { key } }));
      return row && row.resetAt.getTime() > now ? { count: row.count, resetAt: row.resetAt.getTime() } : undefined;
    },
  };
}
