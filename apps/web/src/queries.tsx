import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { failureOf } from "@tenure/client";
import { useSession, useTenure } from "@tenure/client/react";
import { type ReactElement, type ReactNode, useEffect, useState } from "react";

function createQueryClient(): QueryClient {
  // Always try the request. A browser that thinks it is offline may still reach a server on the local network.
  return new QueryClient({
    defaultOptions: {
      queries: {
        networkMode: "always",
        retry: (failures, error) => failures < 1 && failureOf(error).code === "UNAVAILABLE",
      },
      // A finished mutation holds a password or a secret, and is not kept.
      mutations: { networkMode: "always", gcTime: 0 },
    },
  });
}

/** Holds what the pages have read. It is read again when a session changes, or the server comes back. */
export function Queries({ children }: { children: ReactNode }): ReactElement {
  const watcher = useTenure();
  const { error } = useSession();
  const [client] = useState(createQueryClient);

  useEffect(
    () =>
      watcher.onSessionsChange(() => client.invalidateQueries({ refetchType: document.hidden ? "none" : "active" })),
    [watcher, client],
  );

  useEffect(() => {
    if (error === null) client.refetchQueries({ type: "active", predicate: ({ state }) => state.status === "error" });
  }, [error, client]);

  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
