import type { TabMessage, Tabs } from "../tabs.ts";
import { onPageEvent } from "./page.ts";

const ROLL_CALL_INTERVAL = 5_000;
/** How long a leader has to answer a claim. */
const PATIENCE = 4_000;
/** The same, when there is probably no leader. */
const SHORT_PATIENCE = 1_000;

/**
 * Picks the one tab that holds the stream and renews.
 *
 * A Web Lock decides, and passes on at once when a tab closes. But a frozen tab keeps its lock, so the others claim the
 * lead every few seconds, and take it if no leader objects. Pages on plain http have no locks, and use claims alone.
 */
export class Election {
  isLeader = false;

  /** The lowest wins a tie. */
  private readonly rank = Date.now() + Math.random();
  private locks: LockManager | undefined;
  private ticket: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isClaiming = false;
  private stopListening: (() => void) | undefined;

  constructor(
    private readonly tabs: Tabs,
    private readonly onChange: () => void,
  ) {
    this.locks = tabs.name === null ? undefined : navigator.locks;
  }

  start(): () => void {
    const stops = [
      onPageEvent(["pagehide", "freeze"], () => this.withdraw()),
      onPageEvent(["pageshow", "resume"], () => this.stand()),
      () => this.withdraw(),
    ];
    this.stand();
    return () => {
      for (const stop of stops) stop();
    };
  }

  private stand(): void {
    if (this.stopListening) return;
    this.stopListening = this.tabs.listen((message) => this.hear(message));
    if (this.tabs.name === null) this.lead();
    else if (this.locks) this.follow();
    else this.claim(SHORT_PATIENCE);
  }

  private withdraw(): void {
    clearTimeout(this.timer);
    this.isClaiming = false;
    this.ticket?.abort();
    this.ticket = undefined;
    if (this.isLeader) this.tabs.tellOthers({ type: "resign" });
    this.stopListening?.();
    this.stopListening = undefined;
    this.setLeader(false);
  }

  private hear(message: TabMessage): void {
    if (message.type === "resign" && !this.isLeader && !this.locks) this.claim(SHORT_PATIENCE);
    if (message.type !== "claim" && message.type !== "lead") return;
    const isOutranked = message.rank < this.rank;

    if (!this.isLeader) {
      if (message.type === "lead" || (this.isClaiming && isOutranked)) this.follow();
    } else if (message.type === "claim" || (!this.locks && !isOutranked)) {
      this.tabs.tellOthers({ type: "lead", rank: this.rank });
    } else if (!this.locks) this.follow();
  }

  private follow(): void {
    clearTimeout(this.timer);
    this.isClaiming = false;
    this.timer = setTimeout(() => this.claim(PATIENCE), ROLL_CALL_INTERVAL);
    if (!this.ticket) this.requestLock(false);
    this.setLeader(false);
  }

  private claim(patience: number): void {
    clearTimeout(this.timer);
    this.isClaiming = true;
    this.timer = setTimeout(() => (this.locks ? this.requestLock(true) : this.lead()), patience);
    this.tabs.tellOthers({ type: "claim", rank: this.rank });
  }

  private lead(): void {
    clearTimeout(this.timer);
    this.isClaiming = false;
    // Repeat the claim, so that a leader that was frozen and the tab that replaced it find out about each other.
    if (!this.locks && this.tabs.name !== null) this.timer = setTimeout(() => this.lead(), ROLL_CALL_INTERVAL);
    this.tabs.tellOthers({ type: "lead", rank: this.rank });
    this.setLeader(true);
  }

  private requestLock(steal: boolean): void {
    if (!this.locks || this.tabs.name === null) return;
    this.ticket?.abort();
    this.ticket = new AbortController();
    const { signal } = this.ticket;
    let wasHeld = false;

    const hold = async (): Promise<void> => {
      if (signal.aborted) return;
      wasHeld = true;
      const released = new Promise((resolve) => signal.addEventListener("abort", resolve));
      this.lead();
      await released;
    };
    this.locks.request(this.tabs.name, steal ? { steal } : { signal }, hold).catch(() => {
      if (signal.aborted) return;
      // If the lock was never granted, this page may not use locks (storage may be blocked), so it uses claims instead.
      if (!wasHeld) return this.doWithoutLocks();
      this.ticket = undefined;
      this.follow();
    });
  }

  private doWithoutLocks(): void {
    this.locks = undefined;
    this.claim(SHORT_PATIENCE);
  }

  private setLeader(isLeader: boolean): void {
    if (isLeader === this.isLeader) return;
    this.isLeader = isLeader;
    this.onChange();
  }
}
