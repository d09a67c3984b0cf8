import { setTimeout as sleep } from "node:timers/promises";
import { DEADLINE, driverCode, unavailable } from "../failures.ts";

const RETRY_PAUSE = 10;

/**
 * Runs writes one at a time. Prisma's adapter has a single connection, so a write made while another request's
 * transaction is open would join it, and vanish if that rolled back.
 */
export class WriteQueue {
  private tail: Promise<unknown> = Promise.resolve();

  run<Result>(write: () => Promise<Result>): Promise<Result> {
    const giveUpAt = performance.now() + DEADLINE;
    const result = this.tail.then(() => whenUnlocked(write, giveUpAt));
    this.tail = result.catch(() => {});
    return result;
  }

  async drained(): Promise<void> {
    await this.tail;
  }
}

/** Waits for another process's lock here, because SQLite's own busy timeout would block the event loop. */
async function whenUnlocked<Result>(write: () => Promise<Result>, giveUpAt: number): Promise<Result> {
  while (true) {
    try {
      return await write();
    } catch (error) {
      if (!driverCode(error).startsWith("SQLITE_BUSY")) throw error;
      if (performance.now() >= giveUpAt) throw unavailable(error);
      await sleep(RETRY_PAUSE);
    }
  }
}
