// What the store keeps. Times are milliseconds since the epoch; `views.ts` has what callers see.

export const TRANSPORTS = ["cookie", "token", "jwt-cookie"] as const;
export type Transport = (typeof TRANSPORTS)[number];

export const SAME_SITES = ["strict", "lax"] as const;
export type SameSite = (typeof SAME_SITES)[number];

export const UPSTREAM_PROVIDERS = ["better-auth", "nextauth", "clerk", "authkit"] as const;
export type UpstreamProvider = (typeof UPSTREAM_PROVIDERS)[number];

export const PROVIDERS = ["password", "api", ...UPSTREAM_PROVIDERS] as const;
export type Provider = (typeof PROVIDERS)[number];

export const REVOKE_REASONS = [
  "signed_out",
  "revoked",
  "revoked_all",
  "replaced",
  "evicted",
  "refresh_reuse",
  "password_changed",
  "admin",
  "provider",
  "user_deleted",
] as const;
export type RevokeReason = (typeof REVOKE_REASONS)[number];

export const END_REASONS = [...REVOKE_REASONS, "expired"] as const;
export type EndReason = (typeof END_REASONS)[number];

export const EVENT_TYPES = ["session.created", "session.refreshed", "session.revoked", "session.expired"] as const;
export type EventType = (typeof EVENT_TYPES)[number];

export const DEVICE_TYPES = ["desktop", "mobile", "tablet", "other", "unknown"] as const;
export type DeviceType = (typeof DEVICE_TYPES)[number];

export const DELIVERY_STATES = ["pending", "delivered", "failed"] as const;
export type DeliveryState = (typeof DELIVERY_STATES)[number];

export interface Device {
  type: DeviceType;
  browser: string;
  os: string;
}

/** The part of a session that may be shown, and that an event keeps a copy of. */
export interface SessionFacts {
  id: string;
  userId: string;
  provider: Provider;
  /** The window, in seconds. */
  ttl: number;
  createdAt: number;
  expiresAt: number;
  maxExpiresAt: number;
  lastActiveAt: number;
  ipAddress: string | null;
  userAgent: string | null;
  device: Device;
}

export interface SessionRecord extends SessionFacts {
  /** Mixed into every token's MAC, so that the secret alone cannot mint a session token. */
  salt: string;
  /** How many times the tokens were rotated. */
  generation: number;
  /** The newest generation of which a token has come back to Tenure. */
  usedGeneration: number;
  rotatedAt: number | null;
  /** The last sign-in, renew or refresh. */
  extendedAt: number;
  endReason: EndReason | null;
}

export interface User {
  id: string;
  externalId: string | null;
  email: string | null;
  name: string | null;
  role: string;
  isAdmin: boolean;
  mfaEnabled: boolean;
  organizations: { id: string; name: string; role: string }[];
}

/** A user, with what only an admin sees. */
export interface AccountRecord {
  user: User;
  provider: Provider;
  createdAt: number;
  lastSignInAt: number | null;
}

export interface SessionWithUser {
  session: SessionRecord;
  user: User;
}

/** A user as another login describes them. Fields left out keep their stored value. */
export interface Profile {
  externalId: string;
  email?: string | null;
  name?: string | null;
  role?: string;
  mfaEnabled?: boolean;
  organizations?: { externalId: string; name: string; role: string }[];
}

export interface EventRecord {
  id: string;
  type: EventType;
  createdAt: number;
  session: SessionFacts;
  externalId: string | null;
  reason: RevokeReason | null;
  newDevice: boolean | null;
}

export interface EndpointRecord {
  id: string;
  url: string;
  events: EventType[];
  sealedSecret: string;
  createdAt: number;
  disabledAt: number | null;
}

export interface DeliveryRecord {
  id: string;
  endpointId: string;
  event: EventRecord;
  state: DeliveryState;
  attempts: number;
  nextAttemptAt: number | null;
  lastAttemptAt: number | null;
  lastStatus: number | null;
  lastError: string | null;
}

export interface PageRequest {
  cursor?: string | null;
  limit: number;
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}
