import { setTimeout as sleep } from "node:timers/promises";
import { freshDatabase, openWatch } from "@tenure/testing";
import { check, type Node, renew, revoke, signIn, surely } from "./api.ts";
import { type Count, inTurns, keepDoing, type Stage } from "./run.ts";

export async function revokesAcrossNodes({ size, postgres, startNode }: Stage): Promise<Count[]> {
  const { url } = await freshDatabase("postgres", postgres.url);
  const [a, b] = await Promise.all([startNode({ DATABASE_URL: url }), startNode({ DATABASE_URL: url })]);
  const bystander = await surely(() => signIn(a, "bystander"));
  await inTurns(size.idleStreams, async (turn) => {
    const { tokens } = await surely(() => signIn(turn % 2 ? a : b, `idle-${turn}`));
    await openWatch(b.url, { authorization: `Bearer ${tokens.token}` });
  });

  // Checks of the very sessions that are being revoked, so that there is always a query in flight to join by mistake.
  const targets = [bystander.tokens.token];
  let loadRequests = 0;
  const stopLoad = keepDoing(16, async (worker) => {
    const node = worker % 2 ? a : b;
    await (worker < 2 ? renew(node, bystander) : check(node, targets.at(-1 - (worker % 4)) ?? bystander.tokens.token));
    loadRequests++;
  });

  const statuses: number[] = [];
  await inTurns(size.revokes, async (turn) => {
    const [revoker, checker] = turn % 2 ? [a, b] : [b, a];
    const holder = await surely(() => signIn(revoker, `user-${turn}`));
    const token = turn % 4 < 2 ? holder.tokens.token : holder.tokens.accessToken;
    targets.push(token);
    await surely(() => check(checker, token));
    if ((await revoke(revoker, holder)).status === 200) statuses.push((await check(checker, token)).status);
  });
  const delays: number[] = [];
  await inTurns(size.streams, async (turn) => delays.push(await timeStreamEnd(a, b, `watcher-${turn}`)));
  await stopLoad();

  delays.sort((first, second) => first - second);
  return [
    { what: "background requests", value: loadRequests, atLeast: size.revokes },
    { what: "revokes, each followed by a check on the other node", value: statuses.length, atLeast: size.revokes },
    { what: "checks accepted", value: statuses.filter((status) => status === 200).length, atMost: 0 },
    { what: "checks refused", value: statuses.filter((status) => status === 401).length, atLeast: size.revokes },
    { what: "streams ended from the other node", value: delays.filter(Number.isFinite).length, atLeast: size.streams },
    { what: "ms from the revoke's answer to the stream's end, median", value: delays[delays.length >> 1] ?? NaN },
    {
      what: "ms from the revoke's answer to the stream's end, longest",
      value: Math.max(...delays),
      atMost: 1_000 + size.slack,
    },
  ];
}

/** Infinite if the stream stays open, or does not say why it closes. */
async function timeStreamEnd(revoker: Node, watched: Node, user: string): Promise<number> {
  const holder = await surely(() => signIn(revoker, user));
  const watch = await openWatch(watched.url, { authorization: `Bearer ${holder.tokens.token}` });
  // Or each revoke would come at the same point between two polls.
  await sleep(Math.random() * 200);
  await revoke(revoker, holder);
  const answeredAt = performance.now();
  await Promise.race([watch.closed, sleep(10_000)]);
  return !watch.isOpen() && watch.heard.at(-1) === "ended:revoked" ? performance.now() - answeredAt : Infinity;
}
