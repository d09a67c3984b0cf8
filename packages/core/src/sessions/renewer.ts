import { setTimeout as sleep } from "node:timers/promises";
import type { Context } from "../context.ts";
import { issueTimeOf } from "../credentials/own-token.ts";
import { TenureError } from "../errors.ts";
import type { SessionRecord, Transport } from "../model.ts";
import type { Visit } from "../network/visit.ts";
import { type Answer, iso, type Session, sessionView } from "../views.ts";
import { type Caller, type Checker, type Refusal, refusalError, refusalOfEnded } from "./checker.ts";
import { extended, extensionOf, isRenewalDue } from "./lifetime.ts";

/** How long a request waits for a renewal that it did not ask for. */
const PATIENCE = 1_000;

export type Renewed = Caller & { setCookie: string[] };

/** Extends sessions, and sets their cookies anew. */
export class Renewer {
  constructor(
    private readonly context: Context,
    private readonly checker: Checker,
  ) {}

  async renew(caller: Caller, visit: Visit): Promise<Answer<{ session: Session; serverTime: string }>> {
    if (caller.credential.kind === "access") throw new TenureError("FORBIDDEN", "An access token cannot renew");
    const renewed = await this.extend(caller, visit);
    if (!renewed.ok) throw refusalError(renewed);
    const { session, setCookie } = renewed;
    return { body: { session: sessionView(session, true), serverTime: iso(this.context.clock.now()) }, setCookie };
  }

  /** Whether a request to an application should renew. Only a cookie that Tenure sets can be renewed in this way. */
  isDue(caller: Caller, visit: Visit): boolean {
    const { offer, credential, session } = caller;
    if (offer.source !== "sealed" && offer.source !== "refreshToken") return false;
    const cookie =
      credential.kind === "sealed"
        ? { issuedAt: credential.issuedAt, expiresAt: caller.expiresAt }
        : this.refreshCookieTimes(session, visit);
    return isRenewalDue(cookie, session, this.context.clock.now(), this.context.policy);
  }

  /**
   * Renews in passing. If the write fails or is slow, the request goes on with the cookie that it has, and the next
   * request tries again. It is refused only if the session turns out to have ended.
   */
  async slide(caller: Caller, visit: Visit): Promise<Renewed | Refusal> {
    const unchanged = { ...caller, setCookie: [] };
    const done = new AbortController();
    const giveUp = sleep(PATIENCE, unchanged, { signal: done.signal });
    return Promise.race([this.extend(caller, visit), giveUp])
      .catch((error: unknown) => {
        if (error instanceof TenureError) return unchanged;
        throw error;
      })
      .finally(() => done.abort());
  }

  /**
   * The `refreshToken` cookie does not say when it was issued, but the `accessToken` cookie that was set with it does.
   * Without that one, the reply to any renewal may have been lost, so the cookie may be as old as its session.
   */
  private refreshCookieTimes(session: SessionRecord, visit: Visit): { issuedAt: number; expiresAt: number } {
    const offers = this.context.credentials.cookieOffersOf(visit).filter(({ source }) => source === "accessToken");
    const newest = Math.max(session.createdAt, ...offers.map(({ text }) => issueTimeOf(text) ?? 0));
    const issuedAt = Math.min(newest, session.extendedAt);
    return { issuedAt, expiresAt: Math.min(issuedAt + session.ttl * 1000, session.expiresAt) };
  }

  private async extend(caller: Caller, visit: Visit): Promise<Renewed | Refusal> {
    const { store, clock, policy, credentials, limits } = this.context;
    const now = clock.now();
    const extension = { ...extensionOf(caller.session, now, policy), ipAddress: visit.ipAddress };
    if (!(await store.sessions.extend(extension, limits.charge("renew", extension.id)))) {
      const latest = await this.checker.settle(extension.id);
      if (!latest || latest.session.endReason) return refusalOfEnded(latest?.session.endReason ?? "expired");
      // This one came just too late, but a parallel renewal has kept the session live.
      return this.extend({ ...caller, session: latest.session }, visit);
    }

    const session = extended(caller.session, extension);
    const renewed = { ...caller, session, expiresAt: session.expiresAt };
    const setCookie = await credentials.setCookie(renewedBy(caller), renewed, caller.credential.generation, now);
    return { ...renewed, setCookie };
  }
}

/** A renewal sets only the kind of cookie that the caller sent. */
function renewedBy({ offer }: Caller): Transport {
  if (offer.source === "sealed") return "cookie";
  return offer.source === "refreshToken" ? "jwt-cookie" : "token";
}
