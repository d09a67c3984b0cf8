import type { ReactElement } from "react";
import { Link, Redirect } from "wouter";
import { Loading } from "../parts/states.tsx";
import { EntryCard } from "./entry-card.tsx";
import { ownPathOf } from "./request.ts";
import { useDeparture } from "./use-departure.ts";

/** Sends someone who is signed in on to where they were going. */
export function Onward({ destination }: { destination: URL }): ReactElement {
  const ownPath = ownPathOf(destination, document.baseURI);
  return ownPath === null ? <Leave destination={destination} /> : <Redirect to={ownPath} replace />;
}

function Leave({ destination }: { destination: URL }): ReactElement {
  const isStuck = useDeparture(destination);

  if (!isStuck) {
    return (
      <EntryCard title="You are signed in" lead={`Taking you to ${destination.host}…`}>
        <Loading />
      </EntryCard>
    );
  }
  return (
    <EntryCard
      title="You are signed in, but…"
      lead={`${destination.host} keeps sending you back here, so it is not receiving your session. Its administrator can check the cookie domain.`}
    >
      <div className="form">
        <a className="button primary" href={destination.href}>
          Try again
        </a>
        <Link className="button" href="/">
          Go to your devices
        </Link>
      </div>
    </EntryCard>
  );
}
