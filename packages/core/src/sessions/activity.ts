import type { SessionRecord } from "../model.ts";
import type { Visit } from "../network/visit.ts";
import type { SessionStore } from "../store.ts";

const ACTIVITY_INTERVAL = 60_000;
/** While the database takes no writes, further sessions go unnoted. Their next check notes them again. */
const MAX_WAITING = 100_000;

/** Gathers what checks have to write, so that no check waits for a write. */
export class ActivityLog {
  /** The address at which each session was last seen. */
  private seen = new Map<string, string | null>();
  private seenAt = 0;
  private used = new Map<string, number>();

  constructor(private readonly store: SessionStore) {}

  noteSeen(session: SessionRecord, visit: Visit, now: number): void {
    if (now - session.lastActiveAt < ACTIVITY_INTERVAL || this.seen.size >= MAX_WAITING) return;
    this.seen.set(session.id, visit.ipAddress);
    this.seenAt = now;
  }

  /** Records that the client received this generation. Using the previous refresh token then counts as reuse. */
  noteUsed(session: SessionRecord, generation: number): void {
    const used = Math.min(generation, session.generation);
    if (used > session.usedGeneration) this.keepUsed(session.id, used);
  }

  async flush(): Promise<void> {
    const { seen, seenAt, used } = this;
    if (seen.size === 0 && used.size === 0) return;
    this.seen = new Map();
    this.used = new Map();
    const sessions = Array.from(seen, ([id, ipAddress]) => ({ id, ipAddress }));
    try {
      await this.store.recordActivity({
        seen: { sessions, at: seenAt, unlessAfter: seenAt - ACTIVITY_INTERVAL },
        used: Array.from(used, ([id, generation]) => ({ id, generation })),
      });
    } catch (error) {
      for (const [id, ipAddress] of seen) {
        if (this.seen.size < MAX_WAITING && !this.seen.has(id)) this.seen.set(id, ipAddress);
      }
      for (const [id, generation] of used) this.keepUsed(id, generation);
      throw error;
    }
  }

  private keepUsed(id: string, generation: number): void {
    if (this.used.size < MAX_WAITING) this.used.set(id, Math.max(generation, this.used.get(id) ?? 0));
  }
}
