import type { SessionEvent } from "@tenure/core";
import { check, type Holder, type Node, refresh, renew, revoke, signIn } from "./api.ts";

type Write = "renew" | "refresh" | "revoke";

/** What the server has acknowledged of one session. */
export interface Ledger extends Holder {
  round: number;
  acknowledged: Record<Write, number>;
  /** As the last acknowledged write reported it. */
  expiresAt: string;
  /** The write that got no answer, and so may or may not have been made. */
  unanswered?: Write;
}

interface Life {
  user: number;
  round: number;
  /** How many writes follow the sign-in. */
  length: number;
}

/** One session's life: a sign-in, renews and refreshes, and for most a revoke at the end. False if it was cut off. */
export async function live(node: Node, { user, round, length }: Life, ledgers: Ledger[]): Promise<boolean> {
  const { data: holder } = await signIn(node, `user-${user}`);
  if (!holder) return false;
  const acknowledged = { renew: 0, refresh: 0, revoke: 0 };
  const ledger: Ledger = { ...holder, round, acknowledged, expiresAt: holder.tokens.expiresAt };
  ledgers.push(ledger);

  for (let turn = 0; turn < length; turn++) {
    const extension = (user + turn) % 2 ? "renew" : "refresh";
    const write = turn === length - 1 && user % 3 > 0 ? "revoke" : extension;
    if (!(await make(write, node, ledger))) {
      ledger.unanswered = write;
      return false;
    }
    acknowledged[write]++;
  }
  return true;
}

async function make(write: Write, node: Node, ledger: Ledger): Promise<boolean> {
  if (write === "revoke") return (await revoke(node, ledger)).status === 200;
  if (write === "renew") {
    const { data } = await renew(node, ledger);
    if (data) ledger.expiresAt = data.session.expiresAt;
    return data !== undefined;
  }
  const { data: tokens } = await refresh(node, ledger);
  if (tokens) [ledger.tokens, ledger.expiresAt] = [tokens, tokens.expiresAt];
  return tokens !== undefined;
}

interface Audit {
  /** Every acknowledged write is there, and the row agrees with the events. */
  isKept: boolean;
  /** The database holds a write that the server never answered. */
  hasUnansweredWrite: boolean;
}

/** Compares the ledger with what the database holds. `events` are the types of this session's events. */
export async function audit(node: Node, ledger: Ledger, events: SessionEvent["type"][]): Promise<Audit> {
  const { acknowledged, unanswered } = ledger;
  const count = (type: SessionEvent["type"]): number => events.filter((event) => event === type).length;
  const surplus = {
    refresh: count("session.refreshed") - acknowledged.refresh,
    revoke: count("session.revoked") - acknowledged.revoke,
  };
  const isExplained = (write: keyof typeof surplus): boolean =>
    surplus[write] === 0 || (surplus[write] === 1 && unanswered === write);
  const eventsAgree = count("session.created") === 1 && isExplained("refresh") && isExplained("revoke");

  if (count("session.revoked") > 0) {
    const { status } = await check(node, ledger.tokens.token);
    return { isKept: eventsAgree && status === 401, hasUnansweredWrite: surplus.revoke > 0 };
  }
  // A refresh that was made but not answered has replaced the session token, and a client gets out by repeating it.
  const tokens = surplus.refresh > 0 ? (await refresh(node, ledger)).data : ledger.tokens;
  const session = tokens && (await check(node, tokens.token)).data?.session;
  const gained = session ? Date.parse(session.expiresAt) - Date.parse(ledger.expiresAt) : NaN;
  return { isKept: eventsAgree && gained >= 0, hasUnansweredWrite: surplus.refresh > 0 || gained > 0 };
}
