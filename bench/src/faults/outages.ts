import { setTimeout as sleep } from "node:timers/promises";
import { freshDatabase, openWatch, type PostgresServer } from "@tenure/testing";
import { check, type Holder, type Node, type Reply, refresh, renew, revoke, signIn, surely } from "./api.ts";
import { type Count, keepDoing, type Stage, waitFor } from "./run.ts";

/** Takes Postgres away, and gives the function that brings it back. */
type Outage = (postgres: PostgresServer, seconds: number) => Promise<() => unknown>;

export const OUTAGES = {
  async stopped(postgres, seconds) {
    await postgres.stop();
    await sleep(seconds * 1000);
    return postgres.start;
  },
  async frozen(postgres, seconds) {
    const thaw = await postgres.freeze();
    await sleep(seconds * 1000);
    return thaw;
  },
  async restarted(postgres) {
    await postgres.stop();
    return postgres.start;
  },
} satisfies Record<string, Outage>;

export async function outage(takeAway: Outage, { size, postgres, startNode }: Stage): Promise<Count[]> {
  const { url } = await freshDatabase("postgres", postgres.url);
  const [a, b, away] = await Promise.all([
    startNode({ DATABASE_URL: url }),
    startNode({ DATABASE_URL: url }),
    startNode({ DATABASE_URL: url }),
  ]);
  const holders = await Promise.all(Array.from({ length: 16 }, (_, user) => surely(() => signIn(a, `user-${user}`))));
  const [victim, bystander] = [await surely(() => signIn(a, "victim")), await surely(() => signIn(a, "bystander"))];
  const missed = await openWatch(away.url, { authorization: `Bearer ${victim.tokens.token}` });
  const kept = await openWatch(b.url, { authorization: `Bearer ${bystander.tokens.token}` });

  const replies: Reply<unknown>[] = [];
  const working = new Set<number>();
  const stopLoad = keepDoing(holders.length, async (worker) => {
    const holder = holders[worker] ?? bystander;
    const reply = await act(worker % 2 ? a : b, holder, worker >> 1);
    replies.push(reply);
    if (reply.status === 200) working.add(worker);
    await sleep(reply.status === 200 ? 5 : 50);
  });
  await waitFor(30, () => working.size === holders.length);

  // The third node is suspended from before the revoke until the outage is over, so it cannot have heard of it.
  away.child.kill("SIGSTOP");
  await surely(() => revoke(a, victim));
  const bringBack = await takeAway(postgres, size.outageSeconds);
  await bringBack();
  const backAt = performance.now();
  working.clear();
  away.child.kill("SIGCONT");
  await waitFor(30, () => working.size === holders.length);
  const recovery = performance.now() - backAt;
  await waitFor(30, () => !missed.isOpen());
  await stopLoad();

  const count = (...statuses: number[]): number => replies.filter(({ status }) => statuses.includes(status)).length;
  const slowest = replies.reduce((most, { milliseconds }) => Math.max(most, milliseconds), 0);
  return [
    { what: "requests", value: replies.length },
    { what: "answered 503", value: count(503), atLeast: 1 },
    { what: "answered 401", value: count(401), atMost: 0 },
    { what: "answered with another error, or not at all", value: replies.length - count(200, 401, 503), atMost: 0 },
    { what: "ms for the slowest answer", value: slowest, atMost: 5_000 + size.slack },
    { what: "clients served again with no restart", value: working.size, atLeast: holders.length },
    { what: "ms until they all were", value: recovery },
    {
      what: "streams that missed their revoke, and ended",
      value: Number(missed.heard.includes("ended:revoked")),
      atLeast: 1,
    },
    { what: "streams of live sessions that closed", value: Number(!kept.isOpen()), atMost: 0 },
  ];
}

/** Most clients check; the others renew, refresh or sign in. */
export async function act(node: Node, holder: Holder, role: number): Promise<Reply<unknown>> {
  if (role === 0) return signIn(node, `visitor-${holder.id}`);
  if (role === 1) return renew(node, holder);
  if (role > 2) return check(node, role % 2 ? holder.tokens.token : holder.tokens.accessToken);
  const reply = await refresh(node, holder);
  holder.tokens = reply.data ?? holder.tokens;
  return reply;
}
