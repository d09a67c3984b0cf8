import type {
  AccountRecord,
  AuditRecord,
  DeliveryRecord,
  Detail,
  DeviceType,
  EndpointRecord,
  EventRecord,
  EventType,
  Page,
  PageRequest,
  Profile,
  Provider,
  RevokeReason,
  SessionData,
  SessionRecord,
  SessionWithUser,
  UpstreamProvider,
} from "./model.ts";
import type { ResetLinkStore } from "./reset-links/store.ts";
import type { SecondFactorRecord, SecondFactorStore } from "./second-factor/store.ts";

/**
 * What the rules ask of a database. Each operation is atomic, writes the events of its change in the same
 * transaction, and throws `UNAVAILABLE` when the database does not answer in time. An operation that is given an
 * `audit` entry stores it in that transaction too.
 */
export interface Store {
  sessions: SessionStore;
  users: UserStore;
  oidc: OidcStore;
  secondFactors: SecondFactorStore;
  resetLinks: ResetLinkStore;
  events: EventStore;
  audit: AuditStore;
  webhooks: WebhookStore;
  limits: LimitStore;
  /** Deletes up to `limit` rows of each kind that is of no more use, and says whether any may be left. */
  purge(cutoff: { retainAfter: number; now: number; limit: number }): Promise<boolean>;
  overview(window: { now: number; days: number[] }): Promise<OverviewRecord>;
  ping(): Promise<void>;
  /** Calls the listener after each commit through this store, with the users whose sessions changed. */
  onChange(listener: (userIds: string[]) => void): void;
}

export interface NewPasswordUser {
  email: string;
  name: string | null;
  /** An invited user has none yet. */
  passwordHash: string | null;
}

/** Says whose session to start, and what must still be true when it starts. */
export type Claim =
  /** Throws `EMAIL_TAKEN`. */
  | { kind: "sign-up"; user: NewPasswordUser }
  /**
   * Throws `INVALID_CREDENTIALS` unless the password is still the one that was verified, and `CODE_REQUIRED` if the
   * account has a second factor that was not passed.
   */
  | { kind: "password"; userId: string; passwordHash: string; passedSecondFactor?: boolean }
  /** Ends every other session. Throws if the caller's has ended or the password has changed meanwhile. */
  | { kind: "password-change"; userId: string; sessionId: string; passwordHash: string; newPasswordHash: string }
  /** Turns the second factor on, and ends every other session. Throws if the caller's has ended meanwhile. */
  | { kind: "enrolment"; userId: string; sessionId: string; factor: SecondFactorRecord }
  | { kind: "vouched"; profile: Profile }
  /** Replaces the session from an earlier exchange. Throws `SESSION_REVOKED` if this provider session is blocked. */
  | ({ kind: "exchange"; provider: UpstreamProvider; upstreamId: string; profile: Profile } & UpstreamAge)
  /** An OpenID provider need not name its session, and then there is nothing to replace or to bar. */
  | ({ kind: "exchange"; provider: "oidc"; upstreamId: string | null; profile: Profile } & UpstreamAge);

export interface UpstreamAge {
  /** When the user signed in at the provider, if the provider says so. */
  authenticatedAt?: number | undefined;
  /** The provider may give this session id to a later sign-in, so a sign-in after the bar lifts it. */
  isIdReusable?: boolean | undefined;
}

export interface SessionStart {
  claim: Claim;
  session: Omit<SessionRecord, "userId" | "newDevice" | "newCountry">;
  /** Sessions, of any user, that end as `replaced`. */
  replaces: string[];
  /** While cookies are device-bound, the sessions that the request holds with any proof that they need. */
  proved?: string[] | undefined;
  maxSessions: number;
  /** Merged over the data of the session that this one takes over from. */
  data?: SessionData | undefined;
  /** Its target becomes the user. */
  audit?: AuditRecord | undefined;
}

export interface Started extends SessionWithUser {
  data: SessionData;
  /** How many other sessions a password change or an enrolment ended. */
  revokedCount: number;
}

export interface Extension {
  id: string;
  now: number;
  expiresAt: number;
  /** Limits that are lower than the session's own. Only with these may `expiresAt` move back. */
  shortened?: { ttl: number; maxExpiresAt: number } | undefined;
  ipAddress?: string | null | undefined;
}

export interface Activity {
  /** Sessions whose `lastActiveAt` moves to `at`, unless it is already after `unlessAfter`. */
  seen: { sessions: { id: string; ipAddress: string | null }[]; at: number; unlessAfter: number };
  /** The token generations that clients have used. */
  used: { id: string; generation: number }[];
}

export type RevokeTarget =
  | { kind: "sessions"; ids: string[] }
  | { kind: "own"; userId: string; id: string }
  /** Also blocks the user's provider sessions from being exchanged again, except that of the kept session. */
  | { kind: "user"; userId: string; keepId: string | null }
  /** Also blocks this provider session from being exchanged, even if Tenure has never seen it. */
  | { kind: "upstream"; provider: UpstreamProvider | "oidc"; upstreamId: string };

/** What a stream needs to know of a session. It changes whenever the session is extended or bound. */
export interface SessionStamp {
  id: string;
  userId: string;
  expiresAt: number;
  extendedAt: number;
  isBound: boolean;
  /** It started on a new device or in a new country. */
  isNovel: boolean;
}

/** A run of event numbers, including both ends. */
export interface SeqRange {
  first: number;
  last: number;
}

export interface SessionStore {
  /** Answered by a query that is sent after this call: never from memory, never from one already under way. */
  find(id: string, detail?: Detail): Promise<SessionWithUser | undefined>;
  listLive(userId: string, now: number): Promise<SessionRecord[]>;
  /** Throws `USER_DISABLED`, besides what the claim may throw. */
  start(start: SessionStart): Promise<Started>;
  /** False if the session is no longer live. */
  extend(extension: Extension, charge?: Charge): Promise<boolean>;
  /** Moves on to the generation after this one. False if the session is no longer live, or is already past it. */
  rotate(extension: Extension & { generation: number }, charge?: Charge): Promise<boolean>;
  /** Merges into the session's data, and gives the result. `undefined` if the session is no longer live. */
  updateData(id: string, changes: SessionData, now: number): Promise<SessionData | undefined>;
  /** Stores the session's key. False if the session has ended or has a key already, which is never replaced. */
  bind(binding: { id: string; deviceKey: string; now: number }): Promise<boolean>;
  /** Only ever moves values forward, and leaves ended sessions alone. */
  recordActivity(activity: Activity): Promise<void>;
  /** Ends the live sessions among the target, and counts them. */
  revoke(
    target: RevokeTarget,
    reason: RevokeReason,
    now: number,
    alongside?: { charge?: Charge | undefined; audit?: AuditRecord },
  ): Promise<number>;
  /** Ends every session but one at once, by starting a new epoch. `finishRevokingEveryone` then writes their events. */
  revokeEveryone(keepId: string | null, now: number, audit: AuditRecord): Promise<void>;
  /** Records the end of up to `limit` sessions of an earlier epoch, and says whether any may be left. */
  finishRevokingEveryone(limit: number, now: number): Promise<boolean>;
  /** How many times everyone was revoked. */
  epoch(): Promise<number>;
  /** Records the end of sessions that have run out, and counts those that were due. */
  expire(which: { id: string } | { limit: number }, now: number): Promise<number>;
  /** Gives a stamp for each of these users' sessions whose end has not been recorded. */
  stampsOf(userIds: string[]): Promise<SessionStamp[]>;
  /** Up to `limit` of the sessions that started or were extended after this time. */
  extendedSince(time: number, limit: number): Promise<Pick<SessionStamp, "id" | "userId" | "extendedAt">[]>;
}

export type UserKey = { id: string } | { provider: Provider; subject: string };

export interface UserStore {
  find(key: UserKey): Promise<AccountRecord | undefined>;
  /** How the password accounts that this email names spell it, best match first. Only old data gives more than one. */
  findSpellings(email: string): Promise<string[]>;
  findPassword(email: string): Promise<{ userId: string; passwordHash: string } | undefined>;
  /** Newest first. `query` is the start of an email, or a whole id or external id. */
  search(query: string | undefined, page: PageRequest): Promise<Page<AccountRecord>>;
  /** Addresses from which the password account with this email recently signed in. Impersonations do not count. */
  signInAddresses(email: string): Promise<string[]>;
  /** Throws `EMAIL_TAKEN`. */
  create(user: NewPasswordUser & { isAdmin: boolean }, now: number, audit?: AuditRecord): Promise<AccountRecord>;
  update(userId: string, changes: Omit<Profile, "externalId">, audit?: AuditRecord): Promise<AccountRecord>;
  setAdmin(userId: string, isAdmin: boolean, how?: AccountChange): Promise<void>;
  /** Disabling also ends the user's sessions. */
  setDisabled(userId: string, isDisabled: boolean, now: number, how?: AccountChange): Promise<AccountRecord>;
  /** Ends the user's sessions, and counts them. */
  resetPassword(userId: string, passwordHash: string, now: number, audit?: AuditRecord): Promise<number>;
  /** Ends the user's sessions, and leaves nothing of the user but ids. A long history is left to `finishErasing`. */
  erase(userId: string, now: number, how?: AccountChange): Promise<void>;
  /** Erases a part of the history of a deleted user, and says whether more may be left. */
  finishErasing(now: number): Promise<boolean>;
}

export interface AccountChange {
  audit?: AuditRecord;
  /** Throws `FORBIDDEN` if the change would leave nobody who can administer. */
  mustLeaveAnAdmin?: boolean;
}

/** One session at the OpenID provider, which is then barred, or else the earlier sessions of one of its users. */
export type LogoutTarget = { upstreamId: string } | { subject: string; begunBefore: number };

export interface OidcStore {
  /** The OpenID accounts that have this email. A provider can give one email to several of its users. */
  findUsers(email: string): Promise<AccountRecord[]>;
  /** Uses up a logout token and ends the target's sessions. False, with nothing ended, if the token was used before. */
  logOut(token: { id: string; rememberUntil: number }, target: LogoutTarget, now: number): Promise<boolean>;
}

export type AuditFilter = Partial<Record<"action" | "actor" | "target", string | undefined>>;

export interface AuditStore {
  add(entry: AuditRecord): Promise<void>;
  /** Newest first. */
  list(filter: AuditFilter, page: PageRequest): Promise<Page<AuditRecord>>;
}

export interface EventStore {
  /** Newest first. */
  list(filter: { userId?: string; type?: EventType }, page: PageRequest): Promise<Page<EventRecord>>;
  /** The highest number among the events that are committed, or 0. */
  lastSeq(): Promise<number>;
  /** Whose events have these numbers. */
  usersIn(ranges: SeqRange[]): Promise<{ seq: number; userId: string }[]>;
}

export type Attempt = Pick<DeliveryRecord, "id" | "state" | "nextAttemptAt" | "lastStatus" | "lastError">;

export type SealedSecrets = Pick<EndpointRecord, "sealedSecret" | "previous">;

export interface WebhookStore {
  createEndpoint(endpoint: EndpointRecord, audit?: AuditRecord): Promise<void>;
  findEndpoint(id: string): Promise<EndpointRecord | undefined>;
  /** Oldest first. */
  listEndpoints(): Promise<EndpointRecord[]>;
  updateEndpoint(id: string, change: { disabledAt: number | null }, audit?: AuditRecord): Promise<void>;
  /** False, with nothing changed, if the endpoint's secret is no longer the one in `endpoint`. */
  replaceSecrets(endpoint: EndpointRecord, secrets: SealedSecrets, audit?: AuditRecord): Promise<boolean>;
  /** The endpoint is gone at once. If it has many deliveries, `purge` deletes them. */
  deleteEndpoint(id: string, now: number, audit?: AuditRecord): Promise<void>;
  /** Newest first. */
  listDeliveries(endpointId: string, page: PageRequest): Promise<Page<DeliveryRecord>>;
  /** Takes due deliveries and hides them from other nodes until `until`. If this node dies, another can then take them. */
  claim(claim: { endpointId: string; now: number; until: number; limit: number }): Promise<DeliveryRecord[]>;
  recordAttempts(attempts: Attempt[], now: number): Promise<void>;
  /** Makes a delivery due now. False if there is none. */
  requeue(id: string, now: number, audit?: AuditRecord): Promise<boolean>;
}

export interface Count {
  count: number;
  resetAt: number;
}

/** One call to count against a rate limit. */
export interface Charge {
  key: string;
  now: number;
  /** When the count runs out, if this call starts it. */
  resetAt: number;
  /** Is told the count with this call in it. If it throws, the write that came with the charge is not made. */
  admit(count: Count): void;
}

export interface LimitStore {
  add(charge: Charge): Promise<void>;
  /** Reads a count without writing. `undefined` if there is none, or it has run out. */
  peek(key: string, now: number): Promise<Count | undefined>;
}

export interface OverviewRecord {
  users: number;
  /** Sign-ins in the 24 hours from each of the asked times. */
  signIns: number[];
  /** Live sessions. */
  devices: { type: DeviceType; browser: string; os: string; count: number }[];
}
