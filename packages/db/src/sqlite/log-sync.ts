import { open, realpath } from "node:fs/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import { unavailable } from "../failures.ts";

export interface LogSync {
  /** Resolves once everything committed before the call is on disk. */
  synced(): Promise<void>;
  close(): Promise<void>;
}

/**
 * Syncs the write-ahead log, as `synchronous = FULL` would after each commit. Here the wait for the disk is off the
 * event loop, where it holds up no check, and commits that come together share one sync.
 */
export async function openLogSync(file: string): Promise<LogSync> {
  // SQLite locks its other two files, so opening and closing this one is safe.
  const log = await open(`${await realpath(file)}-wal`, "r+");
  let last: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;

  /** A commit may join only a sync that has not begun. */
  async function sync(): Promise<void> {
    await last;
    await nextTurn();
    next = undefined;
    const syncing = log.datasync();
    last = syncing.catch(() => {});
    await syncing.catch((cause) => Promise.reject(unavailable(cause)));
  }

  return {
    synced() {
      next ??= sync();
      return next;
    },
    async close() {
      await next?.catch(() => {});
      await log.close();
    },
  };
}
