import type { ReactElement } from "react";
import type { Session } from "../types.ts";
import { deviceName, placeName, relativeTime } from "../wording.ts";
import { DeviceIcon } from "./device-icon.tsx";
import { useStyles } from "./styles.ts";
import { useServerTime } from "./use-server-time.ts";

export interface SessionRowProps {
  session: Session;
  /** Without it the row has no button. */
  onSignOut?: () => void;
  isBusy?: boolean;
}

/** One session, as an item for a `<ul>`. */
export function SessionRow({ session, onSignOut, isBusy }: SessionRowProps): ReactElement {
  useStyles();
  const now = useServerTime(10_000);
  const name = deviceName(session.device);
  const { actor, ipAddress, lastIpAddress } = session;
  const origin = [placeName(session.location), ipAddress].filter(Boolean).join(" · ");
  const facts = [
    ["Signed in", session.createdAt, relativeTime(session.createdAt, now)],
    ["Last active", session.lastActiveAt, session.isCurrent ? "now" : relativeTime(session.lastActiveAt, now)],
    ["Expires", session.expiresAt, relativeTime(session.expiresAt, now, "future")],
  ] as const;

  return (
    <li className="tenure tenure-session" data-current={session.isCurrent || undefined}>
      <div className="tenure-session-layout">
        <DeviceIcon type={session.device.type} />
        <div className="tenure-device">
          <p className="tenure-name">
            <span>{name}</span> {session.isCurrent && <span className="tenure-badge">This device</span>}
            {session.deviceBound && (
              <span
                className="tenure-badge tenure-plain"
                title="A copy of this session's cookies stops working within minutes"
              >
                {" Device-bound"}
              </span>
            )}
            {actor && (
              <span className="tenure-badge tenure-warning">{` Impersonation by ${actor.name ?? actor.id}`}</span>
            )}
          </p>
          <p className="tenure-muted">{origin || "Unknown address"}</p>
          {lastIpAddress && lastIpAddress !== ipAddress && <p className="tenure-muted">Last seen at {lastIpAddress}</p>}
        </div>
        <dl className="tenure-facts">
          {facts.map(([label, time, text]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>
                <time dateTime={time} title={new Date(time).toLocaleString()}>
                  {text}
                </time>
              </dd>
            </div>
          ))}
        </dl>
        {onSignOut && (
          <button
            type="button"
            className="tenure-button"
            aria-label={`Sign out ${name}`}
            aria-disabled={isBusy}
            onClick={isBusy ? undefined : onSignOut}
          >
            Sign out
          </button>
        )}
      </div>
    </li>
  );
}
