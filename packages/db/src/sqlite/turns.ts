import { setTimeout as sleep } from "node:timers/promises";
import { DEADLINE, driverCode, overloaded, unavailable } from "../failures.ts";

const RETRY_PAUSE = 10;

/**
 * Runs work one piece at a time. Writes need this because they share a connection: one that was made while another
 * request's transaction is open would join it, and vanish if that rolled back.
 */
export class Turns {
  private tail: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  constructor(private readonly maxWaiting: number) {}

  run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.waiting >= this.maxWaiting) return Promise.reject(overloaded());
    this.waiting++;
    const giveUpAt = performance.now() + DEADLINE;
    const result = this.tail.then(() => whenUnlocked(work, giveUpAt)).finally(() => this.waiting--);
    this.tail = result.catch(() => {});
    return result;
  }

  async drained(): Promise<void> {
    await this.tail;
  }
}

/** Tries again while another process holds the write lock. Work whose time ran out in the queue is not started. */
async function whenUnlocked<Result>(work: () => Promise<Result>, giveUpAt: number): Promise<Result> {
  let cause: unknown = new Error("SQLite was busy with other work for too long");
  while (performance.now() < giveUpAt) {
    try {
      return await work();
    } catch (error) {
      if (!driverCode(error).startsWith("SQLITE_BUSY")) throw error;
      cause = error;
      await sleep(RETRY_PAUSE);
    }
  }
  throw unavailable(cause);
}
