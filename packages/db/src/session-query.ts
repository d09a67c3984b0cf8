// The query behind every check: sessions with their users and organizations, as one JSON text.
// One `JSON.parse` is much cheaper than having a driver build each of the values.
import type { DeviceType, EndReason, Provider, SessionWithUser } from "@tenure/core";
import { externalIdOf } from "./store/rows.ts";

export interface Dialect {
  table(name: string): string;
  /** The functions that build a JSON array from arguments, and from rows. */
  array: string;
  aggregate: string;
  /** A time column, as milliseconds. */
  millis(column: string): string;
  /** The condition that a column is among the ids in the query's one parameter. */
  among(column: string): string;
}

type Row = [
  id: string,
  userId: string,
  provider: Provider,
  salt: string,
  generation: number,
  usedGeneration: number,
  ttl: number,
  endReason: EndReason | null,
  client: [ipAddress: string | null, userAgent: string | null, type: DeviceType, browser: string, os: string],
  times: [created: number, extended: number, active: number, expires: number, max: number, rotated: number | null],
  user: [subject: string | null, email: string | null, name: string | null, role: string, admin: Flag, mfa: Flag],
  organizations: [id: string, name: string, role: string][] | null,
];

type Flag = boolean | 0 | 1;

/** Subqueries, not joins: given a join, Postgres scans all users for a large batch, and takes longer to plan. */
export function sessionQuery({ table, array, aggregate, millis, among }: Dialect): string {
  const times = ["createdAt", "extendedAt", "lastActiveAt", "expiresAt", "maxExpiresAt", "rotatedAt"];
  return `
    SELECT CAST(${aggregate}(${array}(
      s.id, s."userId", s.provider, s.salt, s.generation, s."usedGeneration", s.ttl, s."endReason",
      ${array}(s."ipAddress", s."userAgent", s."deviceType", s.browser, s.os),
      ${array}(${times.map((column) => millis(`s."${column}"`)).join(", ")}),
      (SELECT ${array}(u.subject, u.email, u.name, u.role, u."isAdmin", u."mfaEnabled")
        FROM ${table("User")} u WHERE u.id = s."userId"),
      (SELECT ${aggregate}(
          (SELECT ${array}(o.id, o.name, m.role) FROM ${table("Organization")} o WHERE o.id = m."organizationId")
          ORDER BY m.position
        ) FROM ${table("Membership")} m WHERE m."userId" = s."userId")
    )) AS TEXT) AS sessions
    FROM ${table("Session")} s
    WHERE ${among("s.id")}`;
}

export function parseSessions(json: string | null | undefined): SessionWithUser[] {
  const rows: Row[] = JSON.parse(json ?? "[]");
  return rows.map((row) => {
    const [id, userId, provider, salt, generation, usedGeneration, ttl, endReason, client, times, user, organizations] =
      row;
    const [ipAddress, userAgent, type, browser, os] = client;
    const [createdAt, extendedAt, lastActiveAt, expiresAt, maxExpiresAt, rotatedAt] = times;
    const [subject, email, name, role, isAdmin, mfaEnabled] = user;
    return {
      session: {
        id,
        userId,
        provider,
        salt,
        generation,
        usedGeneration,
        rotatedAt,
        ttl,
        createdAt,
        extendedAt,
        lastActiveAt,
        expiresAt,
        maxExpiresAt,
        endReason,
        ipAddress,
        userAgent,
        device: { type, browser, os },
      },
      user: {
        id: userId,
        externalId: externalIdOf({ provider, subject }),
        email,
        name,
        role,
        isAdmin: Boolean(isAdmin),
        mfaEnabled: Boolean(mfaEnabled),
        organizations: organizations?.map(([id, name, role]) => ({ id, name, role })) ?? [],
      },
    };
  });
}
