import { setTimeout as sleep } from "node:timers/promises";
import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import type { Transport } from "../model.ts";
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
    return { body: { session: sessionView(session, true), serverTime: iso(session.extendedAt) }, setCookie };
  }

  /** Whether a request to an application should renew. Only a cookie that Tenure sets can be renewed in this way. */
  isDue({ offer, credential, session, expiresAt }: Caller): boolean {
    if (offer.source !== "sealed" && offer.source !== "refreshToken") return false;
    // Only the sealed cookie says when it was issued.
    const issuedAt = credential.kind === "sealed" ? credential.issuedAt : session.extendedAt;
    return isRenewalDue({ issuedAt, expiresAt }, session, this.context.clock.now(), this.context.policy);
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

  private async extend(caller: Caller, { ipAddress }: Visit): Promise<Renewed | Refusal> {
    const { store, clock, policy, credentials, limits } = this.context;
    const now = clock.now();
    const extension = { ...extensionOf(caller.session, now, policy), ipAddress };
    if (!(await store.sessions.extend(extension, limits.charge("renew", extension.id)))) {
      const latest = await this.checker.settle(extension.id);
      return refusalOfEnded(latest?.session.endReason ?? "expired");
    }

    const session = extended(caller.session, extension);
    const renewed = { ...caller, session, expiresAt: session.expiresAt };
    const setCookie = await credentials.setCookie(renewedBy(caller), renewed, caller.credential.generation, now);
    return { ...renewed, setCookie };
  }
}

/** Renew sets anew only the cookies that it was called with. */
function renewedBy({ offer }: Caller): Transport {
  if (offer.source === "sealed") return "cookie";
  return offer.source === "refreshToken" ? "jwt-cookie" : "token";
}
