import { useEffect, useRef } from "react";
import type { SignOutReason } from "../types.ts";
import type { AutoRenew } from "../watcher/schedule.ts";
import type { Envelope } from "./envelope.ts";
import { useTenure } from "./provider.tsx";
import { useServerTime } from "./use-server-time.ts";
import { useSession } from "./use-session.ts";

export interface SessionExpiryOptions {
  /** Once for each expiry that comes near. */
  onWarning?: (warning: { secondsLeft: number; canRenew: boolean }) => void;
  /** Once the server has confirmed that the session is over, however it ended. */
  onExpired?: (reason: SignOutReason | null) => void;
  /** Left out, it is `"always"`, unless another hook or the dialog asks for less. */
  autoRenew?: AutoRenew;
}

export interface SessionExpiry {
  /** By the server's clock; `null` without a session. */
  secondsLeft: number | null;
  isExpiring: boolean;
  /** False once the session is at its absolute lifetime. */
  canRenew: boolean;
  willRenew: boolean;
  renew(): Promise<Envelope<void>>;
}

export function useSessionExpiry({ autoRenew, ...callbacks }: SessionExpiryOptions = {}): SessionExpiry {
  const watcher = useTenure();
  const state = useSession();
  const live = state.status === "signed-in" ? state : null;
  const now = useServerTime(live && 1_000);
  const secondsLeft = live && Math.max(0, Math.round((Date.parse(live.session.expiresAt) - now) / 1000));

  useEffect(() => autoRenew && watcher.setAutoRenew(autoRenew), [watcher, autoRenew]);

  const latest = useRef(callbacks);
  useEffect(() => {
    latest.current = callbacks;
  });

  // A ref, so that StrictMode's second run does not warn twice.
  const warnedOf = useRef<string | null>(null);
  useEffect(() => {
    if (!live?.isExpiring || warnedOf.current === live.session.expiresAt) return;
    warnedOf.current = live.session.expiresAt;
    latest.current.onWarning?.({ secondsLeft: secondsLeft ?? 0, canRenew: live.canRenew });
  }, [live, secondsLeft]);

  useEffect(() => {
    let wasLive = watcher.state.status === "signed-in";
    const notice = (): void => {
      const { status, reason } = watcher.state;
      const hasEnded = wasLive && status === "signed-out";
      wasLive = status === "signed-in";
      if (hasEnded) latest.current.onExpired?.(reason);
    };
    const unsubscribe = watcher.subscribe(notice);
    return () => {
      unsubscribe();
      // Inside <RequireSession>, the session's end unmounts this hook, perhaps before `onExpired` has been called.
      notice();
    };
  }, [watcher]);

  return {
    secondsLeft,
    isExpiring: live?.isExpiring ?? false,
    canRenew: live?.canRenew ?? false,
    willRenew: live?.willRenew ?? false,
    renew: state.renew,
  };
}
