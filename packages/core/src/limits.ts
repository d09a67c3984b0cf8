import { TenureError } from "./errors.ts";
import type { Clock, LimitName, Policy } from "./policy.ts";
import type { LimitStore } from "./store.ts";

const WINDOW = 60_000;

/** Counts in the database, so that every route and every node draws on one count. */
export class Limits {
  constructor(
    private readonly store: LimitStore,
    private readonly clock: Clock,
    private readonly allowed: Policy["rateLimits"],
  ) {}

  /** Counts a call, and throws if it is one too many. */
  spend(name: LimitName, subject: string): Promise<void> {
    return this.admit(name, subject, 1);
  }

  /**
   * Counts only failures, so that many right passwords at once all pass. The verdict is withheld if the limit
   * was reached meanwhile, so that many wrong ones at once learn no more than they would one by one.
   */
  async guardPassword(subject: string, attempt: () => Promise<boolean>): Promise<boolean> {
    await this.admit("password", subject, 0);
    const isRight = await attempt();
    await this.admit("password", subject, isRight ? 0 : 1);
    return isRight;
  }

  private async admit(name: LimitName, subject: string, cost: 0 | 1): Promise<void> {
    if (!this.allowed) return;
    const now = this.clock.now();
    const { count, resetAt } = await this.store.add(`${name}:${subject}`, cost, { now, resetAt: now + WINDOW });
    if (count - cost < this.allowed[name]) return;
    const retryAfter = Math.ceil(Math.min(resetAt - now, WINDOW) / 1000);
    throw new TenureError("RATE_LIMITED", undefined, { retryAfter });
  }
}
