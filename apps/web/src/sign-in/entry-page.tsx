import { type Session, signOutMessage } from "@tenure/client";
import { useSession } from "@tenure/client/react";
import { type ReactElement, useState } from "react";
import { Link, useSearch } from "wouter";
import { useOptions } from "../options.tsx";
import { Notice } from "../parts/notice.tsx";
import { Failed, Loading } from "../parts/states.tsx";
import { ApplicationLink } from "./application-link.tsx";
import { EntryCard } from "./entry-card.tsx";
import { EntryForm, type Mode } from "./entry-form.tsx";
import { Onward } from "./onward.tsx";
import { destinationOf, readRequest } from "./request.ts";
import { SignInChoices } from "./sign-in-choices.tsx";

/** In seconds. Forward auth does not renew sessions, so one this short would soon lock the visitor out. */
const SHORT_WINDOW = 3_600;

export function EntryPage({ mode }: { mode: Mode }): ReactElement {
  useSearch();
  const request = readRequest(location);
  const { status, session, user, reason, error } = useSession();
  const options = useOptions();

  // The session that the visitor came with. Any other was made since, here or in another tab, and is good enough.
  const [first, setFirst] = useState<Session | null>();
  if (first === undefined && status !== "loading") setFirst(session);
  const [isContent, setContent] = useState(false);

  if (!options.data || status === "loading") {
    return (
      <main className="entry">
        {options.isError ? <Failed error={options.error} onRetry={options.refetch} /> : <Loading />}
      </main>
    );
  }

  const destination = destinationOf(request.next, document.baseURI, options.data.origins);
  const isTooShort = request.remember && session !== null && session.ttl < SHORT_WINDOW;
  const signsInHere =
    (session?.provider === "password" && options.data.passwordLogin) ||
    (session?.provider === "oidc" && options.data.oidc !== null);
  const mustConfirm = session?.id === first?.id && (request.again || (signsInHere && isTooShort));
  if (session && (!mustConfirm || isContent)) return <Onward destination={destination} />;

  const linkTo = (path: string, text: string) => <Link href={path + location.search + location.hash}>{text}</Link>;
  const offline = error && <Notice tone="warning">{error}. Trying again…</Notice>;

  if (session) {
    const remember = request.remember || session.ttl >= SHORT_WINDOW;
    return (
      <EntryCard
        title="Confirm it’s you"
        lead={
          request.again
            ? "What you are about to do needs a recent sign-in."
            : `Your session lasts only minutes. Sign in again to stay signed in to ${destination.host}.`
        }
        footer={
          <button type="button" className="link" onClick={() => setContent(true)}>
            Continue without signing in again
          </button>
        }
      >
        {offline}
        {signsInHere && session.provider === "password" && (
          <EntryForm mode="sign-in" email={user.email} remember={remember} />
        )}
        {signsInHere && session.provider === "oidc" && (
          <SignInChoices destination={destination} remember={remember} again={request.again} />
        )}
        {!signsInHere && (
          <>
            <p className="muted">Sign in again in the application that brought you here, then come back.</p>
            <ApplicationLink destination={destination} />
          </>
        )}
      </EntryCard>
    );
  }

  if (mode === "sign-up") {
    const footer = <>Already have an account? {linkTo("/sign-in", "Sign in")}</>;
    return options.data.signUp ? (
      <EntryCard title="Create your account" footer={footer}>
        {offline}
        <EntryForm key={mode} mode={mode} remember={request.remember} />
      </EntryCard>
    ) : (
      <EntryCard title="Sign-up is closed" footer={footer}>
        <p className="muted">Ask an administrator of this server for an account.</p>
      </EntryCard>
    );
  }

  return (
    <EntryCard
      title="Sign in"
      lead={destination.origin === location.origin ? undefined : `to continue to ${destination.host}`}
      footer={options.data.signUp && <>New here? {linkTo("/sign-up", "Create an account")}</>}
    >
      {offline || (reason && <Notice tone="info">{signOutMessage(reason)}</Notice>)}
      <SignInChoices destination={destination} remember={request.remember} again={request.again}>
        {options.data.passwordLogin && <EntryForm key={mode} mode={mode} remember={request.remember} />}
      </SignInChoices>
      <ApplicationLink destination={destination} />
    </EntryCard>
  );
}
