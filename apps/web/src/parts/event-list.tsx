import type { UseInfiniteQueryResult } from "@tanstack/react-query";
import { deviceName, type Outputs, placeName } from "@tenure/client";
import type { ReactElement, ReactNode } from "react";
import { Icon, type IconName } from "./icon.tsx";
import { Empty } from "./states.tsx";
import { Timeline } from "./timeline.tsx";

type SessionEvent = Outputs["session"]["history"]["events"][number];

const KINDS: Record<SessionEvent["type"], { icon: IconName; title: string }> = {
  "session.created": { icon: "enter", title: "Signed in" },
  "session.refreshed": { icon: "rotate", title: "Tokens refreshed" },
  "session.revoked": { icon: "leave", title: "Signed out" },
  "session.expired": { icon: "clock", title: "Session expired" },
};

const ENDINGS: Record<NonNullable<SessionEvent["data"]["reason"]>, string> = {
  signed_out: "Signed out",
  revoked: "Signed out from the device list",
  revoked_all: "Signed out with all other devices",
  replaced: "Replaced by a new sign-in",
  evicted: "Signed out to make room for a new device",
  refresh_reuse: "Signed out after a token was used twice",
  password_changed: "Signed out by a password change or a new second factor",
  admin: "Signed out by an administrator",
  provider: "Signed out by the sign-in provider",
  user_deleted: "Signed out as the account was deleted",
};

export const EVENT_TYPES: SessionEvent["type"][] = [
  "session.created",
  "session.refreshed",
  "session.revoked",
  "session.expired",
];

export function titleOfEvent(type: SessionEvent["type"]): string {
  return KINDS[type].title;
}

const NOTHING_YET = (
  <Empty icon="clock" title="Nothing yet">
    Sign-ins and sign-outs will appear here.
  </Empty>
);

interface EventListProps {
  query: UseInfiniteQueryResult<SessionEvent[]>;
  /** For a list that holds the events of several users. */
  showUser?: (id: string) => ReactNode;
  empty?: ReactNode;
}

export function EventList({ query, showUser, empty = NOTHING_YET }: EventListProps): ReactElement {
  return (
    <Timeline query={query} empty={empty}>
      {(event) => <Summary event={event} user={showUser?.(event.data.user.id)} />}
    </Timeline>
  );
}

function Summary({ event: { type, data }, user }: { event: SessionEvent; user: ReactNode }): ReactElement {
  const { icon, title } = KINDS[type];
  const { device, location, ipAddress, actor } = data.session;
  const tone = data.reason === "refresh_reuse" ? "danger" : data.newDevice || data.newCountry ? "warning" : "";
  return (
    <>
      <span className={`tile ${tone}`}>
        <Icon name={icon} />
      </span>
      <div className="grow">
        <p className="row-title">
          <strong>{data.reason ? ENDINGS[data.reason] : title}</strong>{" "}
          {data.newDevice && <span className="badge warning">New device</span>}{" "}
          {data.newCountry && <span className="badge warning">New country</span>}{" "}
          {actor && <span className="badge warning">Impersonation by {actor.name ?? actor.id}</span>}
        </p>
        <p className="muted dotted">
          {user && <span>{user}</span>}
          <span>{[deviceName(device), placeName(location), ipAddress].filter(Boolean).join(" · ")}</span>
        </p>
      </div>
    </>
  );
}
