import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { SessionEvent } from "@tenure/core";
import { type DatabaseKind, freshDatabase, type Received, startReceiver } from "@tenure/testing";
import { Webhook } from "standardwebhooks";
import { allEvents, check, createWebhook, type Holder, type Node, refresh, revoke, signIn } from "./api.ts";
import { type Count, inTurns, keepDoing, type Stage, waitFor } from "./run.ts";

/** What the server has acknowledged of one session. */
interface Ledger extends Holder {
  refreshes: number;
  revoke: "none" | "unanswered" | "acknowledged";
}

export async function kills(kind: DatabaseKind, { size, postgres, startNode }: Stage): Promise<Count[]> {
  const { url } = await freshDatabase(kind, postgres.url);
  // Slow enough for a kill to catch deliveries in flight, and those count only once they are answered.
  const answered: Received[] = [];
  const receiver = await startReceiver((response, request) => {
    setTimeout(() => response.closed || response.end(() => answered.push(request)), 50);
  });
  let node = await startNode({ DATABASE_URL: url });
  const webhook = new Webhook((await createWebhook(node, receiver.url)).secret);

  const ledgers: Ledger[] = [];
  const verified = new Map<string, unknown>();
  let [users, cutOff, unverified] = [0, 0, 0];
  // As they come, since a signature is good for five minutes.
  const verifyAnswered = (): void => {
    for (const { body, headers } of answered.splice(0)) {
      try {
        verified.set(headers["webhook-id"] ?? "", webhook.verify(body, headers));
      } catch {
        unverified++;
      }
    }
  };

  for (let round = 0; round < size.killRounds; round++) {
    const before = ledgers.length;
    const stopLoad = keepDoing(8, async () => {
      if (!(await live(node, users++, ledgers))) cutOff++;
    });
    await waitFor(30, () => ledgers.length >= before + 24);
    await sleep(Math.random() * 600);
    await Promise.all([node.stop("SIGKILL"), stopLoad()]);
    verifyAnswered();
    node = await startNode({ DATABASE_URL: url });
  }

  const events = await allEvents(node);
  let lost = 0;
  await inTurns(ledgers.length, async (turn) => {
    const ledger = ledgers[turn];
    if (ledger && !(await isKept(node, ledger, events))) lost++;
  });
  // What a killed node had claimed waits for its claim to run out.
  await waitFor(90, () => {
    verifyAnswered();
    return events.every(({ id }) => verified.has(id));
  });
  await receiver.close();

  const undelivered = events.filter((event) => !isDeepStrictEqual(verified.get(event.id), event));
  const refreshes = ledgers.reduce((sum, ledger) => sum + ledger.refreshes, 0);
  const revokes = ledgers.filter((ledger) => ledger.revoke === "acknowledged").length;
  const atLeast = size.killRounds;
  return [
    { what: "kills", value: size.killRounds },
    { what: "requests left unanswered", value: cutOff, atLeast },
    { what: "sign-ins acknowledged", value: ledgers.length, atLeast },
    { what: "refreshes acknowledged", value: refreshes, atLeast },
    { what: "revokes acknowledged", value: revokes, atLeast },
    { what: "sessions that lost an acknowledged change, or its event", value: lost, atMost: 0 },
    { what: "events", value: events.length },
    { what: "events that never reached the receiver", value: undelivered.length, atMost: 0 },
    { what: "deliveries that did not verify", value: unverified, atMost: 0 },
    { what: "deliveries repeated", value: Math.max(0, receiver.received.length - verified.size) },
  ];
}

/** One session's life: a sign-in, up to two refreshes, and for every other one a revoke. False if it was cut off. */
async function live(node: Node, user: number, ledgers: Ledger[]): Promise<boolean> {
  const { data: holder } = await signIn(node, `user-${user}`);
  if (!holder) return false;
  const ledger: Ledger = { ...holder, refreshes: 0, revoke: "none" };
  ledgers.push(ledger);

  while (ledger.refreshes < user % 3) {
    const { data: tokens } = await refresh(node, ledger);
    if (!tokens) return false;
    ledger.tokens = tokens;
    ledger.refreshes++;
  }
  if (user % 2 === 0) return true;
  ledger.revoke = (await revoke(node, ledger)).status === 200 ? "acknowledged" : "unanswered";
  return ledger.revoke === "acknowledged";
}

/** An unanswered change may or may not have been made, but either way the row and the events must agree. */
async function isKept(node: Node, ledger: Ledger, events: SessionEvent[]): Promise<boolean> {
  const own = events.filter(({ data }) => data.session.id === ledger.id);
  const count = (type: SessionEvent["type"]): number => own.filter((event) => event.type === type).length;
  if (count("session.created") !== 1 || count("session.refreshed") < ledger.refreshes) return false;

  const isRevoked = ledger.revoke === "unanswered" ? count("session.revoked") > 0 : ledger.revoke === "acknowledged";
  if (count("session.revoked") !== Number(isRevoked)) return false;
  if (isRevoked) return (await check(node, ledger.tokens.token)).status === 401;
  // A refresh that was made but not answered has replaced the session token, and a client gets out by repeating it.
  const wasRotated = count("session.refreshed") > ledger.refreshes;
  const tokens = wasRotated ? (await refresh(node, ledger)).data : ledger.tokens;
  return tokens !== undefined && (await check(node, tokens.token)).status === 200;
}
