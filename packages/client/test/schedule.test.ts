import { expect, test } from "vitest";
import { backoff } from "../src/backoff.ts";
import { type AutoRenew, leadsFor, planFor } from "../src/watcher/schedule.ts";

const DAY = 86_400;
const iso = (seconds: number) => new Date(seconds * 1000).toISOString();

/** Of a session that was last extended at 0. In seconds. */
function plan(ttl: number, now: number, autoRenew: AutoRenew, activeAt = 0) {
  return planFor({ ttl, expiresAt: iso(ttl), maxExpiresAt: iso(30 * DAY) }, now * 1000, autoRenew, activeAt * 1000);
}

test.for([
  [7 * DAY, 60, 30],
  [300, 60, 30],
  [60, 30, 15],
  [4, 2, 1],
])("a window of %i s is warned %i s ahead, and renewed %i s ahead", ([ttl = 0, warn = 0, renew = 0]) => {
  expect(leadsFor({ ttl })).toEqual({ warn: warn * 1000, renew: renew * 1000 });
});

test("the plan next changes at the warning, the renewal and the expiry", () => {
  expect([0, 240, 270].map((now) => plan(300, now, "never").nextAt / 1000)).toEqual([240, 270, 300]);
});

test('"when-active" counts input from two minutes before the warning', () => {
  expect(plan(300, 270, "when-active", 119).renewNow).toBe(false);
  expect(plan(300, 270, "when-active", 120).renewNow).toBe(true);
  expect(plan(300, 269, "when-active", 120)).toMatchObject({ willRenew: true, renewNow: false });
});

test("a long window is renewed by a visit after a day, and not by a page that is merely left open", () => {
  expect(plan(7 * DAY, DAY - 1, "always", DAY - 1).renewNow).toBe(false);
  expect(plan(7 * DAY, DAY, "when-active", DAY).renewNow).toBe(true);
  expect(plan(7 * DAY, 3 * DAY, "always", 0).renewNow).toBe(false);
  expect(plan(7 * DAY, DAY, "never", DAY).renewNow).toBe(false);
});

test("a window of a day is renewed by a visit in its second half, or it never would be", () => {
  expect(plan(DAY, DAY / 2, "when-active", DAY / 2).renewNow).toBe(true);
});

test("backing off doubles from a second up to thirty", () => {
  for (const [failures, most] of [
    [1, 1_000],
    [2, 2_000],
    [5, 16_000],
    [6, 30_000],
    [2_000, 30_000],
  ] as const) {
    expect(backoff(failures)).toBeLessThanOrEqual(most);
    expect(backoff(failures)).toBeGreaterThanOrEqual(most * 0.75);
  }
});
