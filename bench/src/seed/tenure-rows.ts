import type { SessionRecord, SessionWithUser } from "@tenure/core";
import {
  HOUR,
  IN_USE,
  keyOf,
  type Login,
  loginAt,
  loginsInUse,
  personAt,
  SESSIONS_PER_USER,
  STORED,
  WEEK,
} from "./population.ts";
import type { Row, Sql } from "./sql.ts";

const ORGANIZATIONS = 1_000;
const ACTIVITY_SECONDS = 60;

/** As Prisma writes a time to SQLite. Postgres reads it too. */
export function time(millis: number): string {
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

export function userRow(person: number, passwordHash: string): Row {
  const { email, name, createdAt } = personAt(person);
  const times = { createdAt: time(createdAt), lastSignInAt: time(createdAt + WEEK - HOUR) };
  return { id: userIdOf(person), provider: "password", subject: email, email, name, passwordHash, ...times };
}

/** As a sign-in writes it. The release has fewer columns. */
export function sessionRow(login: Login, isReleased: boolean): Row {
  const session = sessionOf(login);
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
    ...(!isReleased && { epoch: 0, authenticatedAt: createdAt, lastIpAddress: ipAddress, newDevice: 0, newCountry: 0 }),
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

interface Seed {
  stored: number;
  passwordHash: string;
  isReleased: boolean;
}

export async function seedTenure(sql: Sql, seed: Seed): Promise<void> {
  await sql.fill("Organization", ORGANIZATIONS, (number) => [
    { id: organizationIdOf(number), provider: "api", externalId: String(number), name: `Organization ${number}` },
  ]);
  await (seed.stored === STORED ? storePopulation(sql, seed) : storeCopies(sql, seed));
  await sql.settle();
}

async function storePopulation(sql: Sql, { passwordHash, isReleased }: Seed): Promise<void> {
  const people = STORED / SESSIONS_PER_USER;
  await sql.fill("User", people, (number) => [userRow(number, passwordHash)]);
  await sql.fill("Membership", people, membershipRows);
  await sql.fill("Session", STORED, (number) => [sessionRow(loginAt(number), isReleased)]);
}

/**
 * Follows each session in use, and its user, with copies that have other ids. The copies lie between the rows in use
 * in every table and index, so those are spread as they would be among unrelated rows.
 */
async function storeCopies(sql: Sql, { stored, passwordHash, isReleased }: Seed): Promise<void> {
  const logins = loginsInUse(STORED);
  const sessionCopies = stored / IN_USE;
  const userCopies = Math.ceil(sessionCopies / SESSIONS_PER_USER);
  const email = `CASE WHEN n = 0 THEN "email" ELSE replace("email", '@', '+' || n || '@') END`;
  const users = logins.map(({ person }) => userRow(person, passwordHash));
  await sql.multiply("User", users, userCopies, { id: variantOf("id", "n"), subject: email, email });
  const memberships = logins.flatMap(({ person }) => membershipRows(person));
  await sql.multiply("Membership", memberships, userCopies, { userId: variantOf("userId", "n") });
  const sessions = logins.map((login) => sessionRow(login, isReleased));
  const ids = { id: variantOf("id", "n"), userId: variantOf("userId", `n / ${SESSIONS_PER_USER}`) };
  await sql.multiply("Session", sessions, sessionCopies, ids);
}

/** SQL for an id whose last digits come from a number. Number 0 keeps the id as it is. */
export function variantOf(column: string, number: string): string {
  const start = `substr("${column}", 1, length("${column}") - 8)`;
  return `CASE WHEN ${number} = 0 THEN "${column}" ELSE ${start} || (10000000 + ${number}) END`;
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

/** It looks sessions up by id, because the table may be too large to scan. */
export function countActiveSince(sql: Sql, logins: Login[], since: number): Promise<number> {
  const ids = logins.map((login) => `'${sessionIdOf(login)}'`).join();
  return sql.count(`"Session" WHERE "id" IN (${ids}) AND "lastActiveAt" >= '${time(since)}'`);
}
