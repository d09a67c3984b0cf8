import type { LimitStore } from "@tenure/core";
import type { Database } from "../database.ts";

export function createLimitStore(database: Database): LimitStore {
  return {
    // Raw, because only one statement can both start a window anew and count in it without a race between nodes.
    async add(key, cost, window) {
      const [now, resetAt] = [new Date(window.now), new Date(window.resetAt)];
      const [row] = await database.write(
        (client) => client.$queryRaw<[{ count: number | bigint; resetAt: Date }]>`
          INSERT INTO ${database.table("RateLimit")} AS l ("key", "count", "resetAt") VALUES (${key}, ${cost}, ${resetAt})
          ON CONFLICT ("key") DO UPDATE SET
            "count" = excluded."count" + CASE WHEN l."resetAt" <= ${now} THEN 0 ELSE l."count" END,
            "resetAt" = CASE WHEN l."resetAt" <= ${now} OR l."count" = 0 THEN excluded."resetAt" ELSE l."resetAt" END
          RETURNING "count", "resetAt"`,
      );
      return { count: Number(row.count), resetAt: row.resetAt.getTime() };
    },
  };
}
