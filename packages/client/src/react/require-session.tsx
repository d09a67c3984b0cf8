import type { ReactElement, ReactNode } from "react";
import type { SignOutReason } from "../types.ts";
import { signOutMessage } from "../wording.ts";
import { useStyles } from "./styles.ts";
import { useSession } from "./use-session.ts";

export interface RequireSessionProps {
  children?: ReactNode;
  /** Shown without a session: a sign-in form, say, or a redirect. */
  fallback?: ReactNode | ((reason: SignOutReason | null) => ReactNode);
  /** Where the default fallback's "Sign in" leads. This page's address is added as `next`. */
  signInUrl?: string;
  /** Shown until the server has answered. */
  loading?: ReactNode;
}

/**
 * Shows its children to someone who is signed in. An outage never counts as signed out.
 *
 * It protects nothing on the server. Children that a server renders are still sent to a visitor who is signed out.
 */
export function RequireSession({ children, fallback, signInUrl, loading }: RequireSessionProps): ReactNode {
  useStyles();
  const state = useSession();

  if (state.status === "signed-out") {
    if (fallback === undefined) return <SignedOut reason={state.reason} signInUrl={signInUrl} />;
    return typeof fallback === "function" ? fallback(state.reason) : fallback;
  }

  const waiting = loading === undefined ? <Waiting /> : loading;
  if (state.status === "loading") return state.error ? <Unreachable onRetry={state.check} /> : waiting;

  // Hidden and not unmounted, so that a half-written form survives a sleep.
  return (
    <>
      {state.isWaking && waiting}
      <div style={{ display: state.isWaking ? "none" : "contents" }}>{children}</div>
    </>
  );
}

function Waiting(): ReactElement {
  return (
    <div className="tenure tenure-gate" role="status">
      <span className="tenure-spinner" />
      <span className="tenure-unseen">Checking your session</span>
    </div>
  );
}

function Unreachable({ onRetry }: { onRetry: () => void }): ReactElement {
  return (
    <div className="tenure tenure-gate" role="alert">
      <p className="tenure-title">The server cannot be reached</p>
      <p className="tenure-muted">You have not been signed out. This page will load as soon as it can.</p>
      <button type="button" className="tenure-button" onClick={onRetry}>
        Try now
      </button>
    </div>
  );
}

function SignedOut({ reason, signInUrl }: { reason: SignOutReason | null; signInUrl?: string }): ReactElement {
  const url = signInUrl && new URL(signInUrl, document.baseURI);
  if (url) url.searchParams.set("next", location.href);
  return (
    <div className="tenure tenure-gate" role="status">
      <p className="tenure-title">Sign in to continue</p>
      {reason && <p className="tenure-muted">{signOutMessage(reason)}</p>}
      {url && (
        <a className="tenure-button tenure-primary" href={url.href}>
          Sign in
        </a>
      )}
    </div>
  );
}
