import type { OverviewRecord } from "@tenure/core";
import type { Database } from "../database.ts";
import { deviceOf } from "./rows.ts";

const DAY = 86_400_000;

type Counted = { count: number | bigint };

/** Raw, because the two generated clients do not agree on the types of their aggregates. */
export function overview({ read, table }: Database, now: number, days: number[]): Promise<OverviewRecord> {
  return read(async (client) => {
    const [users] = await client.$queryRaw<[Counted]>`
      SELECT (SELECT count(*) FROM ${table("User")})
        - (SELECT count(*) FROM ${table("User")} WHERE "deletedAt" IS NOT NULL) AS count`;

    const signIns = [];
    for (const day of days) {
      const [{ count }] = await client.$queryRaw<[Counted]>`
        SELECT count(*) AS count FROM ${table("Event")}
        WHERE type = 'session.created' AND "createdAt" >= ${new Date(day)} AND "createdAt" < ${new Date(day + DAY)}`;
      signIns.push(Number(count));
    }

    const devices = await client.$queryRaw<(Counted & { deviceType: string; browser: string; os: string })[]>`
      SELECT "deviceType", browser, os, count(*) AS count FROM ${table("Session")}
      WHERE "endedAt" IS NULL AND "expiresAt" > ${new Date(now)} GROUP BY "deviceType", browser, os`;

    return {
      users: Number(users.count),
      signIns,
      devices: devices.map((row) => ({ ...deviceOf(row), count: Number(row.count) })),
    };
  });
}
