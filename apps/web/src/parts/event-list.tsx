import type { UseInfiniteQueryResult } from "@tanstack/react-query";
import { deviceName, type Outputs } from "@tenure/client";
import { useServerTime } from "@tenure/client/react";
import type { ReactElement } from "react";
import { Icon, type IconName } from "./icon.tsx";
import { Empty, Loaded, More } from "./states.tsx";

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
  password_changed: "Signed out by a password change",
  admin: "Signed out by an administrator",
  provider: "Signed out by the sign-in provider",
  user_deleted: "Signed out as the account was deleted",
};

const DAY = new Intl.DateTimeFormat("en", { dateStyle: "full" });
const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: "short" });

/** Events under the day that they happened on, newest first. */
export function EventList({ query }: { query: UseInfiniteQueryResult<SessionEvent[]> }): ReactElement {
  const now = useServerTime(60_000);
  return (
    <Loaded query={query}>
      {(events) => (
        <>
          {events.length === 0 && (
            <Empty icon="clock" title="Nothing yet">
              Sign-ins and sign-outs will appear here.
            </Empty>
          )}
          {[...byDay(events, now)].map(([day, ofDay]) => (
            <div key={day}>
              <h3 className="day">{day}</h3>
              <ul>
                {ofDay.map((event) => (
                  <EventRow key={event.id} event={event} />
                ))}
              </ul>
            </div>
          ))}
          <More query={query} />
        </>
      )}
    </Loaded>
  );
}

function EventRow({ event: { type, timestamp, data } }: { event: SessionEvent }): ReactElement {
  const { icon, title } = KINDS[type];
  const tone = data.reason === "refresh_reuse" ? "danger" : data.newDevice ? "warning" : "";
  return (
    <li className="row">
      <span className={`tile ${tone}`}>
        <Icon name={icon} />
      </span>
      <div className="grow">
        <p className="row-title">
          <strong>{data.reason ? ENDINGS[data.reason] : title}</strong>{" "}
          {data.newDevice && <span className="badge warning">New device</span>}
        </p>
        <p className="muted">{[deviceName(data.session.device), data.session.ipAddress].filter(Boolean).join(" · ")}</p>
      </div>
      <time className="muted" dateTime={timestamp}>
        {TIME.format(new Date(timestamp))}
      </time>
    </li>
  );
}

function byDay(events: SessionEvent[], now: number): Map<string, SessionEvent[]> {
  const yesterday = new Date(now);
  yesterday.setDate(yesterday.getDate() - 1);
  const near = { [DAY.format(now)]: "Today", [DAY.format(yesterday)]: "Yesterday" };
  const days = new Map<string, SessionEvent[]>();
  for (const event of events) {
    const date = DAY.format(new Date(event.timestamp));
    const day = near[date] ?? date;
    days.set(day, [...(days.get(day) ?? []), event]);
  }
  return days;
}
