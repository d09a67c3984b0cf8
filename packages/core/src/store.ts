import type {
  AccountRecord,
  DeliveryRecord,
  DeviceType,
  EndpointRecord,
  EventRecord,
  EventType,
  Page,
  PageRequest,
  Profile,
  Provider,
  RevokeReason,
  SessionRecord,
  SessionWithUser,
  UpstreamProvider,
} from "./model.ts";

/**
 * What the rules ask of a database. Each operation is atomic, writes the events of its change in the same
 * transaction, and throws `UNAVAILABLE` when the database does not answer in time.
 */
export interface Store {
  sessions: SessionStore;
  users: UserStore;
  events: EventStore;
  webhooks: WebhookStore;
  limits: LimitStore;
  /** Deletes up to `limit` rows of each kind that is of no more use, and says whether any may be left. */
  purge(cutoff: { retainAfter: number; now: number; limit: number }): Promise<boolean>;
  overview(window: { now: number; days: number[] }): Promise<OverviewRecord>;
  ping(): Promise<void>;
  /** Hears, after each commit made through this store, whose sessions it changed. */
  onChange(listener: (userIds: string[]) => void): void;
}

export interface NewPasswordUser {
  email: string;
  name: string | null;
  passwordHash: string;
}

/** Whose session is to start, and what must hold as it does. */
export type Claim =
  /** Throws `EMAIL_TAKEN`. */
  | { kind: "sign-up"; user: NewPasswordUser }
  /** Throws `INVALID_CREDENTIALS` unless the password is still the one that was verified. */
  | { kind: "password"; userId: string; passwordHash: string }
  /** Ends every other session. Throws if the caller's has ended or the password has changed meanwhile. */
  | { kind: "password-change"; userId: string; sessionId: string; passwordHash: string; newPasswordHash: string }
  | { kind: "vouched"; profile: Profile }
  /** Replaces the upstream session's earlier one. Throws `SESSION_REVOKED` if it is barred. */
  | { kind: "exchange"; provider: UpstreamProvider; upstreamId: string; profile: Profile };

export interface SessionStart {
  claim: Claim;
  session: Omit<SessionRecord, "userId">;
  /** Sessions, of any user, that end as `replaced`. */
  replaces: string[];
  maxSessions: number;
}

export interface Started extends SessionWithUser {
  /** How many other sessions a password change ended. */
  revokedCount: number;
}

export interface Extension {
  id: string;
  now: number;
  expiresAt: number;
}

export interface Activity {
  /** Sessions whose `lastActiveAt` moves to `at`, unless it is already after `unlessAfter`. */
  seen: { ids: string[]; at: number; unlessAfter: number };
  /** Generations of which a token has come back. */
  used: { id: string; generation: number }[];
}

export type RevokeTarget =
  | { kind: "sessions"; ids: string[] }
  | { kind: "own"; userId: string; id: string }
  /** Also bars the user's upstream sessions, but for the kept one's. */
  | { kind: "user"; userId: string; keepId: string | null }
  /** Bars it, even if it was never seen. */
  | { kind: "upstream"; provider: UpstreamProvider; upstreamId: string };

/** Changes whenever its session starts, is extended or ends. */
export interface SessionStamp {
  id: string;
  userId: string;
  expiresAt: number;
  extendedAt: number;
  ended: boolean;
}

export interface SessionStore {
  /** Answered by a query that is sent after this call: never from memory, never from one already under way. */
  find(id: string): Promise<SessionWithUser | undefined>;
  listLive(userId: string, now: number): Promise<SessionRecord[]>;
  start(start: SessionStart): Promise<Started>;
  /** False if the session is no longer live. */
  extend(extension: Extension): Promise<boolean>;
  /** Moves on to the next generation. False if the session is no longer live, or no longer at `generation`. */
  rotate(extension: Extension & { generation: number }): Promise<boolean>;
  /** Only ever moves values forward, and leaves ended sessions alone. */
  recordActivity(activity: Activity): Promise<void>;
  /** Ends the live sessions among the target, and counts them. */
  revoke(target: RevokeTarget, reason: RevokeReason, now: number): Promise<number>;
  /** Records the end of sessions that have run out, and counts those that were due. */
  expire(which: { id: string } | { limit: number }, now: number): Promise<number>;
  /** Of these users' sessions whose end is not recorded. */
  stampsOf(userIds: string[]): Promise<SessionStamp[]>;
  /** Of every session that started, was extended or ended after this time. */
  stampsSince(time: number): Promise<SessionStamp[]>;
}

export type UserKey = { id: string } | { provider: Provider; subject: string };

export interface UserStore {
  find(key: UserKey): Promise<AccountRecord | undefined>;
  findPassword(email: string): Promise<{ userId: string; passwordHash: string } | undefined>;
  /** Newest first. `query` is the start of an email, or a whole id or external id. */
  search(query: string | undefined, page: PageRequest): Promise<Page<AccountRecord>>;
  /** Throws `EMAIL_TAKEN`. */
  create(user: NewPasswordUser & { isAdmin: boolean }, now: number): Promise<AccountRecord>;
  setAdmin(userId: string, isAdmin: boolean): Promise<void>;
  /** Ends the user's sessions, and counts them. */
  resetPassword(userId: string, passwordHash: string, now: number): Promise<number>;
  /** Ends the user's sessions, and leaves nothing of the user but ids. */
  erase(userId: string, now: number): Promise<void>;
}

export interface EventStore {
  /** Newest first. */
  list(filter: { userId?: string; type?: EventType }, page: PageRequest): Promise<Page<EventRecord>>;
}

export type Attempt = Pick<DeliveryRecord, "id" | "state" | "nextAttemptAt" | "lastStatus" | "lastError">;

export interface WebhookStore {
  createEndpoint(endpoint: EndpointRecord): Promise<void>;
  findEndpoint(id: string): Promise<EndpointRecord | undefined>;
  /** Oldest first. */
  listEndpoints(): Promise<EndpointRecord[]>;
  updateEndpoint(id: string, change: { sealedSecret: string } | { disabledAt: number | null }): Promise<void>;
  deleteEndpoint(id: string): Promise<void>;
  /** Newest first. */
  listDeliveries(endpointId: string, page: PageRequest): Promise<Page<DeliveryRecord>>;
  /** Takes due deliveries and hides them from other nodes until `until`, by when a node that died is given up on. */
  claim(claim: { endpointId: string; now: number; until: number; limit: number }): Promise<DeliveryRecord[]>;
  recordAttempts(attempts: Attempt[], now: number): Promise<void>;
  /** Makes a delivery due now. False if there is none. */
  requeue(id: string, now: number): Promise<boolean>;
}

export interface LimitStore {
  /** Adds `cost` to the key's count. A count that is zero or has run out starts anew, and lasts until `resetAt`. */
  add(key: string, cost: number, window: { now: number; resetAt: number }): Promise<{ count: number; resetAt: number }>;
}

export interface OverviewRecord {
  users: number;
  /** Sign-ins in the 24 hours from each of the asked times. */
  signIns: number[];
  /** Live sessions. */
  devices: { type: DeviceType; browser: string; os: string; count: number }[];
}
