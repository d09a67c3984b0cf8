import { execFile } from "node:child_process";
import { randomInt, randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { printed } from "../machine/printed.ts";
import type { Server } from "../servers/server.ts";
import { type Call, rawRequest } from "./call.ts";
import { parseWrk, type WrkResult } from "./wrk-output.ts";

export const CONNECTIONS = 64;
/** Of this many requests, one is a write. */
export const WRITE_EVERY = 20;

/** What a good reply looks like. */
export interface Expected {
  /** Its body holds one of these. Replies are counted by which. */
  markers: string[];
  /** Only 200, unless this says otherwise. */
  statuses?: number[];
  header?: string;
  noHeader?: string;
}

export interface Traffic {
  /** A file from `saveCalls`, to pick from at random. */
  picks: string;
  /** Another, whose requests are sent in order and once each. */
  writes?: string;
  expected: Expected;
  connections: number;
}

/** wrk stops by itself after this many seconds, even if nobody tells it to. */
const LONGEST_RUN = 600;
const SCRIPT = fileURLToPath(new URL("verify.lua", import.meta.url));

export function saveCalls(server: Server, calls: Call[]): string {
  const file = join(tmpdir(), `${randomUUID()}.requests`);
  writeFileSync(file, calls.map((call) => rawRequest(server, call)).join("\f"));
  return file;
}

export function runWrk(server: Server, traffic: Traffic, seconds: number): Promise<WrkResult> {
  return runWrkDuring(server, traffic, () => sleep(seconds * 1000));
}

/** Starts the work once requests are flowing, and keeps them flowing until it is done. */
export async function runWrkDuring(server: Server, traffic: Traffic, work: () => Promise<unknown>): Promise<WrkResult> {
  const { picks, writes = "/dev/null", expected, connections } = traffic;
  const { markers, statuses = [200], header = "", noHeader = "" } = expected;
  const flags = ["-t1", `-c${connections}`, `-d${LONGEST_RUN}`, "--timeout=10", `-s${SCRIPT}`, server.url];
  const args = [randomInt(2 ** 31), picks, writes, WRITE_EVERY, header, noHeader, statuses, ...markers].map(String);
  const running = promisify(execFile)("wrk", [...flags, "--", ...args]);
  const kill = (): void => void running.child.kill("SIGKILL");
  process.once("exit", kill);
  const finished = running.finally(() => process.off("exit", kill));
  // On this signal wrk stops and reports, as it does when its time is up.
  const working = printed(running.child.stdout, "sending")
    .then(work)
    .finally(() => running.child.kill("SIGINT"));
  const [{ stdout }] = await Promise.all([finished, working]);
  return parseWrk(stdout);
}
