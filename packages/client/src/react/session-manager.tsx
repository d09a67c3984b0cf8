import { type ReactElement, useId, useRef, useState } from "react";
import type { Failure } from "../failure.ts";
import type { Session } from "../types.ts";
import { deviceName } from "../wording.ts";
import { ConfirmDialog } from "./confirm-dialog.tsx";
import type { Envelope } from "./envelope.ts";
import { Problem } from "./problem.tsx";
import { SessionRow } from "./session-row.tsx";
import { useStyles } from "./styles.ts";
import { useSessions } from "./use-sessions.ts";

export interface SessionManagerProps {
  /** Offered as "Sign in again" when the server wants a recent sign-in before it ends another session. */
  onReauthenticate?: () => void;
}

/** The user's devices, live, with a way to sign out each of the others or all of them. */
export function SessionManager({ onReauthenticate }: SessionManagerProps): ReactElement {
  useStyles();
  const { sessions, isLoading, error, revokeSession, revokeAllSessions, refresh } = useSessions();
  const [busyWith, setBusyWith] = useState<string | null>(null);
  const [isConfirming, setConfirming] = useState(false);
  const [outcome, setOutcome] = useState<{ done?: string; failure?: Failure }>({});
  const heading = useRef<HTMLHeadingElement>(null);
  const headingId = useId();
  const others = sessions.filter(({ isCurrent }) => !isCurrent).length;

  async function attempt(target: string, call: Promise<Envelope<unknown>>, done: string): Promise<void> {
    setBusyWith(target);
    setOutcome({});
    const result = await call;
    setBusyWith(null);
    if (!result.success && result.error.code !== "SESSION_NOT_FOUND") return setOutcome({ failure: result.error });
    setOutcome({ done });
    // The button that had the focus is gone.
    heading.current?.focus();
  }

  function signOut({ id, device }: Session): void {
    attempt(id, revokeSession(id), `${deviceName(device)} was signed out.`);
  }

  function signOutOthers(): void {
    setConfirming(false);
    attempt("others", revokeAllSessions(), "All other devices were signed out.");
  }

  return (
    <section className="tenure tenure-card" aria-labelledby={headingId} aria-busy={isLoading}>
      <div className="tenure-card-head">
        <h2 id={headingId} ref={heading} tabIndex={-1} className="tenure-name">
          {sessions.length === 0 ? "Active devices" : devices(sessions.length, "active")}
        </h2>
        {others > 0 && (
          <button type="button" className="tenure-button tenure-caution" onClick={() => setConfirming(true)}>
            Sign out all others
          </button>
        )}
      </div>

      {outcome.failure && (
        <Problem
          message={outcome.failure.message}
          label="Sign in again"
          onAct={outcome.failure.code === "REAUTHENTICATION_REQUIRED" ? onReauthenticate : undefined}
        />
      )}
      {error && !outcome.failure && (
        <Problem
          message={sessions.length > 0 ? `${error}. This list may be out of date` : error}
          label="Try again"
          onAct={refresh}
        />
      )}

      {isLoading && <div className="tenure-skeleton" />}
      <ul className="tenure-sessions">
        {sessions.map((session) => (
          <SessionRow
            key={session.id}
            session={session}
            isBusy={busyWith === session.id || busyWith === "others"}
            onSignOut={session.isCurrent ? undefined : () => signOut(session)}
          />
        ))}
      </ul>
      <p className="tenure-card-foot" role="status">
        {outcome.done ?? summary(isLoading, sessions.length)}
      </p>

      {isConfirming && (
        <ConfirmDialog
          title="Sign out all other devices?"
          confirmLabel="Sign them out"
          onConfirm={signOutOthers}
          onCancel={() => setConfirming(false)}
        >
          {devices(others, "other")} will lose access at once. You stay signed in here.
        </ConfirmDialog>
      )}
    </section>
  );
}

function devices(count: number, kind: string): string {
  return `${count} ${kind} ${count === 1 ? "device" : "devices"}`;
}

function summary(isLoading: boolean, count: number): string {
  if (isLoading) return "Loading your devices…";
  if (count === 0) return "No devices to show.";
  return count === 1 ? "You are not signed in anywhere else." : "A device that you sign out loses access at once.";
}
