// Someone else's application: another origin, no stylesheet, and React's development build under StrictMode.
import { createTenureClient } from "@tenure/client";
import { RequireSession, SessionManager, TenureProvider, useSessionExpiry, useSessions } from "@tenure/client/react";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";

const query = new URLSearchParams(location.search);
const url = query.get("tenure") ?? "";
const told: unknown[] = [];
Object.assign(window, { told });

function Hooks() {
  const { sessions, isLoading, error, revokeSession, revokeAllSessions, refresh } = useSessions();
  useSessionExpiry({
    autoRenew: query.has("never") ? "never" : undefined,
    onWarning: ({ canRenew }) => told.push({ warned: { canRenew } }),
    onExpired: (reason) => told.push({ expired: reason }),
  });
  const tell = async (result: Promise<unknown>) => told.push(await result);

  return (
    <>
      <output>{JSON.stringify({ count: sessions.length, isLoading, error })}</output>
      <button type="button" onClick={refresh}>
        Refresh
      </button>
      <button type="button" onClick={(event) => tell(revokeAllSessions(event))}>
        Revoke all
      </button>
      <button type="button" onClick={() => tell(revokeSession(sessions.at(-1)?.id ?? ""))}>
        Revoke last
      </button>
      <button type="button" onClick={() => tell(revokeSession("sess_unknown"))}>
        Revoke unknown
      </button>
    </>
  );
}

createRoot(document.body.appendChild(document.createElement("main"))).render(
  <StrictMode>
    <TenureProvider client={createTenureClient({ url })}>
      <RequireSession signInUrl={`${url}/sign-in`}>
        <Hooks />
        <SessionManager />
      </RequireSession>
    </TenureProvider>
  </StrictMode>,
);
