// What the store keeps. Times are milliseconds since the epoch; `views.ts` has what callers see.

export const TRANSPORTS = ["cookie", "token", "jwt-cookie"] as const;
export type Transport = (typeof TRANSPORTS)[number];

export const SAME_SITES = ["strict", "lax"] as const;
export type SameSite = (typeof SAME_SITES)[number];

export const UPSTREAM_PROVIDERS = ["better-auth", "nextauth", "clerk", "authkit"] as const;
export type UpstreamProvider = (typeof UPSTREAM_PROVIDERS)[number];

export const PROVIDERS = ["password", "api", "oidc", ...UPSTREAM_PROVIDERS] as const;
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

/** A member of staff who acts as the user. */
export interface Actor {
  id: string;
  name: string | null;
}

export interface Location {
  /** An ISO 3166 code, such as `NO`. */
  country: string;
  region: string | null;
  city: string | null;
}

/** What an application keeps with a session. It is private to the backend. */
export type SessionData = Record<string, unknown>;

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
  /** When the user last proved who they are. */
  authenticatedAt: number;
  actor: Actor | null;
  /** When the browser registered a key for this session. */
  boundAt: number | null;
  location: Location | null;
  lastIpAddress: string | null;
  newDevice: boolean;
  newCountry: boolean;
}

export interface SessionRecord extends SessionFacts {
  /** The window that the session started with. `ttl` is shorter if the operator has shortened the setting since. */
  originalTtl: number;
  /** `null` follows the setting. */
  sameSite: SameSite | null;
  /** The public key of a device-bound session. */
  deviceKey: string | null;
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
  disabledAt: number | null;
}

export interface SessionWithUser {
  session: SessionRecord;
  /** For an exchanged session, the role, `mfaEnabled` and organizations are those of that exchange. */
  user: User;
  /** Present only when the check asked for it. */
  data?: SessionData | undefined;
}

/**
 * How much a check loads, so that it pays only for what its answer shows. `bare` leaves the user's organizations empty,
 * `user` loads them, and `data` also loads the session's data.
 */
export type Detail = "bare" | "user" | "data";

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
  /** Rises with each event of a session. */
  sequence: number;
  type: EventType;
  createdAt: number;
  session: SessionFacts;
  externalId: string | null;
  reason: RevokeReason | null;
}

export interface AuditRecord {
  id: string;
  createdAt: number;
  action: string;
  actor: string | null;
  target: string | null;
  detail: string | null;
  ipAddress: string | null;
}

export interface EndpointRecord {
  id: string;
  url: string;
  events: EventType[];
  sealedSecret: string;
  /** The secret before the last rotation, which also signs until its time is up. */
  previous: { sealedSecret: string; until: number } | null;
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
