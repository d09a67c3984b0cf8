// What callers see. Times are ISO 8601 strings in UTC.
import type { Device, EventRecord, EventType, Page, Provider, RevokeReason, SessionFacts, User } from "./model.ts";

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
    reason?: RevokeReason;
    newDevice?: boolean;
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
}

export function iso(time: number): string {
  return new Date(time).toISOString();
}

export function isoOrNull(time: number | null): string | null {
  return time === null ? null : iso(time);
}

export function sessionView(session: SessionFacts, isCurrent: boolean): Session {
  return {
    id: session.id,
    userId: session.userId,
    createdAt: iso(session.createdAt),
    expiresAt: iso(session.expiresAt),
    lastActiveAt: iso(session.lastActiveAt),
    ttl: session.ttl,
    maxExpiresAt: iso(session.maxExpiresAt),
    ipAddress: session.ipAddress,
    userAgent: session.userAgent,
    device: session.device,
    provider: session.provider,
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
      ...(event.reason !== null && { reason: event.reason }),
      ...(event.newDevice !== null && { newDevice: event.newDevice }),
    },
  };
}

export function eventPageView({ items, nextCursor }: Page<EventRecord>): EventPage {
  return { events: items.map(eventView), nextCursor };
}
