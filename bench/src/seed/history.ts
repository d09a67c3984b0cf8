// The large things that an admin deletes.
import { HOUR, loginAt, STORED } from "./population.ts";
import type { Sql } from "./sql.ts";
import { sessionRow, time, userRow, variantOf } from "./tenure-rows.ts";

export const PAST_SESSIONS = 200_000;

/** Stores a user with many ended sessions and an event for each, which the webhook was sent. Gives the user's id. */
export async function seedHistory(sql: Sql, endpointId: string): Promise<string> {
  // The first login beyond the population belongs to a person who is not stored yet.
  const login = loginAt(STORED);
  const session = { ...sessionRow(login, false), endedAt: time(login.createdAt + HOUR), endReason: "signed_out" };
  const user = userRow(login.person, "");
  await sql.fill("User", 1, () => [user]);
  await sql.multiply("Session", [session], PAST_SESSIONS, { id: variantOf("id", "n") });

  const copied = `"createdAt", "userId", "provider", "ttl", "lastActiveAt", "expiresAt", "maxExpiresAt", "ipAddress",
    "userAgent", "deviceType", "browser", "os", "authenticatedAt", "lastIpAddress", "newDevice", "newCountry"`;
  await sql.run([
    `INSERT INTO "Event" ("id", "type", "sessionId", "sessionCreatedAt", ${copied})
     SELECT replace("id", 'sess_', 'evt_'), 'session.created', "id", "createdAt", ${copied}
     FROM "Session" WHERE "userId" = '${user.id}'`,
    `INSERT INTO "WebhookDelivery" ("id", "endpointId", "eventSeq", "state", "attempts", "lastAttemptAt", "lastStatus")
     SELECT replace("id", 'evt_', 'msg_'), '${endpointId}', "seq", 'delivered', 1, "createdAt", 200
     FROM "Event" WHERE "userId" = '${user.id}'`,
  ]);
  await sql.settle();
  return String(user.id);
}
