import { TenureError } from "../errors.ts";
import type { SessionData } from "../model.ts";

const MAX_BYTES = 4096;
const MAX_DEPTH = 32;

/**
 * Merges top-level keys, and `null` removes one. Data is stored as JSON text, which escapes the characters that a
 * database would refuse or change. Empty data is stored as `null`.
 */
export function mergeData(stored: string | null, changes: SessionData = {}): string | null {
  // Before it is serialized, which would run out of stack.
  if (isDeeperThan(MAX_DEPTH, changes)) {
    throw new TenureError("BAD_REQUEST", `data: must not be nested more than ${MAX_DEPTH} levels deep`);
  }
  const entries = new Map(Object.entries(parseData(stored)));
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) entries.delete(key);
    else if (value !== undefined) entries.set(key, value);
  }
  if (entries.size === 0) return null;

  const text = JSON.stringify(Object.fromEntries(entries));
  const bytes = Buffer.byteLength(text);
  if (bytes > MAX_BYTES) {
    throw new TenureError(
      "BAD_REQUEST",
      `data: would take ${bytes} bytes as JSON, and the limit is 4 KiB (${MAX_BYTES} bytes)`,
    );
  }
  return text;
}

export function parseData(stored: string | null): SessionData {
  return stored === null ? {} : JSON.parse(stored);
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
}
