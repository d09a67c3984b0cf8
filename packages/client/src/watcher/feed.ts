import { backoff } from "../backoff.ts";
import { isRefusal } from "../failure.ts";
import { canStream } from "../stream-link.ts";
import type { Tabs } from "../tabs.ts";
import type { TenureClient } from "../types.ts";

const POLL_INTERVAL = 30_000;

/** The leading tab's connection to the server. It uses `session.watch`, polls while that is down, and tells every tab. */
export class Feed {
  private sessionId: string | null = null;
  private subscription: { unsubscribe(): void } | undefined;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private poll: ReturnType<typeof setInterval> | undefined;
  private failures = 0;

  constructor(
    private readonly client: TenureClient,
    private readonly tabs: Tabs,
  ) {}

  /** A stream belongs to the session that opened it, so another session needs another stream. */
  follow(sessionId: string | null): void {
    if (sessionId === this.sessionId) return;
    this.sessionId = sessionId;
    this.failures = 0;
    this.close();
    this.setPolling(sessionId !== null);
    if (sessionId !== null && canStream()) this.open();
  }

  private open(): void {
    let isOpen = true;
    const onLost = (error?: unknown): void => {
      if (isOpen) this.reopenLater(error);
    };
    const subscription = this.client.session.watch.subscribe(undefined, {
      onData: (message) => {
        if (message.type === "ended") return this.tabs.tellAll(message);
        this.failures = 0;
        this.setPolling(false);
        // On "ready" too: anything may have happened while there was no stream.
        const mayHaveNewSession = message.type === "ready" || message.newSessionId !== undefined;
        this.tabs.tellAll({ type: "changed", mayHaveNewSession });
      },
      onError: onLost,
      onComplete: onLost,
      // The link would reconnect by itself, but at a fixed pace.
      onConnectionStateChange: ({ error }) => error && onLost(error),
    });
    this.subscription = {
      unsubscribe() {
        isOpen = false;
        subscription.unsubscribe();
      },
    };
  }

  private reopenLater(error: unknown): void {
    const wasLive = this.poll === undefined;
    this.close();
    this.setPolling(true);
    this.retry = setTimeout(() => this.open(), backoff(++this.failures, error));
    if (wasLive && !isRefusal(error)) this.tabs.tellAll({ type: "changed" });
  }

  private close(): void {
    clearTimeout(this.retry);
    this.subscription?.unsubscribe();
    this.subscription = undefined;
  }

  private setPolling(isOn: boolean): void {
    const prompt = (): void => this.tabs.tellAll({ type: "changed", mayHaveNewSession: true });
    if (isOn) this.poll ??= setInterval(prompt, POLL_INTERVAL);
    else {
      clearInterval(this.poll);
      this.poll = undefined;
    }
  }
}
