import { useMutation } from "@tanstack/react-query";
import { ImpersonationBanner, NewDeviceNotice, useSession, useTenure } from "@tenure/client/react";
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { useLocation } from "wouter";
import { Brand } from "../parts/brand.tsx";
import { Icon } from "../parts/icon.tsx";
import { ErrorNotice, Notice } from "../parts/notice.tsx";
import { Avatar, nameOf } from "../parts/person.tsx";
import { signInPath } from "../sign-in/sign-in-path.ts";
import { Navigation } from "./navigation.tsx";
import { TimeLeft } from "./time-left.tsx";

/** What surrounds every page of someone who is signed in. */
export function Shell({ children }: { children: ReactNode }): ReactElement | null {
  const watcher = useTenure();
  const { session, user, error } = useSession();
  const signOut = useMutation({ mutationFn: () => watcher.signOut() });
  const renew = useMutation({ mutationFn: () => watcher.renew() });

  // An earlier failure is cleared once the server answers again.
  const isReachable = error === null;
  useEffect(() => {
    if (!isReachable) return;
    renew.reset();
    signOut.reset();
  }, [isReachable, renew.reset, signOut.reset]);

  const main = useRef<HTMLElement>(null);
  const [path, navigate] = useLocation();
  const shownPath = useRef(path);
  // Behave like a full navigation: scroll to the top, and start a screen reader on the new page.
  useEffect(() => {
    if (shownPath.current === path) return;
    shownPath.current = path;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [path]);

  if (!session) return null;
  return (
    <div className="shell">
      <header className="masthead">
        <button type="button" className="button skip" onClick={() => main.current?.focus()}>
          Skip to content
        </button>
        <Brand />
        <Navigation isAdmin={user.isAdmin} />
        <TimeLeft onExtend={renew.mutate} isBusy={renew.isPending} />
        <div className="me">
          <Avatar user={user} />
          <div className="me-name">
            <strong>{nameOf(user)}</strong>
            {user.name && <span className="muted">{user.email}</span>}
          </div>
          <button type="button" className="button quiet" title="Sign out" onClick={() => signOut.mutate()}>
            <Icon name="leave" />
            <span className="unseen">Sign out</span>
          </button>
        </div>
      </header>
      <main ref={main} tabIndex={-1}>
        <ImpersonationBanner />
        {signOut.isError && <Notice tone="danger">Signing out failed, so you are still signed in. Try again.</Notice>}
        {error ? (
          <Notice tone="warning">
            {error}.{" "}
            {Date.parse(session.expiresAt) > watcher.now()
              ? "You are still signed in"
              : "Your session may have expired"}
            , and this page will catch up by itself.
          </Notice>
        ) : (
          <ErrorNotice error={renew.error} />
        )}
        <NewDeviceNotice
          onChangePassword={() => navigate("/account")}
          onReauthenticate={() => navigate(signInPath({ again: true }))}
        />
        {children}
      </main>
    </div>
  );
}
