// When to warn and when to renew, as pure functions of the server's time.
import type { Session } from "../types.ts";

export type AutoRenew = "always" | "when-active" | "never";

export type Lifetime = Pick<Session, "ttl" | "expiresAt" | "maxExpiresAt">;

export interface Plan {
  isExpiring: boolean;
  canRenew: boolean;
  willRenew: boolean;
  renewNow: boolean;
  /** When the plan next changes by itself. */
  nextAt: number;
}

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** How long before expiry, in milliseconds. */
export function leadsFor({ ttl }: Pick<Session, "ttl">): { warn: number; renew: number } {
  const window = ttl * 1000;
  return { warn: Math.min(60_000, window / 2), renew: Math.min(30_000, window / 4) };
}

/** @param activeAt When someone last opened or touched a page, in any tab. */
export function planFor(session: Lifetime, now: number, autoRenew: AutoRenew, activeAt: number): Plan {
  const window = session.ttl * 1000;
  const expiresAt = Date.parse(session.expiresAt);
  const leads = leadsFor(session);
  const warnAt = expiresAt - leads.warn;
  const renewAt = expiresAt - leads.renew;

  const canRenew = expiresAt < Date.parse(session.maxExpiresAt);
  const mayRenew = canRenew && autoRenew !== "never";
  // The user must have been active recently. For a five-minute session, that is the two minutes before the warning.
  const isActive = activeAt >= warnAt - window * 0.4;
  const willRenew = mayRenew && (autoRenew === "always" || isActive);
  // A long session is renewed during a visit, because no tab may be open just before it expires.
  const isVisitDue = window > HOUR && activeAt >= expiresAt - window + Math.min(DAY, window / 2);

  return {
    isExpiring: now >= warnAt,
    canRenew,
    willRenew,
    renewNow: (willRenew && now >= renewAt) || (mayRenew && isVisitDue),
    nextAt: [warnAt, renewAt].find((time) => time > now) ?? expiresAt,
  };
}
