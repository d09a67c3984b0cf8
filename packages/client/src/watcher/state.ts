import type { Session, SignOutReason, User } from "../types.ts";

interface Connection {
  /** Why the last check or renewal failed. The rest of the state is then the last that was known. */
  error: string | null;
}

export interface Loading extends Connection {
  status: "loading";
  session: null;
  user: null;
  reason: null;
}

interface SignedIn extends Connection {
  status: "signed-in";
  session: Session;
  user: User;
  reason: null;
  /** The warning has begun. */
  isExpiring: boolean;
  /** False once the session is at its absolute lifetime. */
  canRenew: boolean;
  /** Whether the watcher means to renew in time, so that nobody need be asked. */
  willRenew: boolean;
  /** The machine slept past the expiry, and the server has yet to say whether the session outlived it. */
  isWaking: boolean;
}

interface SignedOut extends Connection {
  status: "signed-out";
  session: null;
  user: null;
  reason: SignOutReason | null;
}

export type SessionState = Loading | SignedIn | SignedOut;

export const LOADING: Loading = { status: "loading", session: null, user: null, reason: null, error: null };
