import { readFileSync } from "node:fs";
import { DEFAULT_RATE_LIMITS } from "@tenure/core";
import { expect, test } from "vitest";
import { settingsSchema } from "../../src/settings/schema.ts";

const page = readFileSync(new URL("../../../../docs/reference/settings.md", import.meta.url), "utf8");
const rows = Array.from(page.matchAll(/^\| `([A-Z_]+)` \| (.*?) \|/gm), ([, name, given]) => ({ name, given }));

test("the settings page lists every setting once, and no other", () => {
  expect(rows.map(({ name }) => name).sort()).toEqual(Object.keys(settingsSchema.shape).sort());
});

// A default in code marks is a value. One in words is none, or depends on other settings.
test.each(rows)("the page gives the default of $name", ({ name, given }) => {
  const setting = settingsSchema.shape[name];
  const [, value] = /^`([^`]+)`$/.exec(given) ?? [];
  const unset = setting.parse(undefined);
  if (value === undefined) expect([undefined, []]).toContainEqual(unset);
  else expect(setting.parse(value)).toEqual(unset);
});

test("the page gives each rate limit", () => {
  const limits = Array.from(page.matchAll(/^\| `([a-z]\w+)` \| (\d+) \|/gm), ([, name, calls]) => [
    name,
    Number(calls),
  ]);
  expect(Object.fromEntries(limits)).toEqual(DEFAULT_RATE_LIMITS);
});
