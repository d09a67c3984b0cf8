import type { TenureError } from "../errors.ts";
import type { EndReason } from "../model.ts";

export type WatchMessage =
  | { type: "ready" }
  /** `newSessionId` names a session that has just started on a new device or in a new country. */
  | { type: "changed"; newSessionId?: string }
  | { type: "ended"; reason: EndReason };

/** Holds what one open `watch` has not been sent yet. Changes are merged, so a slow reader builds up no queue. */
export class Stream {
  private fingerprint: string | undefined;
  private changed = false;
  /** The user's live sessions on a new device or in a new country, and those of them that are yet to be named. */
  private novelIds: readonly string[] = [];
  private unnamedIds: string[] = [];
  private last: WatchMessage | TenureError | "closed" | undefined;
  private wake = (): void => {};

  constructor(
    readonly sessionId: string,
    readonly openedAt: number,
  ) {}

  get isReady(): boolean {
    return this.fingerprint !== undefined;
  }

  /** The first fingerprint of the user's sessions makes the stream ready; each different one after it is a change. */
  observe(fingerprint: string, novelIds: readonly string[]): void {
    if (this.isReady) {
      this.unnamedIds = novelIds.filter((id) => this.unnamedIds.includes(id) || !this.novelIds.includes(id));
    }
    this.novelIds = novelIds;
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
      const newSessionId = this.unnamedIds.shift();
      // A message names one session, so sessions that started together get one each.
      this.changed = this.unnamedIds.length > 0;
      yield newSessionId ? { type: "changed", newSessionId } : { type: "changed" };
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
