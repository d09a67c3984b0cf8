import type { TabMessage, Tabs } from "../tabs.ts";
import type { Session, TenureClient } from "../types.ts";
import { leadsFor } from "./schedule.ts";

/** How long to wait for another tab's sign-in. A tab that closes during one never reports that it has finished. */
const LONGEST_SWAP = 20_000;

/** Makes one renewal for all tabs, and keeps it out of the way of a sign-in. */
export class Renewer {
  private underWay: { done: Promise<boolean>; controller: AbortController } | undefined;
  private swapEndsAt = 0;
  private renewedFrom: string | undefined;
  private requestedFrom: string | undefined;
  private tries: { from: string; count: number } | undefined;
  private asked: { from: string; at: number } | undefined;

  constructor(
    private readonly client: TenureClient,
    private readonly tabs: Tabs,
  ) {}

  /** Whether some tab is signing in, so that the cookie is about to change. */
  get isSwapping(): boolean {
    return performance.now() < this.swapEndsAt;
  }

  hear(message: TabMessage): void {
    if (message.type === "renew") this.requestedFrom = message.expiresAt;
    if (message.type !== "swapping" && message.type !== "swapped") return;
    this.swapEndsAt = message.type === "swapping" ? performance.now() + LONGEST_SWAP : 0;
    // A late answer would put the old session's cookie over the new one. An aborted request sets none.
    this.underWay?.controller.abort();
  }

  isRequested({ expiresAt }: Session): boolean {
    return this.requestedFrom === expiresAt;
  }

  /** Two tries have not moved this expiry, so it is time to tell the user. */
  isFailing({ expiresAt }: Session): boolean {
    return this.tries?.from === expiresAt && this.tries.count >= 2;
  }

  /** Resolves to false if it was called off for a sign-in. */
  async renew(): Promise<boolean> {
    if (this.isSwapping) return false;
    if (!this.underWay) {
      const controller = new AbortController();
      const done = this.client.session.renew
        .mutate(undefined, { signal: controller.signal, context: { isWatcher: true } })
        .then(
          () => true,
          (error) => (controller.signal.aborted ? false : Promise.reject(error)),
        )
        .finally(() => {
          this.underWay = undefined;
        });
      this.underWay = { done, controller };
    }
    return this.underWay.done;
  }

  /** The leader renews. Another tab asks it to, and steps in only if nothing comes of that. */
  async renewInTurn(session: Session, now: number, isLeader: boolean): Promise<void> {
    const from = session.expiresAt;
    // Renew once for each expiry. If the browser did not keep the new cookie, trying again would loop.
    if (this.renewedFrom === from) return;

    if (!isLeader && this.asked?.from !== from) {
      this.asked = { from, at: now };
      this.tabs.tellOthers({ type: "renew", expiresAt: from });
    } else if (isLeader || now - (this.asked?.at ?? now) >= patienceFor(session)) {
      this.tries = { from, count: this.tries?.from === from ? this.tries.count + 1 : 1 };
      if (await this.renew()) this.renewedFrom = from;
    }
  }
}

/** How long a renewal that is due may be left to another tab. */
export function patienceFor(session: Session): number {
  return leadsFor(session).renew / 3;
}
