// How long a session lasts, as pure functions.
import { TenureError } from "../errors.ts";
import type { Provider, SessionRecord } from "../model.ts";
import type { Policy } from "../policy.ts";
import type { Extension } from "../store.ts";
import type { SessionControls, SignInOptions } from "./rules.ts";

const MAX_IMPERSONATION = 3_600;
const DAY = 86_400_000;

type Terms = Record<"ttl" | "maxLifetime" | "maxSessions", number>;

/** The limits of a new session, with durations in seconds. A sign-in may lower the operator's limits, but not raise them. */
export function termsFor(options: SignInOptions & SessionControls, policy: Policy): Terms {
  const { transport = "cookie", remember, actor } = options;
  const usualTtl = transport === "cookie" && !remember ? policy.shortTtl : policy.sessionTtl;
  const lowered = (field: keyof Terms, setting: string, most: number): number | undefined => {
    if ((options[field] ?? 0) <= most) return options[field];
    throw new TenureError("BAD_REQUEST", `${field}: must not be more than ${setting}, which is ${most}`);
  };
  const ttl = lowered("ttl", "TENURE_SESSION_TTL", policy.sessionTtl) ?? usualTtl;
  const maxLifetime = lowered("maxLifetime", "TENURE_MAX_LIFETIME", policy.maxLifetime) ?? policy.maxLifetime;
  const maxSessions = lowered("maxSessions", "TENURE_MAX_SESSIONS", policy.maxSessions) ?? policy.maxSessions;
  const longest = actor ? MAX_IMPERSONATION : Infinity;
  return { ttl: Math.min(ttl, longest), maxLifetime: Math.min(maxLifetime, longest), maxSessions };
}

/** In seconds. It is shorter for OpenID Connect, because a removal at the provider is seen only at the next sign-in. */
export function maxLifetimeOf(provider: Provider, { maxLifetime, oidc }: Policy): number {
  return provider === "oidc" && oidc ? Math.min(oidc.maxLifetime, maxLifetime) : maxLifetime;
}

/** What a renew or refresh does to a session. If the operator has shortened a lifetime, this is where it takes effect. */
export function extensionOf(session: SessionRecord, now: number, policy: Policy): Extension {
  const { id } = session;
  const ttl = Math.min(session.ttl, policy.sessionTtl);
  // The cap keeps a stolen session from being kept alive for ever.
  const maxExpiresAt = Math.min(
    session.maxExpiresAt,
    session.createdAt + maxLifetimeOf(session.provider, policy) * 1000,
  );
  const isShortened = ttl < session.ttl || maxExpiresAt < session.maxExpiresAt;
  return { id, now, expiresAt: now + ttl * 1000, shortened: isShortened ? { ttl, maxExpiresAt } : undefined };
}

/** The session after an extension. Its end moves back only when a limit is shortened, and never because of a race. */
export function extended(session: SessionRecord, { now, expiresAt, shortened, ipAddress }: Extension): SessionRecord {
  const ttl = Math.min(session.ttl, shortened?.ttl ?? Infinity);
  const maxExpiresAt = Math.min(session.maxExpiresAt, shortened?.maxExpiresAt ?? Infinity);
  // It never goes back, so that a slow clock cannot take away what an earlier extension gave.
  const extendedAt = Math.max(now, session.extendedAt);
  // A shortened window is applied each time, because a node of an older release still extends by the original one.
  const windowEnd = ttl < session.originalTtl ? extendedAt + ttl * 1000 : Math.max(session.expiresAt, expiresAt);
  return {
    ...session,
    ttl,
    maxExpiresAt,
    expiresAt: Math.min(windowEnd, maxExpiresAt),
    extendedAt,
    lastActiveAt: now,
    lastIpAddress: ipAddress ?? session.lastIpAddress,
  };
}

/**
 * Whether a request to an application should renew. It is judged by the cookie and not by the row, so that a renewal
 * whose reply was lost is offered again.
 */
export function isRenewalDue(
  cookie: { issuedAt: number; expiresAt: number },
  session: SessionRecord,
  now: number,
  policy: Policy,
): boolean {
  const window = Math.min(session.ttl, policy.sessionTtl) * 1000;
  if (now - cookie.issuedAt < Math.min(window / 2, DAY)) return false;
  const extension = extensionOf(session, now, policy);
  return extension.shortened !== undefined || extended(session, extension).expiresAt !== cookie.expiresAt;
}
