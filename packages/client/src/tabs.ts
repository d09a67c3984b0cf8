import type { SignOutReason } from "./types.ts";

/** A message only prompts a tab to ask the server. It is never trusted, so it carries no session or credential. */
export type TabMessage =
  /** One of the user's sessions may have started, been extended or ended. */
  | { type: "changed"; mayHaveNewSession?: boolean }
  | { type: "ended"; reason: SignOutReason | null }
  /** A tab found that the cookie now belongs to this session. */
  | { type: "found"; sessionId: string }
  /** A call that swaps the credential for a new one is under way, or is over. */
  | { type: "swapping" | "swapped" }
  | { type: "active" }
  /** Asks the leader to renew the session, unless its expiry has moved on from this one. */
  | { type: "renew"; expiresAt: string }
  | { type: "claim" | "lead"; rank: number }
  | { type: "resign" };

type Listener = (message: TabMessage) => void;

/** Carries messages between everything that uses one credential: the tabs that share a cookie, or one client alone. */
export class Tabs {
  private readonly listeners = new Set<Listener>();
  private channel: BroadcastChannel | undefined;

  /** @param name The name that the tabs share, or `null` if there are no other tabs. */
  constructor(readonly name: string | null) {}

  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    if (this.name !== null && !this.channel) {
      this.channel = new BroadcastChannel(this.name);
      this.channel.onmessage = ({ data }: MessageEvent<TabMessage>) => this.deliver(data);
    }
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size > 0) return;
      this.channel?.close();
      this.channel = undefined;
    };
  }

  tellAll(message: TabMessage): void {
    this.tellOthers(message);
    this.deliver(message);
  }

  tellOthers(message: TabMessage): void {
    if (this.name === null) return;
    const channel = this.channel ?? new BroadcastChannel(this.name);
    channel.postMessage(message);
    if (channel !== this.channel) channel.close();
  }

  private deliver(message: TabMessage): void {
    for (const listener of [...this.listeners]) listener(message);
  }
}
