import { expect, test } from "vitest";
import { chartOf } from "../src/report/chart.ts";
import { times } from "../src/report/format.ts";
import { failuresOf } from "../src/report/results.ts";
import { median, percentile } from "../src/report/statistics.ts";
import { verdictsOf } from "../src/report/targets.ts";

const sample = { rate: 1, writeRate: 0, p50: 1, p99: 1, cpuMicros: 1, busy: 1, megabytes: 1, faults: [] };
const at = (...rates) => rates.map((rate) => ({ ...sample, rate }));
const outcomes = (results) => verdictsOf(results).map(({ target, isMet }) => [target, isMet]);

test("medians and percentiles order by value", () => {
  expect(median([100, 9, 20])).toBe(20);
  expect(median([100, 9, 20, 30])).toBe(25);
  const descending = Array.from({ length: 500 }, (_, n) => 500 - n);
  expect(percentile(descending, 99)).toBe(495);
});

test("SQLite is held against Better Auth's faster mode, and Postgres against the one without a cache", () => {
  const samples = { verify: at(1, 9_000, 99_000), "better-auth": at(600), "better-auth-cached": at(1_000) };
  expect(outcomes({ database: "sqlite", samples })).toEqual([["10× Better Auth's faster mode", false]]);
  expect(outcomes({ database: "postgres", samples })).toEqual([["15× Better Auth without its cookie cache", true]]);
});

test("latency and memory are held against whichever mode does better", () => {
  const samples = {
    session: [{ ...sample, p99: 50, megabytes: 200 }],
    "better-auth": [{ ...sample, p99: 90, megabytes: 200 }],
    "better-auth-cached": [{ ...sample, p99: 40, megabytes: 300 }],
  };
  expect(outcomes({ database: "sqlite", samples }).slice(1)).toEqual([
    ["below Better Auth's", false],
    ["no more than Better Auth's", true],
  ]);
});

test("a target gets no verdict unless all of its loads were run", () => {
  expect(verdictsOf({ database: "sqlite", samples: { session: at(9_000), "better-auth": at(600) } })).toEqual([]);
});

test("a near miss is not rounded up to its target", () => {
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

test("the chart draws to scale, and gives its figures as text too", () => {
  const svg = chartOf([{ database: "sqlite", samples: { session: at(10_000), "better-auth": at(1_000) } }]);
  const widthOf = (owner) => Number(new RegExp(`<rect class="${owner}"[^>]* width="([\\d.]+)"`).exec(svg)[1]);
  expect(widthOf("tenure") / widthOf("peer")).toBeCloseTo(10);
  expect(svg).toContain("SQLite: Tenure /api/auth/session, 10,000; Better Auth, 1,000.");
});
