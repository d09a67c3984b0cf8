import type { IncomingMessage } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { until } from "@tenure/testing";
import { withPeakMemory } from "../machine/usage.ts";
import { progress } from "../progress.ts";
import type { StreamResult } from "../report/results.ts";
import { percentile } from "../report/statistics.ts";
import type { Login } from "../seed/population.ts";
import type { TenureServer } from "../servers/tenure.ts";
import { inParallel, open, send } from "./call.ts";
import { REVOKED, revokeCall } from "./checks.ts";

const STREAMS = 10_000;
const REVOKES = 500;
/** Milliseconds between revokes. They do not wait for each other, so a stall delays all that fall into it. */
const PACE = 10;

interface Watch {
  login: Login;
  response: IncomingMessage;
  endedAt?: number;
}

/** Opens the streams, then times revokes from the sending of the request to the stream's last message. */
export async function measureStreams(server: TenureServer): Promise<StreamResult> {
  const { result: delays, megabytes } = await withPeakMemory(server.pid, async () => {
    progress(`Opening ${STREAMS.toLocaleString("en")} streams`);
    const watches = await inParallel(server.takeSpare(STREAMS), (login) => watch(server, login));
    progress(`Revoking ${REVOKES} of their sessions`);
    const doomed = watches.filter((_, n) => n % (STREAMS / REVOKES) === 0);
    const timed = await Promise.all(doomed.map((one, n) => sleep(n * PACE).then(() => timeRevoke(server, one))));

    const stillOpen = watches.filter(({ response, endedAt }) => !endedAt && !response.closed).length;
    for (const { response } of watches) response.destroy();
    if (stillOpen !== STREAMS - REVOKES) throw new Error(`${STREAMS - REVOKES - stillOpen} streams ended unasked`);
    return timed;
  });
  return { streams: STREAMS, revokes: REVOKES, megabytes, p50: percentile(delays, 50), p99: percentile(delays, 99) };
}

/** Resolves once the stream says that it is ready. */
async function watch(server: TenureServer, login: Login): Promise<Watch> {
  const response = await open(server, { path: "/trpc/session.watch", headers: await server.headersOf(login) });
  const opened: Watch = { login, response };
  let heard = "";
  return new Promise((resolve, reject) => {
    response.setEncoding("utf8").on("data", (text: string) => {
      heard += text;
      if (heard.includes('"type":"ready"')) resolve(opened);
      if (heard.includes('"type":"ended"')) opened.endedAt ??= performance.now();
    });
    response.on("error", reject).on("close", () => reject(new Error(`A stream closed before it was ready: ${heard}`)));
  });
}

async function timeRevoke(server: TenureServer, watched: Watch): Promise<number> {
  const call = await revokeCall(server, watched.login);
  const sentAt = performance.now();
  const { status, body } = await send(server, call);
  if (!body.includes(REVOKED)) throw new Error(`A revoke was answered with ${status} ${body}`);
  await until("a revoke to reach its stream", () => watched.endedAt !== undefined);
  return Number(watched.endedAt) - sentAt;
}
