import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@tenure/testing";
import { expect, test } from "vitest";
import { parseEnvFile, readEnvironment } from "../../src/settings/env-file.ts";

const TEXT = "PORT=8080\n# Données\n\nTENURE_DATA_DIR=./données\n";
const parse = (text: string) => parseEnvFile(Buffer.from(text));

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["a byte-order mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["no last line end", Buffer.from(TEXT.trim())],
  ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(TEXT, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(TEXT, "utf16le").swap16()],
])("a file saved with %s gives the same settings", (_form, bytes) => {
  expect(parseEnvFile(bytes)).toEqual({ PORT: "8080", TENURE_DATA_DIR: "./données" });
});

test.each([
  ["export HOST=a", "a"],
  ["set HOST=a", "a"],
  ['$env:HOST = "a"', "a"],
  ["\t HOST = a b ", "a b"],
  ['HOST="a # b" # a comment', "a # b"],
  ["HOST='a \"b\"'", 'a "b"'],
  ['HOST="a \\"b\\""', 'a "b"'],
  ["HOST=“a”", "a"],
  ["HOST=a # a comment", "a"],
  ["HOST=a#b", "a#b"],
  ["HOST=#a", "#a"],
  ["HOST=a=b==", "a=b=="],
  ["HOST=it's", "it's"],
  ["HOST=$a$b", "$a$b"],
  ['HOST="C:\\new\\tenure\\"', "C:\\new\\tenure\\"],
  ['HOST=""', ""],
  ["HOST= # a comment", ""],
  ["HOST=a\nHOST=b", "b"],
  ["HOST=a\n# HOST=b", "a"],
])("%j is read as %j", (text, HOST) => {
  expect(parse(text)).toEqual({ HOST });
});

test("other programs' lines are passed over, however they are written", () => {
  expect(parse('KEY="-----BEGIN\nMIIB+/==\n-----END"\nnot a setting\nPORT=8080\n')).toEqual({ PORT: "8080" });
});

test.each([
  [Buffer.from("PORT=1\nTENURE_SIGNUP: off"), ".env line 2: write it as TENURE_SIGNUP=value"],
  [Buffer.from('TENURE_SECRET="hunter2'), ".env line 1: TENURE_SECRET must end with the quote that it starts with"],
  [Buffer.from("tenure_signup=off"), ".env line 1: write it as TENURE_SIGNUP=value"],
  [Buffer.from(TEXT, "latin1"), ".env line 4: TENURE_DATA_DIR is not valid UTF-8: save the file as UTF-8"],
  [
    Buffer.concat([Buffer.from("PORT=1\n"), Buffer.from("HOST=a\n", "utf16le")]),
    ".env line 2: mixes UTF-16 with another encoding: save the file as UTF-8",
  ],
])("a setting that could be misread stops the start, naming its line (%#)", (bytes, message) => {
  expect(() => parseEnvFile(bytes)).toThrow(expect.objectContaining({ name: "SettingError", message }));
});

test("the environment wins, unless its value is empty", () => {
  const file = join(scratchFolder(), ".env");
  writeFileSync(file, "PORT=1\nHOST=file\nTENURE_SIGNUP=off");
  expect(readEnvironment({ PORT: "2", HOST: "" }, file)).toEqual({ PORT: "2", HOST: "file", TENURE_SIGNUP: "off" });
});

test("no file, or a folder of that name, is no settings", () => {
  const file = join(scratchFolder(), ".env");
  expect(readEnvironment({}, file)).toEqual({});
  mkdirSync(file);
  expect(readEnvironment({}, file)).toEqual({});
});
