import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { SessionEvent } from "@tenure/core";
import { type DatabaseKind, freshDatabase, type Received, startReceiver } from "@tenure/testing";
import { Webhook } from "standardwebhooks";
import { allEvents, createWebhook } from "./api.ts";
import { audit, type Ledger, live } from "./ledger.ts";
import { type Count, inTurns, keepDoing, type Stage, waitFor } from "./run.ts";
import { killsInSharedCommits } from "./shared-commits.ts";

const CLIENTS = 48;
/** These keep starting new sessions. Sign-ins share no commit, so the other clients keep one session until the kill. */
const PASSING_CLIENTS = 6;

export async function kills(kind: DatabaseKind, { size, postgres, startNode }: Stage): Promise<Count[]> {
  const database = await freshDatabase(kind, postgres.url);
  const { url } = database;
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
    const stopLoad = keepDoing(CLIENTS, async (client) => {
      const length = client < PASSING_CLIENTS ? 1 + (users % 4) : Infinity;
      if (!(await live(node, { user: users++, round, length }, ledgers))) cutOff++;
    });
    await waitFor(30, () => {
      const started = ledgers.slice(before);
      return started.length >= CLIENTS && started.some(({ acknowledged }) => acknowledged.revoke > 0);
    });
    await sleep(Math.random() * 600);
    await Promise.all([node.stop("SIGKILL"), stopLoad()]);
    verifyAnswered();
    node = await startNode({ DATABASE_URL: url });
  }

  const events = await allEvents(node);
  const eventTypes = new Map<string, SessionEvent["type"][]>();
  for (const { type, data } of events)
    eventTypes.set(data.session.id, [...(eventTypes.get(data.session.id) ?? []), type]);
  let lost = 0;
  const storedUnanswered: Ledger[] = [];
  await inTurns(ledgers.length, async (turn) => {
    const ledger = ledgers[turn];
    if (!ledger) return;
    const { isKept, hasUnansweredWrite } = await audit(node, ledger, eventTypes.get(ledger.id) ?? []);
    if (!isKept) lost++;
    if (hasUnansweredWrite) storedUnanswered.push(ledger);
    verifyAnswered();
  });
  // What a killed node had claimed waits for its claim to run out.
  await waitFor(90, () => {
    verifyAnswered();
    return events.every(({ id }) => verified.has(id));
  });
  await receiver.close();

  const undelivered = events.filter((event) => !isDeepStrictEqual(verified.get(event.id), event));
  const acknowledged = (write: keyof Ledger["acknowledged"]): number =>
    ledgers.reduce((sum, ledger) => sum + ledger.acknowledged[write], 0);
  const killsInCommit = await killsInSharedCommits(database, storedUnanswered);
  const atLeast = size.killRounds;
  return [
    { what: "kills", value: size.killRounds },
    { what: "kills in the middle of a shared commit", value: killsInCommit, atLeast: Math.floor(size.killRounds / 10) },
    { what: "writes that were stored but not answered", value: storedUnanswered.length },
    { what: "requests left unanswered", value: cutOff, atLeast },
    { what: "sign-ins acknowledged", value: ledgers.length, atLeast },
    { what: "renews acknowledged", value: acknowledged("renew"), atLeast },
    { what: "refreshes acknowledged", value: acknowledged("refresh"), atLeast },
    { what: "revokes acknowledged", value: acknowledged("revoke"), atLeast },
    { what: "sessions that lost an acknowledged change, or its event", value: lost, atMost: 0 },
    { what: "events", value: events.length },
    { what: "events that never reached the receiver", value: undelivered.length, atMost: 0 },
    { what: "deliveries that did not verify", value: unverified, atMost: 0 },
    { what: "deliveries repeated", value: Math.max(0, receiver.received.length - verified.size) },
  ];
}
