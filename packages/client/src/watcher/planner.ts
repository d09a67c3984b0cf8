import type { Session } from "../types.ts";
import type { Renewer } from "./renewer.ts";
import { type AutoRenew, type Plan, planFor } from "./schedule.ts";

const STRICTEST_FIRST: AutoRenew[] = ["never", "when-active"];

/** Remembers what the schedule depends on: the server's time, the user's last activity and the `autoRenew` modes. */
export class Planner {
  private readonly limits = new Set<{ autoRenew: AutoRenew }>();
  private clockOffset = 0;
  private activeAt = Number.NEGATIVE_INFINITY;

  constructor(private readonly renewer: Renewer) {}

  /** The server's time, in milliseconds. */
  now(): number {
    return Date.now() + this.clockOffset;
  }

  setClock(serverTime: number): void {
    this.clockOffset = serverTime - Date.now();
    // Activity may have been noted while the clock was wrong, and it must not lie in the future.
    this.activeAt = Math.min(this.activeAt, serverTime);
  }

  noteActivity(at: number = this.now()): void {
    this.activeAt = at;
  }

  /** The mode applies until the returned function is called. */
  limitTo(autoRenew: AutoRenew): () => void {
    const limit = { autoRenew };
    this.limits.add(limit);
    return () => this.limits.delete(limit);
  }

  plan(session: Session, now: number = this.now()): Plan {
    const modes = Array.from(this.limits, ({ autoRenew }) => autoRenew);
    const strictest = STRICTEST_FIRST.find((mode) => modes.includes(mode)) ?? "always";
    const plan = planFor(session, now, strictest, this.activeAt);
    return { ...plan, willRenew: plan.willRenew && !this.renewer.isFailing(session) };
  }

  timeLeft({ expiresAt }: Session): number {
    return Date.parse(expiresAt) - this.now();
  }
}
