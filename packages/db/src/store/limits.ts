import { type LimitStore, MAX_COUNT_AHEAD } from "@tenure/core";
import type { Database } from "../database.ts";
import type { GroupWriter } from "./group-writer.ts";

export function createLimitStore(database: Database, writer: GroupWriter): LimitStore {
  return {
    add: (charge) => writer.write({ ids: [], charge, apply: () => {} }),

    async peek(key, now) {
      const row = await database.read((client) => client.rateLimit.findUnique({ where: { key } }));
      if (!row) return undefined;
      const resetAt = row.resetAt.getTime();
      return resetAt > now && resetAt <= now + MAX_COUNT_AHEAD ? { count: row.count, resetAt } : undefined;
    },
  };
}
