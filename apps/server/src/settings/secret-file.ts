import { randomBytes } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SettingError } from "./error.ts";

export function generateSecret(): string {
  return randomBytes(32).toString("base64url");
}

export function secretFileIn(dataDir: string): string {
  return join(dataDir, "secret");
}

/** The secret kept in the data folder, made on first use. */
export function loadSecretFile(dataDir: string): string {
  const file = secretFileIn(dataDir);
  let secret: string;
  try {
    if (!existsSync(file)) create(dataDir, file);
    secret = readFileSync(file, "utf8").trim();
  } catch (error) {
    const reason = error instanceof Error ? error.message : error;
    throw new SettingError("TENURE_DATA_DIR", `must be a folder that Tenure can write to: ${reason}`);
  }
  // Making a new one would sign everybody out without a word.
  if (secret.length < 32)
    throw new SettingError(
      "TENURE_SECRET",
      `is not set, and ${file} is damaged: restore it, or delete it to sign everyone out`,
    );
  return secret;
}

/** Writes the file in full and then links it into place, so that two processes that start at once get the same secret. */
function create(dataDir: string, file: string): void {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, `${generateSecret()}\n`, { mode: 0o600, flush: true });
  try {
    linkSync(draft, file);
  } catch (error) {
    if (!existsSync(file)) throw error;
  } finally {
    rmSync(draft);
  }
}
