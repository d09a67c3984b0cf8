import { useMemo, useSyncExternalStore } from "react";
import { LOADING, type SessionState } from "../watcher/state.ts";
import { type Envelope, inEnvelope } from "./envelope.ts";
import { useTenure } from "./provider.tsx";

export type UseSession = SessionState & {
  renew(): Promise<Envelope<void>>;
  signOut(): Promise<Envelope<void>>;
  /** Asks the server now. */
  check(): Promise<SessionState>;
};

export function useSession(): UseSession {
  const watcher = useTenure();
  const { subscribe, actions } = useMemo(
    () => ({
      subscribe: (listener: () => void) => watcher.subscribe(listener),
      actions: {
        renew: () => inEnvelope(watcher.renew()),
        signOut: () => inEnvelope(watcher.signOut()),
        check: () => watcher.check(),
      },
    }),
    [watcher],
  );
  const state = useSyncExternalStore(
    subscribe,
    () => watcher.state,
    () => LOADING,
  );
  return useMemo(() => ({ ...state, ...actions }), [state, actions]);
}
