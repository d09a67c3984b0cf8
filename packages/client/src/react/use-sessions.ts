import { useMemo, useSyncExternalStore } from "react";
import { LOADING_LIST, type SessionList, type SessionListState } from "../session-list.ts";
import type { Outputs, TenureClient } from "../types.ts";
import { type Envelope, inEnvelope } from "./envelope.ts";
import { useShared } from "./provider.tsx";

interface Actions {
  revokeSession(id: string): Promise<Envelope<Outputs["session"]["revoke"]>>;
  /** Keeps this session, unless given `false` or `{ keepCurrent: false }`. Anything else, such as a click, is ignored. */
  revokeAllSessions(options?: boolean | { keepCurrent?: boolean } | object): Promise<Envelope<RevokedAll>>;
  refresh(): Promise<void>;
}

type RevokedAll = Outputs["session"]["revokeAll"];

export type UseSessions = SessionListState & Actions;

/** The user's live sessions, this one first. The list changes by itself. */
export function useSessions(): UseSessions {
  const { watcher, list } = useShared();
  const subscribe = useMemo(() => (listener: () => void) => list.subscribe(listener), [list]);
  const actions = useMemo(() => actionsOn(watcher.client, list), [watcher, list]);
  const state = useSyncExternalStore(
    subscribe,
    () => list.state,
    () => LOADING_LIST,
  );
  return useMemo(() => ({ ...state, ...actions }), [state, actions]);
}

function actionsOn(client: TenureClient, list: SessionList): Actions {
  return {
    async revokeSession(sessionId) {
      const result = await inEnvelope(
        client.session.revoke.mutate({ sessionId }),
        () => "Session revoked successfully",
      );
      if (result.success || result.error.code === "SESSION_NOT_FOUND") list.remove(({ id }) => id === sessionId);
      return result;
    },

    async revokeAllSessions(options) {
      const keepCurrent =
        (options instanceof Object && "keepCurrent" in options ? options.keepCurrent : options) !== false;
      const result = await inEnvelope(
        client.session.revokeAll.mutate({ keepCurrent }),
        ({ revokedCount }) => `${revokedCount} ${revokedCount === 1 ? "session" : "sessions"} revoked successfully`,
      );
      if (result.success) list.remove(({ isCurrent }) => !(isCurrent && keepCurrent));
      return result;
    },

    refresh: () => list.load(),
  };
}
