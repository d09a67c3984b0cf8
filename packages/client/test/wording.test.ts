import { expect, onTestFinished, test, vi } from "vitest";
import { countdown, deviceName, placeName, relativeTime } from "../src/index.ts";

const at = (seconds: number) => new Date(seconds * 1000).toISOString();

test.for([
  ["Chrome", "macOS", "Chrome on macOS"],
  ["curl", "Unknown", "curl"],
  ["Unknown", "Android", "Android device"],
  ["Unknown", "Unknown", "Unknown device"],
] as const)("%s and %s make %s", ([browser, os, name]) => {
  expect(deviceName({ type: "unknown", browser, os })).toBe(name);
});

test("times are rounded to the unit that a person would use", () => {
  expect([-59, -60, -3_590, -86_000].map((seconds) => relativeTime(at(seconds), 0))).toEqual([
    "just now",
    "1 minute ago",
    "1 hour ago",
    "1 day ago",
  ]);
  expect(relativeTime(at(7 * 86_400 - 5), 0, "future")).toBe("in 7 days");
  expect(countdown(247)).toBe("4:07");
});

test("a node whose clock is ahead does not put a sign-in in the future", () => {
  expect(relativeTime(at(90), 0)).toBe("just now");
});

test.each([
  ["en", { country: "US", region: "Illinois", city: "Springfield" }, "Springfield, Illinois, United States"],
  ["de", { country: "NO", region: "Oslo", city: "Oslo" }, "Oslo, Norwegen"],
  ["fr", { country: "JP", region: "13", city: null }, "Japon"],
  ["en", null, null],
])("a reader of %s sees %j as %s", (language, location, name) => {
  vi.stubGlobal("navigator", { languages: [language] });
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(placeName(location)).toBe(name);
});
