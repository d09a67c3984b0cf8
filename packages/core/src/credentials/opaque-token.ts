// A session token or refresh token is its prefix and, in base64url, the session's id, a generation and a MAC.
// Nothing of it is stored: the same token can be derived again, and a replaced one told from a forged one.
import { createHmac, type KeyObject, timingSafeEqual } from "node:crypto";
import { randomPart } from "../ids.ts";
import { decodeBase64url } from "./base64url.ts";
import type { Keys } from "./keys.ts";

export type OpaqueKind = "session" | "refresh";

/** A token that is well formed. Do not trust it until `isGenuine` has accepted it. */
export interface OpaqueToken {
  kind: OpaqueKind;
  sessionId: string;
  generation: number;
  mac: Uint8Array;
}

interface Salted {
  id: string;
  salt: string;
}

const PREFIX = { session: "st_", refresh: "rt_" } as const;
const ID_BYTES = 16;
const MAC_AT = ID_BYTES + 4;
const MAC_BYTES = 28;

export function mintToken(kind: OpaqueKind, session: Salted, generation: number, [key]: Keys): string {
  const bytes = Buffer.alloc(MAC_AT + MAC_BYTES);
  bytes.write(randomPart(session.id), "hex");
  bytes.writeUInt32BE(generation, ID_BYTES);
  macOf(kind, session, generation, key).copy(bytes, MAC_AT);
  return PREFIX[kind] + bytes.toString("base64url");
}

export function parseToken(kind: OpaqueKind, text: string): OpaqueToken | undefined {
  const bytes = text.startsWith(PREFIX[kind]) ? decodeBase64url(text.slice(PREFIX[kind].length)) : undefined;
  if (bytes?.length !== MAC_AT + MAC_BYTES) return undefined;
  return {
    kind,
    sessionId: `sess_${bytes.toString("hex", 0, ID_BYTES)}`,
    generation: bytes.readUInt32BE(ID_BYTES),
    mac: bytes.subarray(MAC_AT),
  };
}

export function isGenuine(token: OpaqueToken, session: Salted, keys: Keys): boolean {
  return keys.some((key) => timingSafeEqual(token.mac, macOf(token.kind, session, token.generation, key)));
}

function macOf(kind: OpaqueKind, session: Salted, generation: number, key: KeyObject): Buffer {
  return createHmac("sha256", key)
    .update(`${kind}.${session.id}.${generation}.${session.salt}`)
    .digest()
    .subarray(0, MAC_BYTES);
}
