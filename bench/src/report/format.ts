import type { DatabaseKind } from "@tenure/testing";
import type { LoadName } from "../parts.ts";

export const DATABASE_NAMES: Record<DatabaseKind, string> = { sqlite: "SQLite", postgres: "Postgres" };

/** Where express-session keeps its sessions in each database's run. */
const SESSION_STORES: Record<DatabaseKind, string> = { sqlite: "Redis", postgres: "Postgres" };

/** In Markdown, and in the order of the report. */
const LOAD_LABELS: [LoadName, string][] = [
  ["express-none", "Express, no session"],
  ["express-tenure", "Express, Tenure"],
  ["express-session", "Express, express-session and {store}"],
  ["express-none-single", "Express, no session, at 1 connection"],
  ["express-tenure-single", "Express, Tenure, at 1 connection"],
  ["express-session-single", "Express, express-session and {store}, at 1 connection"],
  ["hono-none", "Hono, no session"],
  ["hono-tenure", "Hono, Tenure"],
  ["session", "`GET /api/auth/session`"],
  ["released", "The release's `GET /api/auth/session`"],
  ["verify", "`GET /api/auth/verify`"],
  ["current", "`GET /api/auth/sessions/current`"],
  ["trpc", "tRPC `session.get`"],
  ["bearer", "Checks by Bearer session token"],
  ["access", "Checks by access token"],
  ["million", "Checks with 1,000,000 stored sessions"],
  ["large", "Checks on the large, upgraded database"],
  ["junk", "Checks during a flood of junk refreshes"],
  ["mix", "Checks while 5% of requests write"],
  ["burst", "Checks during a burst of sign-ins"],
  ["sign-in", "Sign-ins by password"],
  ["single", "Checks at 1 connection"],
  ["better-auth", "Better Auth"],
  ["better-auth-cached", "Better Auth, cookie cache"],
  ["better-auth-single", "Better Auth at 1 connection"],
  ["better-auth-cached-single", "Better Auth, cookie cache, at 1 connection"],
  ["empty-route", "Empty Fastify route"],
  ["empty-procedure", "Empty tRPC procedure"],
];

export const REPORT_ORDER: LoadName[] = LOAD_LABELS.map(([name]) => name);

export function labelOf(name: LoadName, database: DatabaseKind): string {
  const label = LOAD_LABELS.find(([candidate]) => candidate === name)?.[1] ?? name;
  return label.replace("{store}", SESSION_STORES[database]);
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString("en");
}

export function millis(value: number): string {
  return `${value < 100 ? value.toFixed(value < 10 ? 2 : 1) : whole(value)} ms`;
}

export function micros(value: number): string {
  return `${whole(value)} µs`;
}

export function megabytes(value: number): string {
  return `${whole(value)} MB`;
}

export function percent(share: number): string {
  return `${whole(share * 100)}%`;
}

/** Rounded down, so that a ratio is never overstated. */
export function times(ratio: number): string {
  const digits = ratio < 2 ? 2 : 1;
  return `${(Math.floor(ratio * 10 ** digits + 1e-9) / 10 ** digits).toFixed(digits)}×`;
}
