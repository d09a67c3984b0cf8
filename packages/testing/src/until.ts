import { setTimeout as sleep } from "node:timers/promises";

/** Waits for something that another process does. */
export async function until(what: string, isDone: () => boolean | Promise<boolean>, timeout = 30_000): Promise<void> {
  const giveUpAt = performance.now() + timeout;
  while (!(await isDone())) {
    if (performance.now() > giveUpAt) throw new Error(`Gave up waiting for ${what}`);
    await sleep(25);
  }
}
