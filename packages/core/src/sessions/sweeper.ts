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

  /** Fails if the database has become read-only, which also makes the store look for the new primary. */
  checkDatabase(): Promise<void> {
    return this.context.store.ping();
  }

  finishRevokingEveryone(): Promise<boolean> {
    return this.context.store.sessions.finishRevokingEveryone(BATCH, this.context.clock.now());
  }

  finishErasing(): Promise<boolean> {
    return this.context.store.users.finishErasing(this.context.clock.now());
  }

  purge(): Promise<boolean> {
    const { store, clock, policy } = this.context;
    const now = clock.now();
    return store.purge({ now, retainAfter: now - policy.retention * 1000, limit: BATCH });
  }
}
