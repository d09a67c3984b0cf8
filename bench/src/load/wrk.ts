import { execFile } from "node:child_process";
import { randomInt, randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Server } from "../servers/server.ts";
import { type Call, rawRequest } from "./call.ts";
import { parseWrk, type WrkResult } from "./wrk-output.ts";

export const CONNECTIONS = 64;
/** Of this many requests, one is a write. */
export const WRITE_EVERY = 20;

/** What a good reply looks like, besides its status of 200. */
export interface Expected {
  /** Its body holds one of these. Replies are counted by which. */
  markers: string[];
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

const SCRIPT = fileURLToPath(new URL("verify.lua", import.meta.url));

export function saveCalls(server: Server, calls: Call[]): string {
  const file = join(tmpdir(), `${randomUUID()}.requests`);
  writeFileSync(file, calls.map((call) => rawRequest(server, call)).join("\f"));
  return file;
}

export async function runWrk(server: Server, traffic: Traffic, seconds: number): Promise<WrkResult> {
  const { picks, writes = "/dev/null", expected, connections } = traffic;
  const { markers, header = "", noHeader = "" } = expected;
  const flags = ["-t1", `-c${connections}`, `-d${seconds}`, "--timeout=10", `-s${SCRIPT}`, server.url];
  const args = [randomInt(2 ** 31), picks, writes, WRITE_EVERY, header, noHeader, ...markers].map(String);
  const running = promisify(execFile)("wrk", [...flags, "--", ...args], { timeout: (seconds + 20) * 1000 });
  const kill = (): void => void running.child.kill("SIGKILL");
  process.once("exit", kill);
  const { stdout } = await running.finally(() => process.off("exit", kill));
  return parseWrk(stdout);
}
