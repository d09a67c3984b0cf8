import { expect, test } from "vitest";
import { chartOf } from "../src/report/chart.ts";
import { times } from "../src/report/format.ts";
import { ratioRows } from "../src/report/ratios.ts";
import { failuresOf } from "../src/report/results.ts";
import { median, percentile } from "../src/report/statistics.ts";

const sample = { rate: 1, writeRate: 0, p50: 1, p99: 1, cpuMicros: 1, busy: 1, megabytes: 1, faults: [] };
const at = (...rates) => rates.map((rate) => ({ ...sample, rate }));

test("medians and percentiles order by value", () => {
  expect(median([100, 9, 20])).toBe(20);
  expect(median([100, 9, 20, 30])).toBe(25);
  const descending = Array.from({ length: 500 }, (_, n) => 500 - n);
  expect(percentile(descending, 99)).toBe(495);
});

test("a ratio is of medians, and is given only if both of its loads were run", () => {
  const samples = { "express-tenure": at(1, 6_000, 99_000), "express-session": at(3_000), mix: at(500) };
  expect(ratioRows({ database: "postgres", samples })).toEqual([
    ["Express, Tenure", "Express, express-session and Postgres", "2.0×", "6,000 and 3,000"],
  ]);
});

test("a ratio is never rounded up", () => {
  expect([9.99, 0.299, 0.29].map(times)).toEqual(["9.9×", "0.29×", "0.29×"]);
});

test("a stale answer, or a wrong reply in any round, fails the run", () => {
  const stale = { revokes: 5, checks: 15, stale: 0, faults: [] };
  expect(failuresOf([{ database: "sqlite", samples: { session: at(1) }, stale }])).toEqual([]);
  const samples = { session: [sample, { ...sample, faults: ["2 wrong replies"] }, sample] };
  expect(failuresOf([{ database: "sqlite", samples, stale: { ...stale, stale: 3 } }])).toEqual([
    "SQLite, session: 2 wrong replies",
    "SQLite, 3 stale answers",
  ]);
});

test("a stale answer from the application, or a failed check beside an admin's call, fails the run", () => {
  const applicationStale = { revokes: 5, checks: 15, stale: 1, faults: [] };
  const stalls = [{ faults: [] }, { faults: ["1 requests failed"] }];
  expect(failuresOf([{ database: "postgres", samples: {}, applicationStale, stalls }])).toEqual([
    "Postgres, stalls: 1 requests failed",
    "Postgres, 1 stale answers from the application",
  ]);
});

test("the chart names the store that express-session used", () => {
  const samples = { "express-tenure": at(5_000), "express-session": at(4_000) };
  const svg = chartOf([{ database: "sqlite", samples }]);
  expect(svg).toContain("Express, Tenure, 5,000; Express, express-session and Redis, 4,000.");
  expect(svg).not.toContain("Session checks");
});

test("the chart draws to scale, and gives its figures as text too", () => {
  const svg = chartOf([{ database: "sqlite", samples: { session: at(10_000), "better-auth": at(1_000) } }]);
  const widthOf = (owner) => Number(new RegExp(`<rect class="${owner}"[^>]* width="([\\d.]+)"`).exec(svg)[1]);
  expect(widthOf("tenure") / widthOf("peer")).toBeCloseTo(10);
  expect(svg).toContain("Session checks, with Tenure on SQLite: Tenure /api/auth/session, 10,000; Better Auth, 1,000.");
});
