import type { EndReason } from "@tenure/api";
import { SessionError } from "../errors.ts";
import type { Connection } from "./connection.ts";

type Listener = (reason: EndReason) => void;

/** Milliseconds between polls. It leaves room for a slow answer within the two seconds that are promised. */
const POLL_INTERVAL = 750;
const MAX_IDS = 1000;

/** Waits for the next poll, without keeping the process alive. */
export function untilNextPoll(): Promise<void> {
  // Outside Node, a timer is only a number.
  return new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL).unref?.());
}

/** Watches any number of sessions with one poll, because a user may have more sockets than Tenure allows streams. */
export class Endings {
  private readonly listeners = new Map<string, Set<Listener>>();
  private isPolling = false;
  private lastFault: string | undefined;

  constructor(private readonly connection: Connection) {}

  watch(sessionId: string, listener: Listener): () => void {
    const listeners = this.listeners.get(sessionId) ?? new Set();
    this.listeners.set(sessionId, listeners.add(listener));
    if (!this.isPolling) void this.pollWhileWatched();
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.listeners.delete(sessionId);
    };
  }

  /**
   * A failed call ends no session, and is made again. No caller is there to hear of a wrong key or URL, with which a
   * revoked session's sockets would stay open, so that is logged once. The connection logs outages itself.
   */
  noteFailure(error: unknown): undefined {
    if (!(error instanceof SessionError) || error.code !== "MISCONFIGURED" || error.message === this.lastFault) return;
    this.lastFault = error.message;
    console.error(`whenEnded cannot watch sessions: ${error.message}`);
  }

  private async pollWhileWatched(): Promise<void> {
    this.isPolling = true;
    while (this.listeners.size > 0) {
      await untilNextPoll();
      const ids = [...this.listeners.keys()];
      // Not awaited, so that one poll that hangs does not delay the news that the next one brings.
      while (ids.length > 0) void this.poll(ids.splice(0, MAX_IDS));
    }
    this.isPolling = false;
  }

  private async poll(sessionIds: string[]): Promise<void> {
    const answer = await this.connection
      .call<{ ended: { sessionId: string; reason: EndReason }[] }>({
        method: "POST",
        path: "/api/admin/sessions/status",
        body: JSON.stringify({ sessionIds }),
        isRepeatable: true,
        isBackground: true,
      })
      .catch((error) => this.noteFailure(error));
    if (answer) this.lastFault = undefined;

    for (const { sessionId, reason } of answer?.data.ended ?? []) {
      const listeners = this.listeners.get(sessionId);
      this.listeners.delete(sessionId);
      for (const listener of listeners ?? []) listener(reason);
      listeners?.clear();
    }
  }
}
