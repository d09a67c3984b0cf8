import type { OverviewRecord } from "@tenure/core";
import type { Database } from "../database.ts";
import { deviceOf } from "../store/rows.ts";
import { selectJson } from "./dialect.ts";

const DAY = 86_400_000;

type Counts = [users: number, signIns: number[], devices: [string, string, string, number][] | null];

/** Counts whole tables, so it runs where it holds up nothing else. */
export async function overview({ dialect, survey }: Database, now: number, days: number[]): Promise<OverviewRecord> {
  const { table, array, aggregate, time } = dialect;
  const signInsOn = (index: number): string => `(SELECT count(*) FROM ${table("Event")}
    WHERE type = 'session.created' AND "createdAt" >= ${time(2 * index + 1)} AND "createdAt" < ${time(2 * index + 2)})`;
  const statement = `SELECT CAST(${array}(
    (SELECT count(*) FROM ${table("User")}) - (SELECT count(*) FROM ${table("User")} WHERE "deletedAt" IS NOT NULL),
    ${array}(${days.map((_, index) => signInsOn(index)).join(", ")}),
    (SELECT ${aggregate}(${array}("deviceType", browser, os, total)) FROM (
      SELECT "deviceType", browser, os, count(*) AS total FROM ${table("Session")}
      WHERE "endReason" IS NULL AND "expiresAt" > ${time(2 * days.length + 1)}
        AND coalesce(epoch >= (SELECT epoch FROM ${table("Cutoff")}),
          NOT EXISTS (SELECT 1 FROM ${table("Cutoff")} WHERE "sweptTo" IS NOT NULL))
      GROUP BY "deviceType", browser, os
    ) live)
  ) AS TEXT) AS json`;

  const times = [...days.flatMap((day) => [day, day + DAY]), now].map((millis) => new Date(millis).toISOString());
  const [users, signIns, devices] = await selectJson<Counts>(survey, statement, ...times);
  return {
    users,
    signIns,
    devices: (devices ?? []).map(([deviceType, browser, os, count]) => ({
      ...deviceOf({ deviceType, browser, os }),
      count,
    })),
  };
}
