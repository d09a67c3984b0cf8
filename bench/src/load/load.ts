import { cpuSeconds, untilIdle, withPeakMemory } from "../machine/usage.ts";
import type { Sample } from "../report/results.ts";
import type { Server } from "../servers/server.ts";
import type { Call } from "./call.ts";
import { CONNECTIONS, type Expected, runWrk, saveCalls, type Traffic } from "./wrk.ts";
import type { WrkResult } from "./wrk-output.ts";

/** One kind of traffic to one server. */
export interface Load {
  server: Server;
  /** Seconds, once, before the first round. */
  warmUp: number;
  run(seconds: number): Promise<Sample>;
}

export const WARM_UP = 3;
/** For what runs through much more code than a plain check. */
export const LONG_WARM_UP = 10;

export function trafficOf(server: Server, calls: Call[], expected: Expected, connections = CONNECTIONS): Traffic {
  return { picks: saveCalls(server, calls), expected, connections };
}

export function steadyLoad(server: Server, traffic: Traffic, warmUp: number = WARM_UP): Load {
  // At one connection only the median latency is wanted, and that settles sooner.
  const share = traffic.connections === 1 ? 0.25 : 1;
  const run = (seconds: number): Promise<Sample> => sample(server, () => runWrk(server, traffic, seconds * share));
  return { server, warmUp, run };
}

/** The rate counts the replies that hold the first marker; the rest are the writes among them. */
export async function sample(server: Server, run: () => Promise<WrkResult>): Promise<Sample> {
  const cpuBefore = cpuSeconds(server.pid);
  const { result, megabytes } = await withPeakMemory(server.pid, run);
  const cpu = cpuSeconds(server.pid) - cpuBefore;
  await untilIdle(server.pid);

  const { counts, seconds, p50, p99, longest, faults } = result;
  const [counted = 0, ...writes] = counts;
  const written = writes.reduce((sum, count) => sum + count, 0);
  return {
    rate: counted / seconds,
    writeRate: written / seconds,
    p50,
    p99,
    longest,
    cpuMicros: (cpu * 1e6) / (counted + written),
    busy: cpu / seconds,
    megabytes,
    faults,
  };
}
