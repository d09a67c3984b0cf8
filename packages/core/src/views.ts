// What callers see. Times are ISO 8601 strings in UTC.
import type {
  Actor,
  Device,
  EventRecord,
  EventType,
  Location,
  Page,
  Provider,
  RevokeReason,
  SessionFacts,
  User,
} from "./model.ts";

export interface Session {
  id: string;
  userId: string;
  createdAt: string;
  expiresAt: string;
  lastActiveAt: string;
  /** The window, in seconds. */
  ttl: number;
  /** The absolute end, which no renew or refresh moves. */
  maxExpiresAt: string;
  ipAddress: string | null;
  userAgent: string | null;
  device: Device;
  provider: Provider;
  /** When the user last proved who they are. It is in 1970 if a provider's session is of unknown age. */
  authenticatedAt: string;
  /** The member of staff who acts as the user, or `null` for an ordinary session. */
  actor: Actor | null;
  /** Whether the session's cookie works only together with a key on the device. */
  deviceBound: boolean;
  /** Where the user signed in, if Tenure has a source for that. */
  location: Location | null;
  /** The address at `lastActiveAt`. */
  lastIpAddress: string | null;
  /** Whether the user had signed in before, but never with this browser and system. */
  newDevice: boolean;
  /** Whether the user had signed in from a known country before, but never from this one. */
  newCountry: boolean;
  isCurrent: boolean;
}

export interface SessionList {
  sessions: Session[];
  total: number;
}

export interface Tokens {
  token: string;
  expiresAt: string;
  refreshToken: string;
  accessToken: string;
  accessTokenExpiresAt: string;
}

export interface SignedIn {
  session: Session;
  user: User;
  tokens?: Tokens;
}

export interface SessionEvent {
  id: string;
  type: EventType;
  timestamp: string;
  data: {
    session: Omit<Session, "isCurrent">;
    user: { id: string; externalId: string | null };
    /** Rises with each event of the session, and may have gaps. */
    sequence: number;
    reason?: RevokeReason;
    newDevice?: boolean;
    newCountry?: boolean;
  };
}

export interface EventPage {
  events: SessionEvent[];
  nextCursor: string | null;
}

/** A body, and the `Set-Cookie` values that go with it. A call that throws has neither. */
export interface Answer<Body> {
  body: Body;
  setCookie: string[];
  /** Other headers for the reply. */
  headers?: Record<string, string> | undefined;
  /** Who signed in or out, for the log. No check has named them. */
  userId?: string | undefined;
}

export function iso(time: number): string {
  return new Date(time).toISOString();
}

export function isoOrNull(time: number | null): string | null {
  return time === null ? null : iso(time);
}

export function sessionView(session: SessionFacts, isCurrent: boolean): Session {
  const createdAt = iso(session.createdAt);
  return {
    id: session.id,
    userId: session.userId,
    createdAt,
    expiresAt: iso(session.expiresAt),
    lastActiveAt: iso(session.lastActiveAt),
    ttl: session.ttl,
    maxExpiresAt: iso(session.maxExpiresAt),
    ipAddress: session.ipAddress,
    userAgent: session.userAgent,
    device: session.device,
    provider: session.provider,
    authenticatedAt: session.authenticatedAt === session.createdAt ? createdAt : iso(session.authenticatedAt),
    actor: session.actor,
    deviceBound: session.boundAt !== null,
    location: session.location,
    lastIpAddress: session.lastIpAddress,
    newDevice: session.newDevice,
    newCountry: session.newCountry,
    isCurrent,
  };
}

/** The current session first, then the most recently active. */
export function sessionListView(records: SessionFacts[], currentId: string | null): SessionList {
  const sessions = records
    .toSorted((a, b) => Number(b.id === currentId) - Number(a.id === currentId) || byRecentActivity(a, b))
    .map((record) => sessionView(record, record.id === currentId));
  return { sessions, total: sessions.length };
}

export function byRecentActivity(a: SessionFacts, b: SessionFacts): number {
  return b.lastActiveAt - a.lastActiveAt || b.createdAt - a.createdAt;
}

export function eventView(event: EventRecord): SessionEvent {
  const { isCurrent: _, ...session } = sessionView(event.session, false);
  return {
    id: event.id,
    type: event.type,
    timestamp: iso(event.createdAt),
    data: {
      session,
      user: { id: session.userId, externalId: event.externalId },
      sequence: event.sequence,
      ...(event.reason !== null && { reason: event.reason }),
      ...(event.type === "session.created" && { newDevice: session.newDevice, newCountry: session.newCountry }),
    },
  };
}

export function eventPageView({ items, nextCursor }: Page<EventRecord>): EventPage {
  return { events: items.map(eventView), nextCursor };
}
