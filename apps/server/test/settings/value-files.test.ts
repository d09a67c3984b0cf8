import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@tenure/testing";
import { expect, test } from "vitest";
import { parseEnvFile } from "../../src/settings/env-file.ts";
import { loadSettings } from "../../src/settings/settings.ts";
import { overriding, withValuesFromFiles } from "../../src/settings/value-files.ts";
import { API_KEY, SECRET } from "../support/index.ts";

function fileOf(contents: string | Buffer) {
  const file = join(scratchFolder(), "value");
  writeFileSync(file, contents);
  return file;
}

test("the database and the secret can come from files, also when .env names them", () => {
  const url = "postgres://tenure@db1,db2/tenure";
  const text = `DATABASE_URL_FILE=${fileOf(`${url}\n`)}\nTENURE_SECRET_FILE=${fileOf(SECRET)}`;
  expect(loadSettings(parseEnvFile(Buffer.from(text)))).toMatchObject({
    database: { kind: "postgres", url },
    policy: { secrets: [SECRET] },
    warnings: [],
  });
});

test.each([
  "TENURE_API_KEYS",
  "TENURE_CHECK_KEYS",
  "TENURE_NEXTAUTH_SECRET",
  "TENURE_CLERK_WEBHOOK_SECRET",
  "TENURE_AUTHKIT_COOKIE_PASSWORD",
  "TENURE_AUTHKIT_WEBHOOK_SECRET",
  "TENURE_OIDC_CLIENT_SECRET",
])("%s can come from a file", (name) => {
  expect(withValuesFromFiles({ [`${name}_FILE`]: fileOf("a#b=\n") })[name]).toBe("a#b=");
});

test.each([
  ["commas", `${SECRET}, ${API_KEY}\n`],
  ["lines", `${SECRET}\n\n${API_KEY}\n`],
  ["a byte-order mark and CRLF", `\uFEFF${SECRET}\r\n${API_KEY}\r\n`],
  ["UTF-16, as PowerShell writes it", Buffer.from(`\uFEFF${SECRET}\r\n${API_KEY}\r\n`, "utf16le")],
])("a list is read from a file with %s", (_form, contents) => {
  expect(loadSettings({ TENURE_SECRET_FILE: fileOf(contents) }).policy.secrets).toEqual([SECRET, API_KEY]);
});

test.each([
  ["DATABASE_URL", "\n", "is empty"],
  ["DATABASE_URL", "postgres://ada:hunter2\n@db/tenure", "a single line"],
  ["TENURE_SECRET", `"hunter2${SECRET}"`, "only the value"],
  ["TENURE_SECRET", `TENURE_SECRET=hunter2${SECRET}`, "only the value"],
  ["TENURE_API_KEYS", `# This is the key of the billing service\nhunter2${SECRET}`, "only the value"],
  ["TENURE_SECRET", `hunter2${SECRET}\u200B`, "invisible or invalid"],
  ["TENURE_SECRET", Buffer.from(`hunter2${SECRET}é`, "latin1"), "invisible or invalid"],
])("a %s_FILE that could be misread is refused (%#)", (name, contents, problem) => {
  const load = () => loadSettings({ [`${name}_FILE`]: fileOf(contents) });
  expect(load).toThrow(new RegExp(`^${name}_FILE .*${problem}`));
  expect(load).not.toThrow("hunter2");
});

test("a missing file is refused without its name, which may be the secret itself", () => {
  expect(() => loadSettings({ TENURE_SECRET_FILE: SECRET })).toThrow(/^TENURE_SECRET_FILE [a-z ]+ \(ENOENT\)$/);
});

test("giving both forms is an error, unless one overrides the environment", () => {
  const environment = { TENURE_SECRET_FILE: fileOf(API_KEY) };
  expect(() => loadSettings({ ...environment, TENURE_SECRET: SECRET })).toThrow("are both set");
  expect(loadSettings(overriding(environment, { TENURE_SECRET: SECRET })).policy.secrets).toEqual([SECRET]);
});
