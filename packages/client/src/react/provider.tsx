import { createContext, type ReactElement, type ReactNode, useContext, useEffect, useMemo } from "react";
import { createTenureClient } from "../client.ts";
import { SessionList } from "../session-list.ts";
import type { TenureClient } from "../types.ts";
import { SessionWatcher } from "../watcher/watcher.ts";

export type TenureProviderProps = { children?: ReactNode } & (
  | { url: string; client?: undefined }
  | { client: TenureClient; url?: undefined }
);

interface Shared {
  watcher: SessionWatcher;
  list: SessionList;
}

const Context = createContext<Shared | null>(null);

/** Runs one watcher for everything beneath it. On a server it does nothing, and the session stays `"loading"`. */
export function TenureProvider({ url, client, children }: TenureProviderProps): ReactElement {
  const shared = useMemo(() => {
    const watcher = new SessionWatcher(client ?? createTenureClient({ url }));
    return { watcher, list: new SessionList(watcher) };
  }, [url, client]);

  useEffect(() => shared.watcher.start(), [shared]);
  return <Context.Provider value={shared}>{children}</Context.Provider>;
}

export function useShared(): Shared {
  const shared = useContext(Context);
  if (!shared) throw new Error("Tenure's hooks and components must be inside a <TenureProvider>");
  return shared;
}

/** The provider's watcher, whose `client` makes any other call. */
export function useTenure(): SessionWatcher {
  return useShared().watcher;
}
