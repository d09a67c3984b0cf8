import type { AppRouter } from "@tenure/api";
import type { TRPCLink } from "@trpc/client";
import { tap } from "@trpc/server/observable";
import { failureOf, isRefusal, signOutReasonOf } from "./failure.ts";
import type { Tabs } from "./tabs.ts";

const SWAPS = new Set(["auth.signUp", "auth.signIn", "auth.exchange", "auth.changePassword", "auth.totp.confirm"]);
const CHANGES = new Set(["session.renew", "session.revoke", "session.revokeAll", "auth.resetPassword"]);

/** Tells the watchers in every tab what a call did to the session, so that an application never has to. */
export function announceLink(tabs: Tabs): TRPCLink<AppRouter> {
  return () =>
    ({ op: { path }, op, next }) => {
      const swaps = SWAPS.has(path);
      if (swaps) tabs.tellAll({ type: "swapping" });
      return next(op).pipe(
        tap({
          next() {
            if (swaps) tabs.tellAll({ type: "swapped" });
            else if (CHANGES.has(path)) tabs.tellAll({ type: "changed" });
            else if (path === "auth.signOut") tabs.tellAll({ type: "ended", reason: "signed_out" });
          },
          error(error) {
            if (swaps) tabs.tellAll({ type: "swapped" });
            else if (refusesSession(error) && !op.context.isWatcher) {
              tabs.tellAll({ type: "ended", reason: signOutReasonOf(error) });
            }
          },
        }),
      );
    };
}

/** A dead reset link is a 401 too, and says nothing about the session of whoever opened it. */
function refusesSession(error: unknown): boolean {
  return isRefusal(error) && failureOf(error).code !== "INVALID_CREDENTIALS";
}
