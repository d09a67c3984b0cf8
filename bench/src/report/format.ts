import type { DatabaseKind } from "@tenure/testing";
import type { LoadName } from "../options.ts";

export const DATABASE_NAMES: Record<DatabaseKind, string> = { sqlite: "SQLite", postgres: "Postgres" };

/** In Markdown, and in the order of the report. */
export const LOAD_LABELS: [LoadName, string][] = [
  ["session", "`GET /api/auth/session`"],
  ["verify", "`GET /api/auth/verify`"],
  ["current", "`GET /api/auth/sessions/current`"],
  ["trpc", "tRPC `session.get`"],
  ["bearer", "Checks by Bearer session token"],
  ["access", "Checks by access token"],
  ["million", "Checks with 1,000,000 stored sessions"],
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

export function labelOf(name: LoadName): string {
  return LOAD_LABELS.find(([candidate]) => candidate === name)?.[1] ?? name;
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

/** Rounded down, so that a miss never reads as its target. */
export function times(ratio: number): string {
  const digits = ratio < 2 ? 2 : 1;
  return `${(Math.floor(ratio * 10 ** digits + 1e-9) / 10 ** digits).toFixed(digits)}×`;
}
