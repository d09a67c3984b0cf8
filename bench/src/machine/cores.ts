import { execFileSync } from "node:child_process";

/** Holds the server being measured, and nothing else of the benchmark's. */
export const SERVER_CORE = 0;
/** Holds wrk, Postgres, this script and the servers that wait their turn. */
export const LOAD_CORE = 1;

/** Moves every thread. Processes that it starts later inherit the core. */
export function pin(pid: number, core: number): void {
  execFileSync("taskset", ["--all-tasks", "--cpu-list", "--pid", String(core), String(pid)], { stdio: "pipe" });
}

/** A command that sees one core from its start, and sizes its thread pools for that. */
export function onServerCore(command: string[]): string[] {
  return ["taskset", "--cpu-list", String(SERVER_CORE), ...command];
}

/** For set-up, while nothing is measured: it leaves the other core to Postgres. */
export async function borrowingServerCore<Result>(work: () => Promise<Result>): Promise<Result> {
  pin(process.pid, SERVER_CORE);
  try {
    return await work();
  } finally {
    pin(process.pid, LOAD_CORE);
  }
}
