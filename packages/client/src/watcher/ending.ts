import { signOutReasonOf } from "../failure.ts";
import type { SignOutReason, TenureClient } from "../types.ts";

/** A cookie's `Max-Age` is in whole seconds, so the browser may drop it a little before the session expires. */
const COOKIE_SLACK = 2_000;

/** Works out why a session is gone, which `session.get` does not say. */
export class Ending {
  private heard: SignOutReason | null = null;
  /** By this machine's clock. It is stored, in case the visitor comes back after the browser has dropped the cookie. */
  private expiresAt: number | null = null;
  private isFirstAnswer = true;

  constructor(
    private readonly client: TenureClient,
    private readonly storageKey: string | null,
  ) {}

  hear(reason: SignOutReason | null): void {
    this.heard ??= reason;
  }

  noteLive(millisecondsLeft: number): void {
    this.isFirstAnswer = false;
    this.expiresAt = Date.now() + millisecondsLeft;
    this.withStorage((key) => localStorage.setItem(key, String(this.expiresAt)));
  }

  /** Forgets the reason that was last reported, because it belongs to an earlier session. */
  forgetHeard(): void {
    this.heard = null;
  }

  noteEnded(): void {
    this.isFirstAnswer = false;
    this.expiresAt = null;
    this.withStorage((key) => localStorage.removeItem(key));
  }

  /** `null` if there was no session, or the reason is not known. */
  async reason(): Promise<SignOutReason | null> {
    const stored = this.isFirstAnswer && this.withStorage((key) => localStorage.getItem(key));
    const expiresAt = stored ? Number(stored) : this.expiresAt;
    if (expiresAt === null) return null;
    const told = this.heard ?? (await this.ask());
    return told ?? this.heard ?? (Date.now() >= expiresAt - COOKIE_SLACK ? "expired" : null);
  }

  /** Any call that needs a session is refused with the reason. This one has no rate limit. */
  private async ask(): Promise<SignOutReason | null> {
    try {
      await this.client.session.history.query({ limit: 1 }, { context: { isWatcher: true } });
      return null;
    } catch (error) {
      return signOutReasonOf(error);
    }
  }

  private withStorage<Result>(use: (key: string) => Result): Result | undefined {
    try {
      return this.storageKey === null ? undefined : use(this.storageKey);
    } catch {
      // Storage is blocked or full, which costs only the reason after a reload.
      return undefined;
    }
  }
}
