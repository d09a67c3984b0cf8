import type { SessionRecord, SessionWithUser } from "@tenure/core";
import { HOUR, keyOf, type Login, loginAt, personAt, SESSIONS_PER_USER, WEEK } from "./population.ts";
import type { Row, Sql } from "./sql.ts";

const ORGANIZATIONS = 1_000;
const ACTIVITY_SECONDS = 60;

/** As Prisma writes a time to SQLite. Postgres reads it too. */
function time(millis: number): string {
  return new Date(millis).toISOString().replace("Z", "+00:00");
}

export function sessionIdOf(login: Login): string {
  return `sess_${login.key}`;
}

function userIdOf(person: number): string {
  return `usr_${keyOf("person", person)}`;
}

function organizationIdOf(number: number): string {
  return `org_${keyOf("organization", number % ORGANIZATIONS)}`;
}

function sessionOf(login: Login): SessionRecord {
  const { createdAt, ipAddress, userAgent, device } = login;
  return {
    id: sessionIdOf(login),
    userId: userIdOf(login.person),
    provider: "password",
    salt: login.secret.slice(0, 22),
    generation: 0,
    usedGeneration: 0,
    rotatedAt: null,
    ttl: WEEK / 1000,
    createdAt,
    extendedAt: createdAt,
    lastActiveAt: createdAt,
    expiresAt: createdAt + WEEK,
    maxExpiresAt: createdAt + 30 * 24 * HOUR,
    endReason: null,
    ipAddress,
    userAgent,
    device,
    originalTtl: WEEK / 1000,
    authenticatedAt: createdAt,
    lastIpAddress: ipAddress,
    newDevice: false,
    newCountry: false,
    ...{ actor: null, sameSite: null, deviceKey: null, boundAt: null, location: null },
  };
}

/** What core needs to issue a session's credentials. */
export function holderOf(login: Login): SessionWithUser {
  const session = sessionOf(login);
  const { email, name } = personAt(login.person);
  const user = { id: session.userId, externalId: null, email, name, role: "user", isAdmin: false, mfaEnabled: false };
  return { session, user: { ...user, organizations: [] } };
}

function sessionRow(number: number): Row {
  const session = sessionOf(loginAt(number));
  const { id, userId, provider, salt, generation, usedGeneration, ttl, ipAddress, userAgent, device } = session;
  const createdAt = time(session.createdAt);
  return {
    ...{ id, userId, provider, salt, generation, usedGeneration, ttl, ipAddress, userAgent, createdAt },
    extendedAt: createdAt,
    lastActiveAt: createdAt,
    expiresAt: time(session.expiresAt),
    maxExpiresAt: time(session.maxExpiresAt),
    deviceType: device.type,
    browser: device.browser,
    os: device.os,
  };
}

/** A third of the users are in no organization, a third in one and a third in two. */
function membershipRows(person: number): Row[] {
  return Array.from({ length: person % 3 }, (_, position) => ({
    userId: userIdOf(person),
    organizationId: organizationIdOf(person + position),
    role: "member",
    position,
  }));
}

export async function seedTenure(sql: Sql, stored: number, passwordHash: string): Promise<void> {
  const people = stored / SESSIONS_PER_USER;
  await sql.fill("User", people, (number) => {
    const { email, name, createdAt } = personAt(number);
    const id = userIdOf(number);
    return [{ id, provider: "password", subject: email, email, name, passwordHash, createdAt: time(createdAt) }];
  });
  await sql.fill("Organization", ORGANIZATIONS, (number) => [
    { id: organizationIdOf(number), provider: "api", externalId: String(number), name: `Organization ${number}` },
  ]);
  await sql.fill("Membership", people, membershipRows);
  await sql.fill("Session", stored, (number) => [sessionRow(number)]);
  await sql.settle();
}

/**
 * Under steady traffic a sixtieth of the sessions in use are due an activity write each second. After a pause all
 * would be due at once, and then none for a minute, so a short measurement would see either too many or none.
 */
export function spreadActivity(sql: Sql, logins: Login[], now: number): Promise<void> {
  const statements = Array.from({ length: ACTIVITY_SECONDS }, (_, slot) => {
    const ids = logins.filter((_, n) => n % ACTIVITY_SECONDS === slot).map((login) => `'${sessionIdOf(login)}'`);
    return `UPDATE "Session" SET "lastActiveAt" = '${time(now - (slot + 1) * 1000)}' WHERE "id" IN (${ids.join()})`;
  });
  return sql.run(statements);
}

export function countActiveSince(sql: Sql, since: number): Promise<number> {
  return sql.count(`"Session" WHERE "lastActiveAt" >= '${time(since)}'`);
}
