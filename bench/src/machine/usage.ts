// What a process uses, from Linux's /proc.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** /proc counts in hundredths of a second, whatever the kernel's own tick. */
const TICKS_PER_SECOND = 100;

/** User and system time of all threads. */
export function cpuSeconds(pid: number): number {
  const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return (Number(fields[11]) + Number(fields[12])) / TICKS_PER_SECOND;
}

function residentMegabytes(pid: number): number {
  const kibibytes = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1];
  return (Number(kibibytes) * 1024) / 1e6;
}

/** Does the work, and gives the most resident memory that the process was seen with meanwhile. */
export async function withPeakMemory<Result>(
  pid: number,
  work: () => Promise<Result>,
): Promise<{ result: Result; megabytes: number }> {
  const working = work();
  const done = working.then(() => true);
  let megabytes = 0;
  do megabytes = Math.max(megabytes, residentMegabytes(pid));
  while (!(await Promise.race([done, sleep(200, false)])));
  return { result: await working, megabytes };
}

/** Lets a server finish the requests that a load left behind, so that they do not count against the next. */
export async function untilIdle(pid: number): Promise<void> {
  for (let tries = 0; tries < 60; tries++) {
    const before = cpuSeconds(pid);
    await sleep(50);
    if (cpuSeconds(pid) - before < 0.015) return;
  }
}
