// A ticket is a session's id, an expiry and a MAC. Challenges and proof cookies are both tickets, so any node can
// check them, and none has to be stored.
import { createHmac, type KeyObject, timingSafeEqual } from "node:crypto";
import { deriveKeys, type Keys } from "../credentials/keys.ts";
import type { SessionRecord } from "../model.ts";
import type { Policy } from "../policy.ts";

type Purpose = "register" | "refresh" | "proof";
type Salted = Pick<SessionRecord, "id" | "salt">;

const TICKET = /^(sess_[0-9a-f]{32})\.(\d{1,15})\.([\w-]{43})$/;

/** The session that a ticket names. It is not to be believed before `Tickets.isValid`. */
export function sessionIdIn(ticket: string): string | undefined {
  return TICKET.exec(ticket)?.[1];
}

export class Tickets {
  private readonly keys: Keys;

  constructor({ secrets }: Pick<Policy, "secrets">) {
    this.keys = deriveKeys(secrets, "dbsc");
  }

  issue(purpose: Purpose, session: Salted, expiresAt: number): string {
    return `${session.id}.${expiresAt}.${macOf(purpose, session, String(expiresAt), this.keys[0])}`;
  }

  isValid(ticket: string, purpose: Purpose, session: Salted, now: number): boolean {
    const [, sessionId, expiresAt = "", mac = ""] = TICKET.exec(ticket) ?? [];
    if (sessionId !== session.id || now >= Number(expiresAt)) return false;
    const offered = Buffer.from(mac);
    return this.keys.some((key) => timingSafeEqual(offered, Buffer.from(macOf(purpose, session, expiresAt, key))));
  }
}

function macOf(purpose: Purpose, { id, salt }: Salted, expiresAt: string, key: KeyObject): string {
  return createHmac("sha256", key).update(`${purpose}.${id}.${expiresAt}.${salt}`).digest("base64url");
}
