import type { TenureError } from "../errors.ts";
import type { EndReason } from "../model.ts";

export type WatchMessage = { type: "ready" } | { type: "changed" } | { type: "ended"; reason: EndReason };

/** What one open `watch` has yet to be told. Changes fold into one, so a slow reader holds no queue. */
export class Stream {
  private fingerprint: string | undefined;
  private changed = false;
  private last: WatchMessage | TenureError | "closed" | undefined;
  private wake = (): void => {};

  constructor(readonly sessionId: string) {}

  get isReady(): boolean {
    return this.fingerprint !== undefined;
  }

  /** The first fingerprint of the user's sessions makes the stream ready; each different one after it is a change. */
  observe(fingerprint: string): void {
    this.changed ||= this.isReady && fingerprint !== this.fingerprint;
    this.fingerprint = fingerprint;
    this.wake();
  }

  finish(last: WatchMessage | TenureError | "closed"): void {
    this.last ??= last;
    this.wake();
  }

  async *messages(): AsyncGenerator<WatchMessage, void> {
    await this.until(() => this.isReady);
    if (this.isReady) yield { type: "ready" };
    while (true) {
      await this.until(() => this.changed);
      if (this.last) break;
      this.changed = false;
      yield { type: "changed" };
    }
    if (this.last instanceof Error) throw this.last;
    if (this.last !== "closed") yield this.last;
  }

  private async until(condition: () => boolean): Promise<void> {
    while (!this.last && !condition()) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }
}
