import { availableParallelism } from "node:os";
import { performance } from "node:perf_hooks";
import { addressKey } from "../network/address.ts";
import { FairQueue } from "./fair-queue.ts";

const SPARE_CORES = availableParallelism() - 1;

/** It leaves a core to the event loop, and one of libuv's four threads to everything else. */
const queue = new FairQueue({ places: Math.min(3, Math.max(1, SPARE_CORES)), maxWaiting: 128, maxWait: 10_000 });

/** An event loop that works for more than this share of the time has requests waiting for it. */
const BUSY = 0.8;
/** The pause after a hash, as a multiple of the time that the hash took. */
const PAUSE_FACTOR = 2;
const LONGEST_PAUSE = 250;

/** Refuses a sign-in that would find the queue full, before it has cost any work in the database. */
export function requireRoomToHash(ipAddress: string | null): void {
  queue.requireRoom(addressKey(ipAddress));
}

/**
 * Runs one Argon2 computation when it is this address's turn.
 *
 * With a single core, hashing competes with the event loop that answers checks. While that loop is busy, the next
 * hash therefore waits for a moment. The caller's own answer is not delayed.
 */
export async function inTurn<Result>(ipAddress: string | null, compute: () => Promise<Result>): Promise<Result> {
  const leave = await queue.enter(addressKey(ipAddress));
  const before = performance.eventLoopUtilization();
  try {
    return await compute();
  } finally {
    const { active, idle, utilization } = performance.eventLoopUtilization(before);
    if (SPARE_CORES > 0 || utilization < BUSY) leave();
    else setTimeout(leave, Math.min(PAUSE_FACTOR * (active + idle), LONGEST_PAUSE));
  }
}
