// The query behind every check: sessions with their users, and all else that decides whether they are live.
import { type Detail, parseData, type SessionWithUser, type User } from "@tenure/core";
import { cutoffOf, cutoffReason } from "../store/cutoff.ts";
import { type Claims, externalIdOf, sessionOf } from "../store/rows.ts";
import { type CutoffArray, cutoffArray, sessionArray, storedSessionOf } from "./columns.ts";
import type { Dialect } from "./dialect.ts";

type Flag = boolean | 0 | 1;

type Row = [
  session: unknown[],
  user: [subject: string | null, email: string | null, name: string | null, role: string, admin: Flag, mfa: Flag],
  organizations: [id: string, name: string, role: string][] | null,
];

export function checkQueries(dialect: Dialect): Record<Detail, string> {
  return { bare: checkQuery(dialect, "bare"), user: checkQuery(dialect, "user"), data: checkQuery(dialect, "data") };
}

/** Subqueries, not joins: given a join, Postgres scans all users for a large batch, and takes longer to plan. */
function checkQuery(dialect: Dialect, detail: Detail): string {
  const { table, array, aggregate, among, isReadOnly } = dialect;
  const organizations = `(SELECT ${aggregate}(
      (SELECT ${array}(o.id, o.name, m.role) FROM ${table("Organization")} o WHERE o.id = m."organizationId")
      ORDER BY m.position
    ) FROM ${table("Membership")} m WHERE m."userId" = s."userId")`;
  return `
    SELECT CAST(${array}(${isReadOnly}, ${cutoffArray(dialect)}, ${aggregate}(${array}(
      ${sessionArray(dialect, { withData: detail === "data" })},
      (SELECT ${array}(u.subject, u.email, u.name, u.role, u."isAdmin", u."mfaEnabled")
        FROM ${table("User")} u WHERE u.id = s."userId"),
      ${detail === "bare" ? "NULL" : organizations}
    ))) AS TEXT) AS json
    FROM ${table("Session")} s
    WHERE ${among("s.id")}`;
}

export function parseCheck(json: string): { isReadOnly: boolean; sessions: SessionWithUser[] } {
  const [isReadOnly, cutoffValues, rows]: [Flag, CutoffArray, Row[] | null] = JSON.parse(json);
  const cutoff = cutoffOf(cutoffValues);
  const sessions = (rows ?? []).map((row): SessionWithUser => {
    const stored = storedSessionOf(row[0]);
    const session = sessionOf(stored);
    session.endReason ??= cutoffReason(stored, cutoff);
    const user = userOf(session, row);
    const claims: Claims | undefined = stored.claims === null ? undefined : JSON.parse(stored.claims);
    return {
      session,
      user: claims ? { ...user, ...claims } : user,
      data: stored.data ? parseData(stored.data) : undefined,
    };
  });
  return { isReadOnly: Boolean(isReadOnly), sessions };
}

function userOf({ userId, provider }: SessionWithUser["session"], [, user, organizations]: Row): User {
  const [subject, email, name, role, isAdmin, mfaEnabled] = user;
  return {
    id: userId,
    externalId: externalIdOf({ provider, subject }),
    email,
    name,
    role,
    isAdmin: Boolean(isAdmin),
    mfaEnabled: Boolean(mfaEnabled),
    organizations: organizations?.map(([id, name, role]) => ({ id, name, role })) ?? [],
  };
}
