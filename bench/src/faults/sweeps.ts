import { setTimeout as sleep } from "node:timers/promises";
import type { SessionEvent } from "@tenure/core";
import { freshDatabase } from "@tenure/testing";
import { allEvents, check, type Holder, type Node, renew, revoke, signIn, surely } from "./api.ts";
import { type Count, inTurns, type Stage, waitFor } from "./run.ts";

export async function sweeps({ size, postgres, startNode }: Stage): Promise<Count[]> {
  const settings = { DATABASE_URL: (await freshDatabase("postgres", postgres.url)).url, TENURE_SESSION_TTL: "2s" };
  const [a, b] = await Promise.all([startNode(settings), startNode(settings)]);

  const ids: string[] = [];
  const races: Promise<void>[] = [];
  await inTurns(size.sweptSessions, async (turn) => {
    const holder = await surely(() => signIn(turn % 2 ? a : b, `user-${turn}`));
    ids.push(holder.id);
    // Half are left to the sweepers alone.
    if (turn % 4 < 2) races.push(raceTheEnd(holder, turn % 2 ? [a, b] : [b, a]));
  });
  await Promise.all(races);

  const finalEvents = async (): Promise<SessionEvent[]> =>
    (await allEvents(a)).filter(({ type }) => type === "session.expired" || type === "session.revoked");
  await waitFor(30, async () => {
    await sleep(1_000);
    return (await finalEvents()).length >= ids.length;
  });
  // Another sweep by each node, in which a second event would be written.
  await sleep(3_000);

  const finals = await finalEvents();
  const counts = ids.map((id) => finals.filter(({ data }) => data.session.id === id).length);
  const expiries = finals.filter(({ type }) => type === "session.expired");
  const lags = expiries.map(({ timestamp, data }) => Date.parse(timestamp) - Date.parse(data.session.expiresAt));
  return [
    { what: "sessions", value: ids.length },
    { what: "expired", value: expiries.length, atLeast: ids.length / 2 },
    { what: "revoked at the last moment", value: finals.length - expiries.length },
    { what: "with no final event", value: counts.filter((count) => count === 0).length, atMost: 0 },
    { what: "with more than one", value: counts.filter((count) => count > 1).length, atMost: 0 },
    { what: "ms from an expiry to its event, longest", value: Math.max(...lags), atMost: 15_000 + size.slack },
  ];
}

/** Around the moment of expiry, both nodes are asked to check the session, one to revoke it and one to renew it. */
async function raceTheEnd(holder: Holder, [first, second]: [Node, Node]): Promise<void> {
  const { token, expiresAt } = holder.tokens;
  await sleep(Math.max(0, Date.parse(expiresAt) - Date.now() + (Math.random() - 0.7) * 100));
  await Promise.all([revoke(first, holder), renew(second, holder), check(first, token), check(second, token)]);
}
