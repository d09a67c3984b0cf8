// The statements that change sessions. Each handles any number of rows, so that many writes can share a commit.
import type { Session } from "../generated/sqlite/client.ts";
import { cutoffArray, EVENT_COLUMNS, sessionArray } from "./columns.ts";
import { type Dialect, listOf } from "./dialect.ts";

/** What a renew, refresh, revoke or data update may change. */
export const CHANGING_COLUMNS = [
  "generation",
  "usedGeneration",
  "rotatedAt",
  "loweredTtl",
  "extendedAt",
  "lastActiveAt",
  "lastIpAddress",
  "expiresAt",
  "maxExpiresAt",
  "endedAt",
  "endReason",
  "data",
] as const satisfies (keyof Session)[];

export type WriteStatements = Record<
  "count" | "lock" | "saveSessions" | "addEvents" | "addDeliveries" | "bar" | "markSeen" | "markUsed",
  string
>;

export function writeStatements(dialect: Dialect): WriteStatements {
  const { table, array, aggregate, millis, time, among, rows, forUpdate } = dialect;
  const json = (...values: string[]): string => `CAST(${array}(${values.join(", ")}) AS TEXT) AS json`;
  const insert = (name: Parameters<Dialect["table"]>[0], columns: string[]): string =>
    `INSERT INTO ${table(name)} AS t (${listOf(columns)}) SELECT ${listOf(columns)} FROM ${rows(name, columns)} v`;
  // It takes two parameters: the time now, and the latest end that a true count can have.
  const isOver = (first: number): string => `(t."resetAt" <= ${time(first)} OR t."resetAt" > ${time(first + 1)})`;

  return {
    // One statement, because only that can both start a count anew and add to it without a race between nodes.
    // SQLite needs the WHERE to tell this ON from a join's.
    count: `${insert("RateLimit", ["key", "count", "resetAt"])} WHERE true
      ON CONFLICT ("key") DO UPDATE SET
        "count" = excluded."count" + CASE WHEN ${isOver(2)} THEN 0 ELSE t."count" END,
        "resetAt" = CASE WHEN ${isOver(4)} OR t."count" = 0 THEN excluded."resetAt" ELSE t."resetAt" END
      RETURNING ${json('"key"', '"count"', millis('"resetAt"'))}`,

    // Rows are locked in the order of their ids, so that two transactions do not wait for each other.
    lock: `SELECT ${json(
      cutoffArray(dialect),
      `(SELECT ${aggregate}(${array}(id, events)) FROM ${table("WebhookEndpoint")} WHERE "disabledAt" IS NULL)`,
      `${aggregate}(${array}(
        ${sessionArray(dialect, { withData: true })},
        (SELECT subject FROM ${table("User")} u WHERE u.id = s."userId")
      ))`,
    )} FROM (SELECT * FROM ${table("Session")} WHERE ${among("id")} ORDER BY id ${forUpdate}) s`,

    saveSessions: `UPDATE ${table("Session")} AS t SET ${listOf(CHANGING_COLUMNS, (name) => `${name} = v.${name}`)}
      FROM ${rows("Session", ["id", ...CHANGING_COLUMNS])} v WHERE t.id = v.id`,

    addEvents: `${insert("Event", EVENT_COLUMNS)} RETURNING ${json("seq", "type")}`,

    addDeliveries: insert("WebhookDelivery", ["id", "endpointId", "eventSeq", "state", "nextAttemptAt"]),

    bar: `UPDATE ${table("UpstreamSession")} AS t SET "barredAt" = v."barredAt", "barReason" = v."barReason"
      FROM ${rows("UpstreamSession", ["provider", "upstreamId", "barredAt", "barReason"])} v
      WHERE t.provider = v.provider AND t."upstreamId" = v."upstreamId" AND t."barredAt" IS NULL`,

    markSeen: `UPDATE ${table("Session")} AS t
      SET "lastActiveAt" = v."lastActiveAt", "lastIpAddress" = coalesce(v."lastIpAddress", t."lastIpAddress")
      FROM ${rows("Session", ["id", "lastActiveAt", "lastIpAddress"])} v
      WHERE t.id = v.id AND t."endReason" IS NULL AND t."lastActiveAt" <= ${time(2)}`,

    markUsed: `UPDATE ${table("Session")} AS t SET "usedGeneration" = v.generation
      FROM ${rows("Session", ["id", "generation"])} v
      WHERE t.id = v.id AND t."endReason" IS NULL AND t."usedGeneration" < v.generation AND t.generation >= v.generation`,
  };
}
