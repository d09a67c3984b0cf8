import type { SignOutReason } from "@tenure/client";
import { type ReactElement, useEffect, useState } from "react";
import { Link, Redirect } from "wouter";
import { useOptions } from "../options.tsx";
import { Failed, Loading } from "../parts/states.tsx";
import { forgetTrips } from "./bounces.ts";
import { EntryCard } from "./entry-card.tsx";
import { applicationSignInUrl } from "./request.ts";
import { signInPath } from "./sign-in-path.ts";
import { useDeparture } from "./use-departure.ts";

/** Sends a visitor who is signed out to the application's sign-in page, or to Tenure's if there is none. */
export function SignedOut({ reason }: { reason: SignOutReason | null }): ReactElement {
  const options = useOptions();
  if (!options.data) {
    return (
      <main className="entry">
        {options.isError ? <Failed error={options.error} onRetry={options.refetch} /> : <Loading />}
      </main>
    );
  }
  // Whoever signs in after a deliberate sign-out may be someone else, and starts at the beginning.
  const comesBack = reason !== "signed_out";
  const { signInUrl } = options.data;
  if (signInUrl === null) return <Redirect to={comesBack ? signInPath() : "/sign-in"} replace />;
  return <ToApplication signInUrl={signInUrl} comesBack={comesBack} />;
}

function ToApplication({ signInUrl, comesBack }: { signInUrl: string; comesBack: boolean }): ReactElement {
  const [destination] = useState(() =>
    comesBack ? applicationSignInUrl(signInUrl, new URL(location.href)) : new URL(signInUrl),
  );
  // Trips are counted without `next`, which grows with each one if the setting names one of these pages.
  const isStuck = useDeparture(destination, signInUrl);

  if (!isStuck) {
    return (
      <EntryCard title="Please sign in" lead={`Taking you to ${destination.host}…`}>
        <Loading />
      </EntryCard>
    );
  }
  return (
    <EntryCard
      title="You are not signed in"
      lead={`The sign-in page at ${destination.host} keeps sending you back here without a session. Its administrator can check the cookie domain and TENURE_SIGN_IN_URL.`}
      footer={<Link href={signInPath()}>Sign in as an administrator</Link>}
    >
      <div className="form">
        <a className="button primary" href={destination.href}>
          Try again
        </a>
      </div>
    </EntryCard>
  );
}

/** A trip to the application's sign-in page that brought a session back was not part of a loop. */
export function useForgottenTrips(isSignedIn: boolean): void {
  const signInUrl = useOptions().data?.signInUrl;
  useEffect(() => {
    if (isSignedIn && signInUrl) forgetTrips(signInUrl);
  }, [isSignedIn, signInUrl]);
}
