import { expect, test } from "vitest";
import { parseWrk } from "../src/load/wrk-output.ts";
import { parseOptions } from "../src/options.ts";
import { IN_USE, loginsInUse, STORED, spareLogins } from "../src/seed/population.ts";

function output(changes) {
  const replies = { counts: "900,30", others: 0, example: "", ranOut: false, unanswered: 0 };
  const fields = { ...replies, microseconds: 1_500_000, p50: 250, p99: 12_000, longest: 40_000, ...changes };
  return ["Running 2s test", ...Object.entries(fields).map((field) => field.join("="))].join("\n");
}

test("wrk's figures are read in seconds and milliseconds", () => {
  expect(parseWrk(output())).toEqual({ counts: [900, 30], seconds: 1.5, p50: 0.25, p99: 12, longest: 40, faults: [] });
});

test.each([
  [{ others: 2, example: '200 {"hasSession":false}' }, '2 wrong replies, such as: 200 {"hasSession":false}'],
  [{ unanswered: 3 }, "3 requests failed or timed out"],
  [{ ranOut: true }, "the prepared writes ran out"],
  [{ counts: "0" }, "no good reply"],
])("%o is a fault", (changes, fault) => {
  expect(parseWrk(output(changes)).faults).toEqual([fault]);
});

test("output without the script's lines is an error, not a rate", () => {
  expect(() => parseWrk("Requests/sec: 26500")).toThrow('wrk did not report "counts"');
});

test("a spare session is never one in use, and never handed out twice", () => {
  const take = spareLogins(STORED);
  const logins = [...loginsInUse(STORED), ...take(IN_USE + 1), ...take(IN_USE)];
  expect(new Set(logins.map(({ key }) => key)).size).toBe(3 * IN_USE + 1);
  expect(() => take(STORED)).toThrow("Out of spare sessions");
});

test("a group brings the loads that it is compared with, and the large database must be asked for", () => {
  expect(parseOptions(["--only", "writes,streams"]).parts).toEqual(["mix", "session", "streams"]);
  expect(parseOptions([]).parts).not.toContain("released");
  expect(parseOptions(["--release", "."]).parts).toContain("released");
  expect(parseOptions(["--release", "."]).parts).not.toContain("large");
});

test("a bad option is refused by name", () => {
  expect(() => parseOptions(["--only", "session,sesion"])).toThrow('--only: "sesion" is not one of');
  expect(() => parseOptions(["--only", "upgrade"])).toThrow('the part "large" needs --release');
  expect(() => parseOptions(["--large", "15000"])).toThrow("--large: must be a multiple of 10000");
  expect(() => parseOptions(["--seconds", "0"])).toThrow("--seconds: must be a whole number above 0");
});
