import { execFile } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import {
  BUILT_COMMAND,
  freshDatabase,
  type PostgresServer,
  scratchFolder,
  startPostgres,
  startStandby,
  until,
} from "@tenure/testing";
import pg from "pg";
import { check, type Holder, type Node, type Reply, revoke, signIn, surely } from "./api.ts";
import { act } from "./outages.ts";
import { type Count, inTurns, keepDoing, type Stage, waitFor } from "./run.ts";

/** Takes the old primary out of service, before the standby is promoted. */
type Retirement = (primary: PostgresServer) => Promise<void>;

export const FAILOVERS = {
  crashed: (primary) => primary.crash(),
  // The nodes keep their connections to it, and it goes on answering their reads.
  async "read-only"(primary) {
    await ask(primary, "ALTER SYSTEM SET default_transaction_read_only = on");
    await ask(primary, "SELECT pg_reload_conf()");
    await until(
      "the old primary to be read-only",
      async () => (await ask(primary, "SHOW transaction_read_only")) === "on",
    );
  },
  // It is the first host of the URL, and accepts new connections.
  async recovering(primary) {
    await primary.crash();
    await primary.startInRecovery();
  },
} satisfies Record<string, Retirement>;

export async function failover(retire: Retirement, stage: Stage): Promise<Count[]> {
  const primary = await startPostgres({ synchronous_standby_names: "*" });
  const standby = await startStandby(primary);
  try {
    const state = "SELECT sync_state FROM pg_stat_replication";
    await until("the standby to be synchronous", async () => (await ask(primary, state)) === "sync");
    return await failOverUnderLoad(retire, primary, standby, stage);
  } finally {
    await Promise.all([primary.crash(), standby.crash()]);
    await Promise.all([primary.remove(), standby.remove()]);
  }
}

async function failOverUnderLoad(
  retire: Retirement,
  primary: PostgresServer,
  standby: PostgresServer,
  { size, startNode }: Stage,
): Promise<Count[]> {
  const { pathname } = new URL((await freshDatabase("postgres", primary.url)).url);
  const settings = {
    DATABASE_URL: `postgres://postgres@127.0.0.1:${primary.port},127.0.0.1:${standby.port}${pathname}`,
  };
  const [a, b] = await Promise.all([startNode(settings), startNode(settings)]);
  const holders = await Promise.all(Array.from({ length: 16 }, (_, user) => surely(() => signIn(a, `user-${user}`))));
  const victim = await surely(() => signIn(a, "victim"));
  const nodeOf = (turn: number): Node => (turn % 2 ? a : b);

  // Replies about live sessions, which must never be 401, and about revoked ones, which must never be 200.
  const [ofLive, ofRevoked]: [Reply<unknown>[], Reply<unknown>[]] = [[], []];
  const [kept, revoked]: [Holder[], Holder[]] = [[], []];
  const working = new Set<number>();
  let [users, checks] = [0, 0];

  const stopClients = keepDoing(holders.length, async (worker) => {
    const reply = await act(nodeOf(worker), holders[worker] ?? victim, worker >> 1);
    ofLive.push(reply);
    if (reply.status === 200) working.add(worker);
    await sleep(reply.status === 200 ? 10 : 50);
  });
  const stopRevoking = keepDoing(2, async (worker) => {
    const user = users++;
    const { data: holder } = await signIn(nodeOf(worker), `passing-${user}`);
    if (!holder) return sleep(50);
    if (user % 4 === 0) return kept.push(holder);
    const reply = await revoke(nodeOf(worker + 1), holder);
    ofLive.push(reply);
    if (reply.status === 200) revoked.push(holder);
  });
  // The newest revokes are the ones that the old primary has not seen, or that the standby could have missed.
  const stopChecking = keepDoing(4, async (worker) => {
    const holder = revoked.at(-1 - (checks++ % 3));
    if (holder) ofRevoked.push(await check(nodeOf(worker), holder.tokens.token));
    await sleep(5);
  });
  await waitFor(60, () => working.size === holders.length && revoked.length >= size.failoverRevokes);
  const revokedBefore = revoked.length;

  await retire(primary);
  if ((await ask(standby, "SELECT pg_promote()")) !== true) throw new Error("The standby was not promoted.");
  const promotedAt = performance.now();
  working.clear();
  const recovery = waitFor(30, () => working.size === holders.length).then(() => performance.now() - promotedAt);
  // Nodes that stayed on the old primary could revoke nothing, so this revoke does not go through them.
  await revokeByCommand(new URL(pathname, standby.url).href, victim);
  const revokedAtPromotion = revoked.push(victim);
  const recoveryTime = await recovery;
  await waitFor(60, () => revoked.length >= revokedAtPromotion + size.failoverRevokes);
  await Promise.all([stopClients(), stopRevoking(), stopChecking()]);

  const [lastOfLive, lastOfRevoked] = [await checkAll([a, b], [...holders, ...kept]), await checkAll([a, b], revoked)];
  const replies = [...ofLive, ...ofRevoked];
  const count = (among: Reply<unknown>[], ...statuses: number[]): number =>
    among.filter(({ status }) => statuses.includes(status)).length;
  const slowest = replies.reduce((most, { milliseconds }) => Math.max(most, milliseconds), 0);
  const unavailableAtEnd = [...lastOfLive, ...lastOfRevoked].filter(({ status }) => status !== 200 && status !== 401);
  return [
    { what: "requests", value: replies.length },
    { what: "revokes before the failover", value: revokedBefore, atLeast: size.failoverRevokes },
    { what: "revokes after it", value: revoked.length - revokedAtPromotion, atLeast: size.failoverRevokes },
    { what: "checks of revoked sessions", value: ofRevoked.length + lastOfRevoked.length },
    { what: "stale answers", value: count([...ofRevoked, ...lastOfRevoked], 200), atMost: 0 },
    { what: "false sign-outs", value: count([...ofLive, ...lastOfLive], 401), atMost: 0 },
    { what: "answered 503", value: count(replies, 503), atLeast: 1 },
    {
      what: "answered with another error, or not at all",
      value: replies.length - count(replies, 200, 401, 503),
      atMost: 0,
    },
    { what: "ms for the slowest answer", value: slowest, atMost: 5_000 + size.slack },
    {
      what: "ms from the promotion until every client was served again",
      value: recoveryTime,
      atMost: 10_000 + size.slack,
    },
    { what: "checks that still failed at the end", value: unavailableAtEnd.length, atMost: 0 },
  ];
}

/** Checks each session on every node. */
async function checkAll(nodes: Node[], holders: Holder[]): Promise<Reply<unknown>[]> {
  const calls = holders.flatMap(({ tokens }) => nodes.map((node) => () => check(node, tokens.token)));
  const replies: Reply<unknown>[] = [];
  await inTurns(calls.length, async (turn) => {
    const call = calls[turn];
    if (call) replies.push(await call());
  });
  return replies;
}

async function revokeByCommand(databaseUrl: string, { id }: Holder): Promise<void> {
  const [program = "", ...args] = BUILT_COMMAND;
  const options = { cwd: scratchFolder(), env: { DATABASE_URL: databaseUrl } };
  await promisify(execFile)(program, [...args, "sessions", "revoke", id], options);
}

/** Runs one statement, and gives the first value of its first row. */
async function ask({ url }: PostgresServer, text: string): Promise<unknown> {
  const client = new pg.Client(url);
  await client.connect();
  const { rows } = await client.query<unknown[]>({ text, rowMode: "array" }).finally(() => client.end());
  return rows[0]?.[0];
}
