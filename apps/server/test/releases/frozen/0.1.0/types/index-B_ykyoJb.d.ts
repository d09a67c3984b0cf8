import { JSONWebKeySet } from "jose";

//#region packages/core/src/model.d.ts
declare const TRANSPORTS: readonly ["cookie", "token", "jwt-cookie"];
type Transport = (typeof TRANSPORTS)[number];
declare const UPSTREAM_PROVIDERS: readonly ["better-auth", "nextauth", "clerk", "authkit"];
type UpstreamProvider = (typeof UPSTREAM_PROVIDERS)[number];
declare const PROVIDERS: readonly ["password", "api", "better-auth", "nextauth", "clerk", "authkit"];
type Provider = (typeof PROVIDERS)[number];
declare const REVOKE_REASONS: readonly ["signed_out", "revoked", "revoked_all", "replaced", "evicted", "refresh_reuse", "password_changed", "admin", "provider", "user_deleted"];
type RevokeReason = (typeof REVOKE_REASONS)[number];
declare const END_REASONS: readonly ["signed_out", "revoked", "revoked_all", "replaced", "evicted", "refresh_reuse", "password_changed", "admin", "provider", "user_deleted", "expired"];
type EndReason = (typeof END_REASONS)[number];
declare const EVENT_TYPES: readonly ["session.created", "session.refreshed", "session.revoked", "session.expired"];
type EventType = (typeof EVENT_TYPES)[number];
declare const DEVICE_TYPES: readonly ["desktop", "mobile", "tablet", "other", "unknown"];
type DeviceType = (typeof DEVICE_TYPES)[number];
declare const DELIVERY_STATES: readonly ["pending", "delivered", "failed"];
type DeliveryState = (typeof DELIVERY_STATES)[number];
interface Device {
  type: DeviceType;
  browser: string;
  os: string;
}
/** The part of a session that may be shown, and that an event keeps a copy of. */
interface SessionFacts {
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
interface SessionRecord extends SessionFacts {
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
interface User {
  id: string;
  externalId: string | null;
  email: string | null;
  name: string | null;
  role: string;
  isAdmin: boolean;
  mfaEnabled: boolean;
  organizations: {
    id: string;
    name: string;
    role: string;
  }[];
}
/** A user, with what only an admin sees. */
interface AccountRecord {
  user: User;
  provider: Provider;
  createdAt: number;
  lastSignInAt: number | null;
}
interface SessionWithUser {
  session: SessionRecord;
  user: User;
}
/** A user as another login describes them. Fields left out keep their stored value. */
interface Profile {
  externalId: string;
  email?: string | null;
  name?: string | null;
  role?: string;
  mfaEnabled?: boolean;
  organizations?: {
    externalId: string;
    name: string;
    role: string;
  }[];
}
interface EventRecord {
  id: string;
  type: EventType;
  createdAt: number;
  session: SessionFacts;
  externalId: string | null;
  reason: RevokeReason | null;
  newDevice: boolean | null;
}
interface EndpointRecord {
  id: string;
  url: string;
  events: EventType[];
  sealedSecret: string;
  createdAt: number;
  disabledAt: number | null;
}
interface DeliveryRecord {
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
interface PageRequest {
  cursor?: string | null;
  limit: number;
}
interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}
//#endregion
//#region packages/core/src/network/device.d.ts
/** `Sec-CH-UA`, `Sec-CH-UA-Mobile` and `Sec-CH-UA-Platform`, which ua-parser-js 1.x does not read. */
interface ClientHints {
  brands?: string | undefined;
  mobile?: string | undefined;
  platform?: string | undefined;
}
//#endregion
//#region packages/core/src/network/visit.d.ts
/** What the rules need to know of a request. */
interface Visit {
  readonly bearer?: string | undefined;
  /** The whole `Cookie` header. */
  readonly cookie?: string | undefined;
  readonly ipAddress: string | null;
  readonly userAgent: string | null;
  readonly hints?: ClientHints;
}
type RequestHeaders = Readonly<Record<string, string | string[] | undefined>>;
//#endregion
//#region packages/core/src/policy.d.ts
interface Clock {
  /** Milliseconds since the epoch. */
  now(): number;
}
/** Calls allowed in a minute. */
declare const DEFAULT_RATE_LIMITS: {
  readonly list: 60;
  readonly refresh: 10;
  readonly revoke: 30;
  readonly renew: 60;
  readonly password: 10;
  readonly signIn: 100;
  readonly signUp: 20;
};
type LimitName = keyof typeof DEFAULT_RATE_LIMITS;
/** Everything that an operator can choose about the rules. Durations are seconds. */
interface Policy {
  /** With its base path, if any, and no trailing slash. */
  publicUrl: string;
  /** The first signs; all verify. */
  secrets: readonly [string, ...string[]];
  apiKeys: readonly string[];
  /** As `URL.origin` spells them. */
  allowedOrigins: readonly string[];
  /** Addresses or CIDRs. */
  trustedProxies: readonly string[];
  cookieName: string | null;
  cookieDomain: string | null;
  shortTtl: number;
  sessionTtl: number;
  maxLifetime: number;
  accessTtl: number;
  refreshGrace: number;
  maxSessions: number;
  ipBinding: "off" | "exact" | "subnet";
  deviceBinding: boolean;
  freshAge: number | null;
  signUp: boolean;
  /** `null` turns every limit off. */
  rateLimits: Readonly<Record<LimitName, number>> | null;
  retention: number;
  webhookAllowPrivate: boolean;
}
//#endregion
//#region packages/core/src/views.d.ts
interface Session {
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
interface SessionList {
  sessions: Session[];
  total: number;
}
interface Tokens {
  token: string;
  expiresAt: string;
  refreshToken: string;
  accessToken: string;
  accessTokenExpiresAt: string;
}
interface SignedIn {
  session: Session;
  user: User;
  tokens?: Tokens;
}
interface SessionEvent {
  id: string;
  type: EventType;
  timestamp: string;
  data: {
    session: Omit<Session, "isCurrent">;
    user: {
      id: string;
      externalId: string | null;
    };
    reason?: RevokeReason;
    newDevice?: boolean;
  };
}
interface EventPage {
  events: SessionEvent[];
  nextCursor: string | null;
}
/** A body, and the `Set-Cookie` values that go with it. A call that throws has neither. */
interface Answer<Body> {
  body: Body;
  setCookie: string[];
}
//#endregion
//#region packages/core/src/credentials/access-token.d.ts
interface AccessToken {
  token: string;
  expiresAt: number;
  /** Seconds. */
  lifetime: number;
}
interface AccessClaims {
  sessionId: string;
  generation: number;
  expiresAt: number;
}
declare class AccessTokens {
  private readonly policy;
  readonly keySet: JSONWebKeySet;
  private readonly signingKey;
  private readonly signingKeyId;
  private readonly publicKeys;
  constructor(policy: Pick<Policy, "secrets" | "publicUrl" | "accessTtl">);
  /** `gen` lets the first use of an access token show that the answer to a refresh arrived. */
  sign({
    session,
    user
  }: SessionWithUser, generation: number, now: number): Promise<AccessToken>;
  /** Reads an expired token too: only the session's row can say which refusal it deserves. */
  read(token: string): Promise<AccessClaims | undefined>;
  private publicKey;
}
//#endregion
//#region packages/core/src/credentials/cookies.d.ts
/** In the order in which they are tried. */
declare const COOKIE_SLOTS: readonly ["sealed", "refreshToken", "accessToken", "session_token"];
type CookieSlot = (typeof COOKIE_SLOTS)[number];
/** The application sets `session_token`, if anyone does. */
type OwnSlot = Exclude<CookieSlot, "session_token">;
/**
 * Every value under each name, as sent. Cookie libraries keep one value a name, so a stale cookie from a parent
 * domain would hide the good one.
 */
/** The names and attributes of Tenure's cookies. */
declare class Cookies {
  private readonly sealedName;
  private readonly secure;
  private readonly domain;
  constructor(policy: Pick<Policy, "publicUrl" | "cookieName" | "cookieDomain">);
  nameOf(slot: CookieSlot): string;
  set(slot: OwnSlot, value: string, maxAge: number): string;
  /** The usual cookie comes last, because curl 7.88 drops only the last one from a jar that it also reads. */
  clearAll(): string[];
}
//#endregion
//#region packages/core/src/credentials/opaque-token.d.ts
type OpaqueKind = "session" | "refresh";
/** Well-formed, but not to be believed before `isGenuine`. */
interface OpaqueToken {
  kind: OpaqueKind;
  sessionId: string;
  generation: number;
  mac: Uint8Array;
}
//#endregion
//#region packages/core/src/credentials/credentials.d.ts
/** Text that a request holds out as a credential, and where it came. */
interface Offer {
  source: "bearer" | CookieSlot;
  text: string;
}
/** An offer that could be read. */
type Credential = {
  sessionId: string;
  generation: number;
} & ({
  kind: "sealed";
  token: OpaqueToken;
  issuedAt: number;
} | {
  kind: "opaque";
  token: OpaqueToken;
} | {
  kind: "access";
  expiresAt: number;
});
/** Issues and reads every kind of credential. It knows nothing of whether a session is live. */
declare class Credentials {
  readonly cookies: Cookies;
  readonly accessTokens: AccessTokens;
  private readonly tokenKeys;
  private readonly cookieKeys;
  constructor(policy: Policy);
  /** A Bearer header decides alone. */
  offersOf(visit: Visit): Offer[];
  cookieOffersOf(visit: Visit): Offer[];
  /** Each source takes only its own kinds, so a token of one kind offered as another is not read at all. */
  read({
    source,
    text
  }: Offer): Credential | undefined | Promise<Credential | undefined>;
  belongsTo(credential: Credential, session: SessionRecord): boolean;
  tokens(found: SessionWithUser, generation: number, now: number): Promise<Tokens>;
  /** Tokens are derived anew rather than copied, which moves a renewed cookie over to the newest secret. */
  setCookie(transport: Transport, found: SessionWithUser, generation: number, now: number): Promise<string[]>;
  accessCookie(found: SessionWithUser, generation: number, now: number): Promise<string>;
  private readSealed;
  private readAccess;
}
//#endregion
//#region packages/core/src/store.d.ts
/**
 * What the rules ask of a database. Each operation is atomic, writes the events of its change in the same
 * transaction, and throws `UNAVAILABLE` when the database does not answer in time.
 */
interface Store {
  sessions: SessionStore;
  users: UserStore;
  events: EventStore;
  webhooks: WebhookStore;
  limits: LimitStore;
  /** Deletes up to `limit` rows of each kind that is of no more use, and says whether any may be left. */
  purge(cutoff: {
    retainAfter: number;
    now: number;
    limit: number;
  }): Promise<boolean>;
  overview(window: {
    now: number;
    days: number[];
  }): Promise<OverviewRecord>;
  ping(): Promise<void>;
  /** Hears, after each commit made through this store, whose sessions it changed. */
  onChange(listener: (userIds: string[]) => void): void;
}
interface NewPasswordUser {
  email: string;
  name: string | null;
  passwordHash: string;
}
/** Whose session is to start, and what must hold as it does. */
type Claim = /** Throws `EMAIL_TAKEN`. */{
  kind: "sign-up";
  user: NewPasswordUser;
} /** Throws `INVALID_CREDENTIALS` unless the password is still the one that was verified. */ | {
  kind: "password";
  userId: string;
  passwordHash: string;
} /** Ends every other session. Throws if the caller's has ended or the password has changed meanwhile. */ | {
  kind: "password-change";
  userId: string;
  sessionId: string;
  passwordHash: string;
  newPasswordHash: string;
} | {
  kind: "vouched";
  profile: Profile;
} /** Replaces the upstream session's earlier one. Throws `SESSION_REVOKED` if it is barred. */ | {
  kind: "exchange";
  provider: UpstreamProvider;
  upstreamId: string;
  profile: Profile;
};
interface SessionStart {
  claim: Claim;
  session: Omit<SessionRecord, "userId">;
  /** Sessions, of any user, that end as `replaced`. */
  replaces: string[];
  maxSessions: number;
}
interface Started extends SessionWithUser {
  /** How many other sessions a password change ended. */
  revokedCount: number;
}
interface Extension {
  id: string;
  now: number;
  expiresAt: number;
}
interface Activity {
  /** Sessions whose `lastActiveAt` moves to `at`, unless it is already after `unlessAfter`. */
  seen: {
    ids: string[];
    at: number;
    unlessAfter: number;
  };
  /** Generations of which a token has come back. */
  used: {
    id: string;
    generation: number;
  }[];
}
type RevokeTarget = {
  kind: "sessions";
  ids: string[];
} | {
  kind: "own";
  userId: string;
  id: string;
} /** Also bars the user's upstream sessions, but for the kept one's. */ | {
  kind: "user";
  userId: string;
  keepId: string | null;
} /** Bars it, even if it was never seen. */ | {
  kind: "upstream";
  provider: UpstreamProvider;
  upstreamId: string;
};
/** Changes whenever its session starts, is extended or ends. */
interface SessionStamp {
  id: string;
  userId: string;
  expiresAt: number;
  extendedAt: number;
  ended: boolean;
}
interface SessionStore {
  /** Answered by a query that is sent after this call: never from memory, never from one already under way. */
  find(id: string): Promise<SessionWithUser | undefined>;
  listLive(userId: string, now: number): Promise<SessionRecord[]>;
  start(start: SessionStart): Promise<Started>;
  /** False if the session is no longer live. */
  extend(extension: Extension): Promise<boolean>;
  /** Moves on to the next generation. False if the session is no longer live, or no longer at `generation`. */
  rotate(extension: Extension & {
    generation: number;
  }): Promise<boolean>;
  /** Only ever moves values forward, and leaves ended sessions alone. */
  recordActivity(activity: Activity): Promise<void>;
  /** Ends the live sessions among the target, and counts them. */
  revoke(target: RevokeTarget, reason: RevokeReason, now: number): Promise<number>;
  /** Records the end of sessions that have run out, and counts those that were due. */
  expire(which: {
    id: string;
  } | {
    limit: number;
  }, now: number): Promise<number>;
  /** Of these users' sessions whose end is not recorded. */
  stampsOf(userIds: string[]): Promise<SessionStamp[]>;
  /** Of every session that started, was extended or ended after this time. */
  stampsSince(time: number): Promise<SessionStamp[]>;
}
type UserKey = {
  id: string;
} | {
  provider: Provider;
  subject: string;
};
interface UserStore {
  find(key: UserKey): Promise<AccountRecord | undefined>;
  findPassword(email: string): Promise<{
    userId: string;
    passwordHash: string;
  } | undefined>;
  /** Newest first. `query` is the start of an email, or a whole id or external id. */
  search(query: string | undefined, page: PageRequest): Promise<Page<AccountRecord>>;
  /** Throws `EMAIL_TAKEN`. */
  create(user: NewPasswordUser & {
    isAdmin: boolean;
  }, now: number): Promise<AccountRecord>;
  setAdmin(userId: string, isAdmin: boolean): Promise<void>;
  /** Ends the user's sessions, and counts them. */
  resetPassword(userId: string, passwordHash: string, now: number): Promise<number>;
  /** Ends the user's sessions, and leaves nothing of the user but ids. */
  erase(userId: string, now: number): Promise<void>;
}
interface EventStore {
  /** Newest first. */
  list(filter: {
    userId?: string;
    type?: EventType;
  }, page: PageRequest): Promise<Page<EventRecord>>;
}
type Attempt = Pick<DeliveryRecord, "id" | "state" | "nextAttemptAt" | "lastStatus" | "lastError">;
interface WebhookStore {
  createEndpoint(endpoint: EndpointRecord): Promise<void>;
  findEndpoint(id: string): Promise<EndpointRecord | undefined>;
  /** Oldest first. */
  listEndpoints(): Promise<EndpointRecord[]>;
  updateEndpoint(id: string, change: {
    sealedSecret: string;
  } | {
    disabledAt: number | null;
  }): Promise<void>;
  deleteEndpoint(id: string): Promise<void>;
  /** Newest first. */
  listDeliveries(endpointId: string, page: PageRequest): Promise<Page<DeliveryRecord>>;
  /** Takes due deliveries and hides them from other nodes until `until`, by when a node that died is given up on. */
  claim(claim: {
    endpointId: string;
    now: number;
    until: number;
    limit: number;
  }): Promise<DeliveryRecord[]>;
  recordAttempts(attempts: Attempt[], now: number): Promise<void>;
  /** Makes a delivery due now. False if there is none. */
  requeue(id: string, now: number): Promise<boolean>;
}
interface LimitStore {
  /** Adds `cost` to the key's count. A count that is zero or has run out starts anew, and lasts until `resetAt`. */
  add(key: string, cost: number, window: {
    now: number;
    resetAt: number;
  }): Promise<{
    count: number;
    resetAt: number;
  }>;
}
interface OverviewRecord {
  users: number;
  /** Sign-ins in the 24 hours from each of the asked times. */
  signIns: number[];
  /** Live sessions. */
  devices: {
    type: DeviceType;
    browser: string;
    os: string;
    count: number;
  }[];
}
//#endregion
//#region packages/core/src/limits.d.ts
/** Counts in the database, so that every route and every node draws on one count. */
declare class Limits {
  private readonly store;
  private readonly clock;
  private readonly allowed;
  constructor(store: LimitStore, clock: Clock, allowed: Policy["rateLimits"]);
  /** Counts a call, and throws if it is one too many. */
  spend(name: LimitName, subject: string): Promise<void>;
  /**
   * Counts only failures, so that many right passwords at once all pass. The verdict is withheld if the limit
   * was reached meanwhile, so that many wrong ones at once learn no more than they would one by one.
   */
  guardPassword(subject: string, attempt: () => Promise<boolean>): Promise<boolean>;
  private admit;
}
//#endregion
//#region packages/core/src/context.d.ts
/** What every part of the rules is built on. */
interface Context {
  store: Store;
  clock: Clock;
  policy: Policy;
  credentials: Credentials;
  limits: Limits;
}
//#endregion
//#region packages/core/src/errors.d.ts
/** Every code that Tenure answers with, its HTTP status and its usual message. */
declare const ERRORS: {
  readonly BAD_REQUEST: {
    readonly status: 400;
    readonly message: "The request is not valid";
  };
  readonly UNAUTHORIZED: {
    readonly status: 401;
    readonly message: "Authentication required";
  };
  readonly INVALID_CREDENTIALS: {
    readonly status: 401;
    readonly message: "Wrong email or password";
  };
  readonly SESSION_EXPIRED: {
    readonly status: 401;
    readonly message: "Session has expired, please sign in again";
  };
  readonly SESSION_REVOKED: {
    readonly status: 401;
    readonly message: "Session has been revoked, please sign in again";
  };
  readonly TOKEN_EXPIRED: {
    readonly status: 401;
    readonly message: "Access token has expired, please refresh it";
  };
  readonly BINDING_MISMATCH: {
    readonly status: 401;
    readonly message: "Session belongs to another address or device";
  };
  readonly INVALID_REFRESH_TOKEN: {
    readonly status: 401;
    readonly message: "Invalid or expired refresh token";
  };
  readonly FORBIDDEN: {
    readonly status: 403;
    readonly message: "Not allowed";
  };
  readonly REAUTHENTICATION_REQUIRED: {
    readonly status: 403;
    readonly message: "This needs a recent sign-in, please sign in again";
  };
  readonly SESSION_NOT_FOUND: {
    readonly status: 404;
    readonly message: "Session not found";
  };
  readonly NOT_FOUND: {
    readonly status: 404;
    readonly message: "Not found";
  };
  readonly EMAIL_TAKEN: {
    readonly status: 409;
    readonly message: "An account with this email already exists";
  };
  readonly RATE_LIMITED: {
    readonly status: 429;
    readonly message: "Too many requests, please try again later";
  };
  readonly INTERNAL: {
    readonly status: 500;
    readonly message: "Internal error";
  };
  readonly UNAVAILABLE: {
    readonly status: 503;
    readonly message: "Service unavailable, please try again";
  };
};
type ErrorCode = keyof typeof ERRORS;
//#endregion
//#region packages/core/src/sessions/activity.d.ts
/** Gathers what checks have to write, so that no check waits for a write. */
declare class ActivityLog {
  private readonly store;
  private seen;
  private seenAt;
  private used;
  constructor(store: SessionStore);
  noteSeen(session: SessionRecord, now: number): void;
  /** From here on, the refresh token before this generation is reuse and no longer a lost answer. */
  noteUsed(session: SessionRecord, generation: number): void;
  flush(): Promise<void>;
  private keepUsed;
}
//#endregion
//#region packages/core/src/sessions/checker.d.ts
/** Someone whose credential was just accepted. */
interface Caller extends SessionWithUser {
  ok: true;
  offer: Offer;
  credential: Credential;
  /** When this credential stops, if that is before its session does. */
  expiresAt: number;
}
interface Refusal {
  ok: false;
  code: "UNAUTHORIZED" | "SESSION_EXPIRED" | "SESSION_REVOKED" | "TOKEN_EXPIRED" | "BINDING_MISMATCH";
  endReason?: EndReason;
}
type Verdict = Caller | Refusal;
interface Current {
  session: Session;
  user: User;
}
/** Decides who is calling. Every check reads the session's row, so none is ever stale. */
declare class Checker {
  private readonly context;
  private readonly activity;
  constructor(context: Context, activity: ActivityLog);
  /** The first valid credential wins. If none is, the refusal is the first that says more than "unknown". */
  check(visit: Visit, offers?: Offer[]): Promise<Verdict>;
  require(visit: Visit): Promise<Caller>;
  /**
   * The live sessions that these offers may end. A credential that has run out, or comes from the wrong place,
   * still signs its own session out; one that was replaced may be a thief's leftover, and ends nothing.
   */
  sessionsEndedBy(offers: Offer[]): Promise<string[]>;
  /** The session that a credential was really issued for, live or not. */
  identify(credential: Credential): Promise<SessionWithUser | undefined>;
  /**
   * Records a due expiry before anyone is told of it. A renew that is under way then either wins or fails, and
   * cannot bring back a session that was reported as over.
   */
  settle(id: string): Promise<SessionWithUser | undefined>;
  private find;
  private judge;
  private isOverdue;
  /** A refresh does not replace access tokens: each runs to its own end. */
  private isReplaced;
}
//#endregion
//#region packages/core/src/admin/authority.d.ts
/** An admin's own session, or an operator, who holds an API key or runs the command and has none. */
type Administrator = Caller | "operator";
/** Decides who may administer. */
declare class Authority {
  private readonly checker;
  private readonly apiKeys;
  constructor(context: Context, checker: Checker);
  requireAdmin(visit: Visit): Promise<Administrator>;
  requireApiKey(visit: Visit): Promise<void>;
}
//#endregion
//#region packages/core/src/sessions/rules.d.ts
interface SignInOptions {
  remember?: boolean | undefined;
  transport?: Transport | undefined;
}
//#endregion
//#region packages/core/src/sessions/starter.d.ts
/** Starts a session for someone who has been identified, whichever way that was. */
declare class Starter {
  private readonly context;
  private readonly checker;
  constructor(context: Context, checker: Checker);
  start(claim: Claim, options: SignInOptions, visit: Visit, ttl?: number): Promise<Answer<SignedIn> & {
    revokedCount: number;
  }>;
  private newSession;
}
//#endregion
//#region packages/core/src/admin/backend.d.ts
/** The user's request, as the application reports it. */
interface Reported {
  ipAddress?: string | null | undefined;
  userAgent?: string | null | undefined;
}
type Verification = ({
  valid: true;
} & Current) | {
  valid: false;
  reason: Refusal["code"];
};
/** For an application that has its own login, and vouches for its users. */
declare class Backend {
  private readonly context;
  private readonly checker;
  private readonly starter;
  constructor(context: Context, checker: Checker, starter: Starter);
  /** For an application in the same process, which has the user's request at hand. */
  vouch(input: SignInOptions & {
    user: Profile;
  }, visit: Visit): Promise<Answer<SignedIn>>;
  createSession(input: SignInOptions & Reported & {
    user: Profile;
  }): Promise<SignedIn & {
    setCookie: string[];
  }>;
  verify(input: Reported & {
    token?: string | undefined;
    cookie?: string | undefined;
  }): Promise<Verification>;
  private visitOf;
}
//#endregion
//#region packages/core/src/admin/reports.d.ts
interface Tally {
  name: string;
  count: number;
}
interface Overview {
  users: number;
  liveSessions: number;
  /** By UTC day (`2026-12-21`), oldest first; the last is today. */
  signIns: {
    day: string;
    count: number;
  }[];
  /** Of live sessions, largest first. */
  devices: {
    types: Tally[];
    browsers: Tally[];
    systems: Tally[];
  };
}
/** What an administrator reads across all users. */
declare class Reports {
  private readonly context;
  constructor(context: Context);
  events(input: PageRequest & {
    userId?: string;
    type?: EventType;
  }): Promise<EventPage>;
  overview(): Promise<Overview>;
}
//#endregion
//#region packages/core/src/admin/users.d.ts
interface Account extends User {
  provider: Provider;
  createdAt: string;
  lastSignInAt: string | null;
}
/** A `usr_` id, `external:<the application's id>`, or the email of a password account. */
type UserRef = string;
/** What an administrator does with other people's accounts. The user always comes from the input. */
declare class Users {
  private readonly context;
  constructor(context: Context);
  search(input: PageRequest & {
    query?: string;
  }): Promise<{
    users: Account[];
    nextCursor: string | null;
  }>;
  get(ref: UserRef): Promise<Account>;
  /** Works while sign-up is closed, which is how a first admin is made. */
  create(input: {
    email: string;
    password: string;
    name?: string | null;
    isAdmin: boolean;
  }): Promise<Account>;
  setAdmin(by: Administrator, ref: UserRef, isAdmin: boolean): Promise<Account>;
  resetPassword(ref: UserRef, password: string): Promise<{
    revokedCount: number;
  }>;
  delete(by: Administrator, ref: UserRef): Promise<{
    deleted: true;
  }>;
  listSessions(by: Administrator, ref: UserRef): Promise<SessionList>;
  revokeSession(by: Administrator, sessionId: string): Promise<{
    revoked: true;
  }>;
  revokeSessions(by: Administrator, ref: UserRef): Promise<{
    revokedCount: number;
  }>;
  private requireRecentSignIn;
}
//#endregion
//#region packages/core/src/network/origins.d.ts
/** Which sites may write, and read replies with credentials. */
declare class Origins {
  private readonly trusted;
  constructor(policy: Pick<Policy, "publicUrl" | "allowedOrigins">);
  list(): string[];
  has(origin: string): boolean;
  /** With neither header the caller is no browser, so it holds no cookie that it was tricked into sending. */
  mayWrite(origin: string | undefined, fetchSite: string | undefined): boolean;
}
//#endregion
//#region packages/core/src/sessions/stream.d.ts
type WatchMessage = {
  type: "ready";
} | {
  type: "changed";
} | {
  type: "ended";
  reason: EndReason;
};
//#endregion
//#region packages/core/src/sessions/watcher.d.ts
/**
 * Tells open streams what happens to their user's sessions. Whatever hints at a change only marks the user; what a
 * stream is told always comes from reading that user's rows.
 */
declare class Watcher {
  private readonly context;
  private readonly checker;
  private readonly users;
  private readonly marked;
  private readonly ending;
  private lastPass;
  private nextPass;
  private polledAt;
  private polledStamps;
  private auditQueue;
  private closed;
  constructor(context: Context, checker: Checker);
  get openStreams(): number;
  watch({
    session,
    user
  }: Caller, signal?: AbortSignal): AsyncGenerator<WatchMessage, void>;
  /** Finds what other processes changed, and what ran out. To be called several times a second. */
  poll(): Promise<void>;
  /** Fails the streams, so that their clients connect to another node instead of taking it for an end. */
  close(): void;
  private markRecentlyChanged;
  private markAll;
  private readSoon;
  /**
   * One pass at a time, so that an older answer never overtakes a newer one. A caller waits only for the pass that
   * covers its marks, or a stream of local changes could keep a poll from ever looking at other nodes' again.
   */
  private drain;
  private readMarked;
  private read;
  /** Outside the pass, because recording an expiry is a write, and may wait for a lock. */
  private end;
  /** A stream that is ready waits an outage out. One that is still opening is a request, and is owed its 503. */
  private failUnready;
}
//#endregion
//#region packages/core/src/accounts/password-login.d.ts
interface SignIn extends SignInOptions {
  email: string;
  password: string;
}
/** Tenure's own sign-in. */
declare class PasswordLogin {
  private readonly context;
  private readonly starter;
  constructor(context: Context, starter: Starter);
  signUp(input: SignIn & {
    name?: string | null | undefined;
  }, visit: Visit): Promise<Answer<SignedIn>>;
  signIn(input: SignIn, visit: Visit): Promise<Answer<SignedIn>>;
  changePassword(caller: Caller, input: {
    currentPassword: string;
    newPassword: string;
  }, visit: Visit): Promise<Answer<SignedIn & {
    revokedCount: number;
  }>>;
}
//#endregion
//#region packages/core/src/upstream.d.ts
/** What a browser or an app offers for an exchange. */
interface UpstreamOffer {
  /** From the request's body. Without it, the provider reads its own cookie. */
  credential: string | undefined;
  /** Every value sent under each cookie name, as sent. */
  cookies: ReadonlyMap<string, readonly string[]>;
}
/** A provider's word that a user is signed in there. */
interface UpstreamLogin {
  /** The provider's id for its own session: stable for that session's life, and never a credential. */
  sessionId: string;
  profile: Profile;
}
type UpstreamNotice = {
  type: "session-ended";
  sessionId: string;
} | {
  type: "user-deleted";
  externalId: string;
};
interface UpstreamWebhook {
  /** The body exactly as it arrived: the signature covers it. */
  body: string;
  headers: Readonly<Record<string, string | string[] | undefined>>;
}
/** A login that users already have. */
interface LoginProvider {
  name: UpstreamProvider;
  /** Throws `INVALID_CREDENTIALS` for a credential that it refuses, and `UNAVAILABLE` when it cannot tell. */
  verify(offer: UpstreamOffer): Promise<UpstreamLogin>;
  /** Throws `UNAUTHORIZED` for a wrong signature or an old timestamp. `null` is an event that Tenure has no use for. */
  readWebhook?: ((webhook: UpstreamWebhook) => UpstreamNotice | null) | undefined;
}
//#endregion
//#region packages/core/src/accounts/upstream-login.d.ts
/** Turns a provider's session into a Tenure session, and ends it when the provider's ends. */
declare class UpstreamLogins {
  private readonly context;
  private readonly starter;
  private readonly providers;
  constructor(context: Context, starter: Starter, providers: readonly LoginProvider[]);
  exchange(input: SignInOptions & {
    provider: UpstreamProvider;
    credential?: string | undefined;
  }, visit: Visit): Promise<Answer<SignedIn>>;
  revokeSession(provider: UpstreamProvider, upstreamId: string): Promise<{
    revokedCount: number;
  }>;
  receiveWebhook(name: UpstreamProvider, webhook: UpstreamWebhook): Promise<void>;
  private find;
}
//#endregion
//#region packages/core/src/sessions/refresher.d.ts
declare class Refresher {
  private readonly context;
  private readonly checker;
  constructor(context: Context, checker: Checker);
  refresh(refreshToken: string, visit: Visit): Promise<Tokens>;
}
//#endregion
//#region packages/core/src/sessions/sessions.d.ts
/** What users do with their own sessions. The user always comes from the caller, never from the input. */
declare class Sessions {
  private readonly context;
  private readonly checker;
  constructor(context: Context, checker: Checker);
  get(visit: Visit): Promise<(Current & {
    serverTime: string;
  }) | null>;
  renew(caller: Caller): Promise<Answer<{
    session: Session;
    serverTime: string;
  }>>;
  /** For a caller who came by the `refreshToken` cookie: a new `accessToken` cookie, unless a valid one came too. */
  restoreAccessCookie(caller: Caller, visit: Visit): Promise<string[]>;
  list({
    session,
    user
  }: Caller): Promise<SessionList>;
  revoke(caller: Caller, {
    sessionId
  }: {
    sessionId: string;
  }): Promise<Answer<{
    revoked: true;
  }>>;
  revokeAll(caller: Caller, {
    keepCurrent
  }: {
    keepCurrent: boolean;
  }): Promise<Answer<{
    revokedCount: number;
    keptCurrent: boolean;
  }>>;
  /** Ends every session that the request holds a credential of, since their cookies are all cleared. */
  signOut(visit: Visit): Promise<Answer<{
    signedOut: true;
  }>>;
  history({
    user
  }: Caller, page: PageRequest): Promise<EventPage>;
  /** Cookies that came beside a Bearer token may be another session's, which lives on. */
  private clearCookiesOf;
}
//#endregion
//#region packages/core/src/sessions/sweeper.d.ts
/** Each call does one batch, and says whether more is waiting. Any number of nodes may sweep at once. */
declare class Sweeper {
  private readonly context;
  constructor(context: Context);
  expire(): Promise<boolean>;
  purge(): Promise<boolean>;
}
//#endregion
//#region packages/core/src/webhooks/secrets.d.ts
/** Endpoint secrets are stored sealed, so that the database alone cannot forge a webhook. */
declare class EndpointSecrets {
  private readonly keys;
  constructor(policy: Pick<Policy, "secrets">);
  create(): {
    secret: string;
    sealedSecret: string;
  };
  open({
    sealedSecret
  }: EndpointRecord): string | undefined;
  /** The secret sealed with the newest key, if it is under an older one now. */
  reseal(endpoint: EndpointRecord): string | undefined;
}
//#endregion
//#region packages/core/src/webhooks/sender.d.ts
interface WebhookMessage {
  url: string;
  /** `whsec_…` */
  secret: string;
  /** The `webhook-id`: the same on every attempt. */
  id: string;
  timestamp: number;
  body: string;
}
/** The receiver's status, or why there was none. */
type WebhookOutcome = {
  status: number;
  error: null;
} | {
  status: null;
  error: string;
};
/** Signs and posts one message. It never throws, follows no redirect, and gives up after `WEBHOOK_TIMEOUT`. */
type WebhookSender = (message: WebhookMessage, signal?: AbortSignal) => Promise<WebhookOutcome>;
//#endregion
//#region packages/core/src/webhooks/courier.d.ts
/** Carries the outbox to its endpoints. Each has a lane of its own, so a slow one holds up no other. */
declare class Courier {
  private readonly context;
  private readonly secrets;
  private readonly send;
  private readonly lanes;
  private readonly stopping;
  constructor(context: Context, secrets: EndpointSecrets, send: WebhookSender);
  /** Starts a lane for each endpoint that has none running, and does not wait for them. */
  dispatch(onError: (error: unknown) => void): Promise<void>;
  idle(): Promise<void>;
  /** Cuts off what is in flight. That is due again at once, for another node or the next start. */
  stop(): Promise<void>;
  post(endpoint: EndpointRecord, id: string, payload: object): Promise<WebhookOutcome>;
  private deliverDue;
}
//#endregion
//#region packages/core/src/webhooks/endpoints.d.ts
interface Endpoint {
  id: string;
  url: string;
  events: EventType[];
  createdAt: string;
  /** When it answered 410. */
  disabledAt: string | null;
}
interface Delivery {
  id: string;
  eventId: string;
  eventType: EventType;
  createdAt: string;
  state: DeliveryState;
  attempts: number;
  nextAttemptAt: string | null;
  lastAttemptAt: string | null;
  lastStatus: number | null;
  lastError: string | null;
}
/** What an administrator does with webhook endpoints. */
declare class Endpoints {
  private readonly context;
  private readonly secrets;
  private readonly courier;
  constructor(context: Context, secrets: EndpointSecrets, courier: Courier);
  /** The secret is shown here, and never again. */
  create({
    url,
    events
  }: {
    url: string;
    events?: EventType[];
  }): Promise<{
    id: string;
    secret: string;
  }>;
  list({
    cursor,
    limit
  }: PageRequest): Promise<{
    endpoints: Endpoint[];
    nextCursor: string | null;
  }>;
  /** Sends a signed `webhook.test` at once. It is not stored, and not retried. */
  test(id: string): Promise<WebhookOutcome & {
    delivered: boolean;
  }>;
  enable(id: string): Promise<Endpoint>;
  delete(id: string): Promise<{
    deleted: true;
  }>;
  deliveries(id: string, page: PageRequest): Promise<{
    deliveries: Delivery[];
    nextCursor: string | null;
  }>;
  retry(deliveryId: string): Promise<{
    queued: true;
  }>;
  /** Called at start and from then on, so that the old secret can be dropped once every node has the new one first. */
  resealSecrets(): Promise<void>;
  private require;
}
//#endregion
//#region packages/core/src/tenure.d.ts
/** All of the rules, put together. It starts no timer: whoever runs it decides when background work happens. */
interface Tenure {
  policy: Policy;
  credentials: Credentials;
  origins: Origins;
  visitOf(headers: RequestHeaders, peerAddress: string | undefined): Visit;
  checker: Checker;
  sessions: Sessions;
  refresher: Refresher;
  watcher: Watcher;
  passwords: PasswordLogin;
  upstream: UpstreamLogins;
  authority: Authority;
  backend: Backend;
  users: Users;
  reports: Reports;
  endpoints: Endpoints;
  activity: ActivityLog;
  sweeper: Sweeper;
  courier: Courier;
}
//#endregion
export { Tokens as _, WatchMessage as a, Profile as b, Verification as c, ErrorCode as d, Answer as f, SignedIn as g, SessionList as h, WebhookOutcome as i, SignInOptions as l, Session as m, Delivery as n, Account as o, EventPage as p, Endpoint as r, Overview as s, Tenure as t, Current as u, Visit as v, User as x, EndReason as y };