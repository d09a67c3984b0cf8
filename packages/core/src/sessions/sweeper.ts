import type { Context } from "../context.ts";

/** Small, so that no batch holds a lock for long. */
const BATCH = 200;

/** Each call does one batch, and says whether more is waiting. Any number of nodes may sweep at once. */
export class Sweeper {
  constructor(private readonly context: Context) {}

  async expire(): Promise<boolean> {
    const { store, clock } = this.context;
    return (await store.sessions.expire({ limit: BATCH }, clock.now())) === BATCH;
  }

  purge(): Promise<boolean> {
    const { store, clock, policy } = this.context;
    const now = clock.now();
    return store.purge({ now, retainAfter: now - policy.retention * 1000, limit: BATCH });
  }
}
