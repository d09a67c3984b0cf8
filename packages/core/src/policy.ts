import type { SameSite } from "./model.ts";
import type { AllowRule } from "./oidc/allow-list.ts";

export interface Clock {
  /** Milliseconds since the epoch. */
  now(): number;
}

export const systemClock: Clock = { now: () => Date.now() };

/** Calls allowed in a minute. `account` is the exception: it counts wrong passwords in an hour. */
export const DEFAULT_RATE_LIMITS = {
  list: 60,
  refresh: 10,
  revoke: 30,
  renew: 60,
  password: 10,
  signIn: 100,
  signUp: 20,
  account: 100,
} as const;

export type LimitName = keyof typeof DEFAULT_RATE_LIMITS;

export const LOCATION_HEADER_SOURCES = ["cloudflare", "cloudfront", "vercel"] as const;
export type LocationHeaderSource = (typeof LOCATION_HEADER_SOURCES)[number];

/** The one OpenID provider that users may sign in at. */
export interface OidcPolicy {
  issuer: string;
  clientId: string;
  clientSecret: string;
  scopes: readonly string[];
  /** What the sign-in page calls the provider. */
  name: string;
  allow: readonly AllowRule[];
  /** The absolute lifetime of these sessions, in seconds. */
  maxLifetime: number;
}

export const ACCESS_ALGORITHMS = ["EdDSA", "ES256"] as const;

export type AccessAlgorithm = (typeof ACCESS_ALGORITHMS)[number];

/** Everything that an operator can choose about the rules. Durations are seconds. */
export interface Policy {
  /** With its base path, if any, and no trailing slash. */
  publicUrl: string;
  /** The first secret signs, and all of them verify. */
  secrets: readonly [string, ...string[]];
  apiKeys: readonly string[];
  /** API keys that may only check and renew sessions. */
  checkKeys: readonly string[];
  /** As `URL.origin` spells them. */
  allowedOrigins: readonly string[];
  /** Addresses or CIDRs. */
  trustedProxies: readonly string[];
  /** The header in which a trusted proxy gives the client's address, in lower case. */
  addressHeader: string;
  cookieName: string | null;
  cookieDomain: string | null;
  /** For sessions that do not choose. */
  cookieSameSite: SameSite;
  /** The application's own sign-in page, if it has one. */
  signInUrl: string | null;
  appName: string;
  shortTtl: number;
  sessionTtl: number;
  maxLifetime: number;
  accessTtl: number;
  /** What signs new access tokens. Tokens of every algorithm are accepted. */
  accessAlgorithm: AccessAlgorithm;
  refreshGrace: number;
  maxSessions: number;
  ipBinding: "off" | "exact" | "subnet";
  deviceBinding: boolean;
  /** Whether browsers are offered Device Bound Session Credentials, and bound sessions need a proof cookie. */
  dbsc: boolean;
  /** How long a proof cookie lasts. */
  dbscTtl: number;
  /** Whose headers give the visitor's location, when a trusted proxy passes them on. */
  locationHeaders: LocationHeaderSource | null;
  freshAge: number | null;
  signUp: boolean;
  passwordLogin: boolean;
  oidc: OidcPolicy | null;
  /** `null` turns every limit off. */
  rateLimits: Readonly<Record<LimitName, number>> | null;
  retention: number;
  webhookAllowPrivate: boolean;
}

/**
 * A rate limit's count that ends further ahead than this was started by a wrong clock. It is void, or it would
 * lock its callers out for as long as that clock was ahead. These two hours are well over the longest window, so that
 * a clock that is a little slow voids no true count.
 */
export const MAX_COUNT_AHEAD = 7_200_000;
