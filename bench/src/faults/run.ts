import { setTimeout as sleep } from "node:timers/promises";
import { type PostgresServer, type ServerProcess, startServer } from "@tenure/testing";
import { API_KEY } from "./api.ts";

export interface Size {
  revokes: number;
  streams: number;
  /** Of other users, so that a node cannot just reread everyone whom it watches. */
  idleStreams: number;
  killRounds: number;
  outageSeconds: number;
  /** Before the failover, and again after it. */
  failoverRevokes: number;
  sweptSessions: number;
  /** Milliseconds added to each limit on time, for a machine that may be busy with something else. */
  slack: number;
}

/** One line of the report. */
export interface Count {
  what: string;
  value: number;
  /** It is a violation to be outside these. */
  atLeast?: number;
  atMost?: number;
}

/** What each run is given. */
export interface Stage {
  size: Size;
  postgres: PostgresServer;
  /** A real server process, which is killed when the run ends. */
  startNode(settings: Record<string, string>): Promise<ServerProcess>;
}

const SHARED_SETTINGS = {
  TENURE_SECRET: "a-secret-for-the-fault-runs-and-nothing-else",
  TENURE_API_KEYS: API_KEY,
  TENURE_PUBLIC_URL: "http://localhost:3000",
  TENURE_RATE_LIMITS: "off",
  TENURE_WEBHOOK_ALLOW_PRIVATE: "on",
};

export function isViolation({ value, atLeast = 0, atMost = Infinity }: Count): boolean {
  return !(value >= atLeast && value <= atMost);
}

export async function perform(
  run: (stage: Stage) => Promise<Count[]>,
  { size, postgres }: Pick<Stage, "size" | "postgres">,
): Promise<Count[]> {
  const nodes: ServerProcess[] = [];
  const startNode: Stage["startNode"] = async (settings) => {
    const node = await startServer({ ...SHARED_SETTINGS, ...settings });
    nodes.push(node);
    return node;
  };
  try {
    return await run({ size, postgres, startNode });
  } finally {
    await Promise.all(nodes.map((node) => node.stop("SIGKILL")));
  }
}

/** Repeats `step` in each of several workers, until the function that it gives is called. */
export function keepDoing(workers: number, step: (worker: number) => Promise<unknown>): () => Promise<void> {
  let isStopped = false;
  const loops = Promise.all(
    Array.from({ length: workers }, async (_, worker) => {
      while (!isStopped) await step(worker);
    }),
  );
  return async () => {
    isStopped = true;
    await loops;
  };
}

/** Does `step` for each turn up to `total`, a few at a time. */
export async function inTurns(total: number, step: (turn: number) => Promise<unknown>): Promise<void> {
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < total) await step(next++);
  };
  await Promise.all([work(), work(), work(), work()]);
}

/** Waits for something whose absence is then counted, so running out of time is no error here. */
export async function waitFor(seconds: number, isDone: () => boolean | Promise<boolean>): Promise<void> {
  const giveUpAt = performance.now() + seconds * 1000;
  while (!(await isDone()) && performance.now() < giveUpAt) await sleep(50);
}
