import { TenureError } from "./errors.ts";
import { type Clock, type LimitName, MAX_COUNT_AHEAD, type Policy } from "./policy.ts";
import type { Charge, LimitStore } from "./store.ts";

const MINUTE = 60_000;
const MAX_REMEMBERED = 10_000;

/** A limit, and whose calls it counts. */
export type Counter = readonly [name: LimitName, subject: string];

/** Counts in the database, so that every route and every node draws on one count. */
export class Limits {
  /** Until when each count is known to be used up. A caller who is over a limit then causes no write. */
  private readonly usedUp = new Map<string, number>();

  constructor(
    private readonly store: LimitStore,
    private readonly clock: Clock,
    private readonly allowed: Policy["rateLimits"],
  ) {}

  /** Counts a call, and throws if it is one too many. */
  async spend(name: LimitName, subject: string): Promise<void> {
    const charge = this.charge(name, subject);
    if (charge) await this.store.add(charge);
  }

  /** For a write that counts its call in its own commit. Throws if the limit is already known to be used up. */
  charge(name: LimitName, subject: string): Charge | undefined {
    if (!this.allowed) return undefined;
    const allowed = this.allowed[name];
    const key = `${name}:${subject}`;
    const now = this.clock.now();
    const usedUpUntil = this.usedUp.get(key) ?? now;
    if (usedUpUntil > now && usedUpUntil <= now + MAX_COUNT_AHEAD) throw refusal(name, usedUpUntil - now);

    const admit: Charge["admit"] = ({ count, resetAt }) => {
      if (count >= allowed) this.remember(key, resetAt);
      if (count > allowed) throw refusal(name, resetAt - now);
    };
    return { key, now, resetAt: now + windowOf(name), admit };
  }

  /**
   * Counts only failures, so that many right passwords at once all pass. The verdict is withheld if a limit
   * was reached meanwhile, so that many wrong ones at once learn no more than they would one by one.
   */
  async guardPassword(counters: Counter[], attempt: () => Promise<boolean>): Promise<boolean> {
    await this.requireRoom(counters);
    const isRight = await attempt();
    if (isRight) await this.requireRoom(counters);
    else await Promise.all(counters.map((counter) => this.spend(...counter)));
    return isRight;
  }

  private async requireRoom(counters: Counter[]): Promise<void> {
    if (!this.allowed) return;
    for (const [name, subject] of counters) {
      const now = this.clock.now();
      const found = await this.store.peek(`${name}:${subject}`, now);
      if (found && found.count >= this.allowed[name]) throw refusal(name, found.resetAt - now);
    }
  }

  private remember(key: string, until: number): void {
    // Forgetting is safe: the database still has the count, and is asked once more.
    if (this.usedUp.size >= MAX_REMEMBERED) this.usedUp.clear();
    this.usedUp.set(key, until);
  }
}

function windowOf(name: LimitName): number {
  return name === "account" ? 60 * MINUTE : MINUTE;
}

function refusal(name: LimitName, wait: number): TenureError {
  return new TenureError("RATE_LIMITED", undefined, { retryAfter: Math.ceil(Math.min(wait, windowOf(name)) / 1000) });
}
