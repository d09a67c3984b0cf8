import type { SessionRecord } from "../model.ts";
import type { SessionStore } from "../store.ts";

const ACTIVITY_INTERVAL = 60_000;

/** Gathers what checks have to write, so that no check waits for a write. */
export class ActivityLog {
  private seen = new Set<string>();
  private seenAt = 0;
  private used = new Map<string, number>();

  constructor(private readonly store: SessionStore) {}

  noteSeen(session: SessionRecord, now: number): void {
    if (now - session.lastActiveAt < ACTIVITY_INTERVAL) return;
    this.seen.add(session.id);
    this.seenAt = now;
  }

  /** From here on, the refresh token before this generation is reuse and no longer a lost answer. */
  noteUsed(session: SessionRecord, generation: number): void {
    if (generation > session.usedGeneration) this.keepUsed(session.id, generation);
  }

  async flush(): Promise<void> {
    const { seen, seenAt, used } = this;
    if (seen.size === 0 && used.size === 0) return;
    this.seen = new Set();
    this.used = new Map();
    try {
      await this.store.recordActivity({
        seen: { ids: [...seen], at: seenAt, unlessAfter: seenAt - ACTIVITY_INTERVAL },
        used: Array.from(used, ([id, generation]) => ({ id, generation })),
      });
    } catch (error) {
      for (const id of seen) this.seen.add(id);
      for (const [id, generation] of used) this.keepUsed(id, generation);
      throw error;
    }
  }

  private keepUsed(id: string, generation: number): void {
    this.used.set(id, Math.max(generation, this.used.get(id) ?? 0));
  }
}
