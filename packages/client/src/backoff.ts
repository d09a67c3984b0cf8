import { failureOf } from "./failure.ts";

const FIRST = 1_000;
const LONGEST = 30_000;

/** Milliseconds to wait after this many failures in a row. Spread, so that clients do not all come back at once. */
export function backoff(failures: number, error?: unknown): number {
  const doubled = Math.min(FIRST * 2 ** (failures - 1), LONGEST);
  return Math.max(doubled * (1 - Math.random() / 4), (failureOf(error).retryAfter ?? 0) * 1000);
}
