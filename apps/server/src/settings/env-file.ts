// We parse `.env` ourselves. Node's reader and dotenv both silently cut `A=b#c` to `b`, and neither reads UTF-16.
import { readFileSync, statSync } from "node:fs";
import { decodeText } from "./encoding.ts";
import { SettingError } from "./error.ts";
import type { Environment } from "./settings.ts";
import { isSettingName } from "./value-files.ts";

const NAME = /^\s*(?:export\s+|set\s+|\$env:)?([A-Za-z_][\w.-]*)\s*(=?)(.*)$/s;
const QUOTED = /^(?:"((?:\\"|[^"])*)"|'([^']*)'|`([^`]*)`|“([^”]*)”|‘([^’]*)’)\s*(?:#.*)?$/;
const OPENS_QUOTE = /^["'`“‘]/;

/** Reads the environment, and then `.env`. An empty variable counts as unset, so the file's value is used. */
export function readEnvironment(environment: Environment = process.env, file = ".env"): Environment {
  const given = Object.entries(environment).filter(([, value]) => value?.trim());
  return { ...parseEnvFile(readBytes(file)), ...Object.fromEntries(given) };
}

/** Gives Tenure's settings. The file may be shared with other programs, so their lines are never refused. */
export function parseEnvFile(bytes: Uint8Array): Record<string, string> {
  const lines = decodeText(bytes).split(/\r\n|\r|\n/);
  const settings: Record<string, string> = {};
  for (const [index, line] of lines.entries()) {
    const refusal = (problem: string): SettingError => new SettingError(".env", `line ${index + 1}: ${problem}`);
    if (line.includes("\0")) throw refusal("mixes UTF-16 with another encoding: save the file as UTF-8");

    const [, name = "", equals, rest = ""] = NAME.exec(line) ?? [];
    if (!/^TENURE_/i.test(name) && !isSettingName(name)) continue;
    if (!equals || name !== name.toUpperCase()) throw refusal(`write it as ${name.toUpperCase()}=value`);
    const value = unquote(rest);
    if (value === undefined) throw refusal(`${name} must end with the quote that it starts with`);
    if (value.includes("\uFFFD")) throw refusal(`${name} is not valid UTF-8: save the file as UTF-8`);
    settings[name] = value;
  }
  return settings;
}

/** As in a shell, `#` starts a comment only after a space. */
function unquote(rest: string): string | undefined {
  if (!OPENS_QUOTE.test(rest.trim())) return rest.replace(/\s#.*/s, "").trim();
  const [whole, doubleQuoted, ...others] = QUOTED.exec(rest.trim()) ?? [];
  return whole && (doubleQuoted?.replaceAll('\\"', '"') ?? others.join(""));
}

function readBytes(file: string): Uint8Array {
  try {
    // A folder of this name is commonly a Python environment.
    const found = statSync(file, { throwIfNoEntry: false });
    return !found || found.isDirectory() ? new Uint8Array() : readFileSync(file);
  } catch (error) {
    throw new SettingError(".env", `cannot be read: ${error instanceof Error ? error.message : error}`);
  }
}
