// What the benchmark can measure.

/** Loads that are measured side by side, in this order and then its reverse. */
const CHECKS = [
  "empty-procedure",
  "empty-route",
  "better-auth-cached-single",
  "better-auth-cached",
  "better-auth-single",
  "better-auth",
  "single",
  "junk",
  "mix",
  "access",
  "bearer",
  "trpc",
  "current",
  "verify",
  "session",
  "released",
  "million",
  "large",
] as const;
const EXPRESS = [
  "express-none-single",
  "express-none",
  "express-session-single",
  "express-session",
  "express-tenure-single",
  "express-tenure",
] as const;
const HONO = ["hono-tenure", "hono-none"] as const;
const SIGN_INS = ["sign-in", "burst"] as const;

/** Each has its own rounds. Sign-ins come last, so that the password hasher's memory is not counted as a check's. */
export const COMPARISONS: readonly (readonly LoadName[])[] = [CHECKS, [...EXPRESS, ...HONO], SIGN_INS];

export type ApplicationLoadName = (typeof EXPRESS | typeof HONO)[number];
export type LoadName = ApplicationLoadName | (typeof CHECKS | typeof SIGN_INS)[number];
export type Part = LoadName | "streams" | "stale" | "express-stale" | "stalls";

export const PARTS: readonly Part[] = [...COMPARISONS.flat(), "streams", "stale", "express-stale", "stalls"];

/** Each group includes the loads that its ratios are taken against. */
export const GROUPS: ReadonlyMap<string, readonly Part[]> = new Map<string, readonly Part[]>([
  ["express", [...EXPRESS, "express-stale"]],
  ["hono", HONO],
  ["checks", ["session", "verify", "current", "trpc", "bearer", "access", "single", "stale"]],
  ["peers", ["session", "single", ...CHECKS.filter((name) => /^(better-auth|empty)/.test(name))]],
  ["writes", ["session", "mix"]],
  ["floods", ["session", "junk", ...SIGN_INS]],
  ["scale", ["session", "million", "stalls"]],
  ["release", ["session", "released"]],
  ["upgrade", ["session", "large"]],
]);
