// `NAME_FILE` gives a secret setting's value in a file, which is how Docker and Kubernetes mount secrets.
import { readFileSync } from "node:fs";
import { decodeText } from "./encoding.ts";
import { SettingError } from "./error.ts";
import { settingsSchema } from "./schema.ts";
import type { Environment } from "./settings.ts";

const SECRET_SETTINGS = Object.keys(settingsSchema.shape).filter((name) =>
  /^DATABASE_URL$|_(SECRET|KEYS|PASSWORD)$/.test(name),
);
const LISTS = /^TENURE_SECRET$|_KEYS$|^TENURE_NEXTAUTH_SECRET$/;

/** A quote, a comment, or a setting's name. Taken as part of a secret, it would sign everyone out without a word. */
const NOT_A_VALUE = /^(["'“‘].*["'”’]$|#(\s|$)|(export |set )?(TENURE_\w+|DATABASE_URL)\s*=)/;

export function isSettingName(name: string): boolean {
  return Object.hasOwn(settingsSchema.shape, name) || SECRET_SETTINGS.some((secret) => name === `${secret}_FILE`);
}

/** The same environment, in which each secret that was given as a file has that file's contents. */
export function withValuesFromFiles(environment: Environment): Environment {
  const values = { ...environment };
  for (const name of SECRET_SETTINGS) {
    const file = environment[`${name}_FILE`]?.trim();
    if (!file) continue;
    if (environment[name]?.trim()) throw new SettingError(name, `and ${name}_FILE are both set: keep only one`);
    values[name] = readValue(name, file);
  }
  return values;
}

/** Lays settings over an environment. Giving a secret in either form replaces both forms of it. */
export function overriding(environment: Environment, overrides: Environment = {}): Environment {
  const replaced = SECRET_SETTINGS.map((name) => [name, `${name}_FILE`])
    .filter((forms) => forms.some((form) => form in overrides))
    .flat();
  const kept = Object.entries(environment).filter(([name]) => !replaced.includes(name));
  return { ...Object.fromEntries(kept), ...overrides };
}

function readValue(name: string, file: string): string {
  const refusal = (problem: string): SettingError => new SettingError(`${name}_FILE`, `names a file that ${problem}`);
  let text: string;
  try {
    text = decodeText(readFileSync(file));
  } catch (error) {
    // The path is left out, because it may be the secret itself, put in the wrong setting.
    throw refusal(`cannot be read (${error instanceof Error && "code" in error ? error.code : "unknown error"})`);
  }
  const lines = text
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter(Boolean);
  if (lines.length === 0) throw refusal("is empty");
  if (lines.some((line) => /[\p{Cc}\p{Cf}\uFFFD]/u.test(line))) {
    throw refusal("has invisible or invalid characters: save the value as plain UTF-8 text");
  }
  if (lines.some((line) => NOT_A_VALUE.test(line))) {
    throw refusal("must hold only the value, without quotes, comments or the setting's name");
  }
  if (lines.length > 1 && !LISTS.test(name)) throw refusal("must hold a single line");
  return lines.join(",");
}
