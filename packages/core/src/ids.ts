import { randomBytes } from "node:crypto";

export type IdPrefix = "sess" | "usr" | "org" | "evt" | "whe" | "msg" | "aud";

export function newId(prefix: IdPrefix): string {
  return `${prefix}_${randomBytes(16).toString("hex")}`;
}

/** The 32 hex digits after the prefix. */
export function randomPart(id: string): string {
  return id.slice(id.indexOf("_") + 1);
}
