import type { EndReason, ErrorCode } from "@tenure/api";
import type { CheckResult } from "./checks.ts";
import { type Endings, untilNextPoll } from "./endings.ts";

const END_REASONS: Partial<Record<ErrorCode, EndReason>> = { SESSION_EXPIRED: "expired", SESSION_REVOKED: "revoked" };

/** Finds a request's session, waiting out any outage, and watches it until it ends. The result stops the watch. */
export function follow(
  firstCheck: Promise<CheckResult<unknown>>,
  checkAgain: () => Promise<CheckResult<unknown>>,
  endings: Endings,
  listener: (reason: EndReason) => void,
): () => void {
  let isStopped = false;
  let unwatch: (() => void) | undefined;

  async function run(): Promise<void> {
    const noteFailure = (error: unknown): undefined => endings.noteFailure(error);
    let result = await firstCheck.catch(noteFailure);
    while (!result && !isStopped) {
      await untilNextPoll();
      result = await checkAgain().catch(noteFailure);
    }
    if (!result || isStopped) return;
    // Through a promise, so that the listener runs in its own request's async context.
    const reason = await new Promise<EndReason>((resolve) => {
      if (result.valid) unwatch = endings.watch(result.session.id, resolve);
      else resolve(END_REASONS[result.reason] ?? "signed_out");
    });
    if (!isStopped) listener(reason);
  }

  void run();
  return () => {
    isStopped = true;
    unwatch?.();
  };
}
