import { c as SignOutReason, i as Failure, l as TenureClient, n as SessionState, o as Outputs, r as AutoRenew, s as Session, t as SessionWatcher } from "./watcher-B9nUhGNx.js";
import { ReactElement, ReactNode } from "react";

//#region packages/client/src/react/confirm-dialog.d.ts
interface ConfirmDialogProps {
  title: string;
  children: ReactNode;
  confirmLabel: string;
  onConfirm: () => void;
  onCancel: () => void;
}
/** Asks before something that cannot be undone. It is open for as long as it is mounted. */
declare function ConfirmDialog({
  title,
  children,
  confirmLabel,
  onConfirm,
  onCancel
}: ConfirmDialogProps): ReactElement;
//#endregion
//#region packages/client/src/react/envelope.d.ts
/** As the envelope style of the REST API answers. */
type Envelope<Data> = {
  success: true;
  data: Data;
  message?: string;
} | {
  success: false;
  error: Pick<Failure, "code" | "message">;
};
//#endregion
//#region packages/client/src/session-list.d.ts
interface SessionListState {
  sessions: Session[];
  /** Until the first answer. Later loads keep the list in place. */
  isLoading: boolean;
  error: string | null;
}
//#endregion
//#region packages/client/src/react/provider.d.ts
type TenureProviderProps = {
  children?: ReactNode;
} & ({
  url: string;
  client?: undefined;
} | {
  client: TenureClient;
  url?: undefined;
});
/** Runs one watcher for everything beneath it. On a server it does nothing, and the session stays `"loading"`. */
declare function TenureProvider({
  url,
  client,
  children
}: TenureProviderProps): ReactElement;
/** The provider's watcher, whose `client` makes any other call. */
declare function useTenure(): SessionWatcher;
//#endregion
//#region packages/client/src/react/require-session.d.ts
interface RequireSessionProps {
  children?: ReactNode;
  /** Shown without a session: a sign-in form, say, or a redirect. */
  fallback?: ReactNode | ((reason: SignOutReason | null) => ReactNode);
  /** Where the default fallback's "Sign in" leads. This page's address is added as `next`. */
  signInUrl?: string;
  /** Shown until the server has answered. */
  loading?: ReactNode;
}
/** Shows its children to someone who is signed in. An outage never counts as signed out. */
declare function RequireSession({
  children,
  fallback,
  signInUrl,
  loading
}: RequireSessionProps): ReactNode;
//#endregion
//#region packages/client/src/react/session-expiry-dialog.d.ts
interface SessionExpiryDialogProps {
  /** `"when-active"` by default: someone at work is renewed in silence, and only someone idle is asked. */
  autoRenew?: AutoRenew;
}
/** Counts down to an expiry that nothing else is going to prevent. */
declare function SessionExpiryDialog({
  autoRenew
}: SessionExpiryDialogProps): ReactElement | null;
//#endregion
//#region packages/client/src/react/session-manager.d.ts
interface SessionManagerProps {
  /** Offered as "Sign in again" when the server wants a recent sign-in before it ends another session. */
  onReauthenticate?: () => void;
}
/** The user's devices, live, with a way to sign out each of the others or all of them. */
declare function SessionManager({
  onReauthenticate
}: SessionManagerProps): ReactElement;
//#endregion
//#region packages/client/src/react/session-row.d.ts
interface SessionRowProps {
  session: Session;
  /** Without it the row has no button. */
  onSignOut?: () => void;
  isBusy?: boolean;
}
/** One session, as an item for a `<ul>`. */
declare function SessionRow({
  session,
  onSignOut,
  isBusy
}: SessionRowProps): ReactElement;
//#endregion
//#region packages/client/src/react/use-server-time.d.ts
/** The server's time in milliseconds. The component renders again every `interval`, unless that is `null`. */
declare function useServerTime(interval: number | null): number;
//#endregion
//#region packages/client/src/react/use-session.d.ts
type UseSession = SessionState & {
  renew(): Promise<Envelope<void>>;
  signOut(): Promise<Envelope<void>>; /** Asks the server now. */
  check(): Promise<SessionState>;
};
declare function useSession(): UseSession;
//#endregion
//#region packages/client/src/react/use-session-expiry.d.ts
interface SessionExpiryOptions {
  /** Once for each expiry that comes near. */
  onWarning?: (warning: {
    secondsLeft: number;
    canRenew: boolean;
  }) => void;
  /** Once the server has confirmed that the session is over, however it ended. */
  onExpired?: (reason: SignOutReason | null) => void;
  /** Left out, it is `"always"`, unless another hook or the dialog asks for less. */
  autoRenew?: AutoRenew;
}
interface SessionExpiry {
  /** By the server's clock; `null` without a session. */
  secondsLeft: number | null;
  isExpiring: boolean;
  /** False once the session is at its absolute lifetime. */
  canRenew: boolean;
  willRenew: boolean;
  renew(): Promise<Envelope<void>>;
}
declare function useSessionExpiry({
  autoRenew,
  ...callbacks
}?: SessionExpiryOptions): SessionExpiry;
//#endregion
//#region packages/client/src/react/use-sessions.d.ts
interface Actions {
  revokeSession(id: string): Promise<Envelope<Outputs["session"]["revoke"]>>;
  /** Keeps this session, unless given `false` or `{ keepCurrent: false }`. Anything else, such as a click, is ignored. */
  revokeAllSessions(options?: boolean | {
    keepCurrent?: boolean;
  } | object): Promise<Envelope<RevokedAll>>;
  refresh(): Promise<void>;
}
type RevokedAll = Outputs["session"]["revokeAll"];
type UseSessions = SessionListState & Actions;
/** The user's live sessions, this one first. The list changes by itself. */
declare function useSessions(): UseSessions;
//#endregion
export { ConfirmDialog, type ConfirmDialogProps, type Envelope, RequireSession, type RequireSessionProps, type SessionExpiry, SessionExpiryDialog, type SessionExpiryDialogProps, type SessionExpiryOptions, SessionManager, type SessionManagerProps, SessionRow, type SessionRowProps, TenureProvider, type TenureProviderProps, type UseSession, type UseSessions, useServerTime, useSession, useSessionExpiry, useSessions, useTenure };