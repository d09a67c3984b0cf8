import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import type { PageRequest, Transport } from "../model.ts";
import type { Visit } from "../network/visit.ts";
import {
  type Answer,
  type EventPage,
  eventPageView,
  iso,
  type Session,
  type SessionList,
  sessionListView,
  sessionView,
} from "../views.ts";
import { type Caller, type Checker, type Current, currentView, refusalError, refusalOfEnded } from "./checker.ts";
import { nextExpiry, requireRecentSignIn } from "./rules.ts";

/** What users do with their own sessions. The user always comes from the caller, never from the input. */
export class Sessions {
  constructor(
    private readonly context: Context,
    private readonly checker: Checker,
  ) {}

  async get(visit: Visit): Promise<(Current & { serverTime: string }) | null> {
    const verdict = await this.checker.check(visit);
    if (!verdict.ok) return null;
    const { session, user } = currentView(verdict);
    return { session, user, serverTime: iso(this.context.clock.now()) };
  }

  async renew(caller: Caller): Promise<Answer<{ session: Session; serverTime: string }>> {
    const { store, clock, credentials, limits } = this.context;
    if (caller.credential.kind === "access") throw new TenureError("FORBIDDEN", "An access token cannot renew");
    await limits.spend("renew", caller.session.id);

    const now = clock.now();
    const session = { ...caller.session, expiresAt: nextExpiry(caller.session, now), lastActiveAt: now };
    if (!(await store.sessions.extend({ id: session.id, now, expiresAt: session.expiresAt }))) {
      const latest = await this.checker.settle(session.id);
      throw refusalError(refusalOfEnded(latest?.session.endReason ?? "expired"));
    }

    const renewed = { session, user: caller.user };
    return {
      body: { session: sessionView(session, true), serverTime: iso(now) },
      setCookie: await credentials.setCookie(renewedBy(caller), renewed, caller.credential.generation, now),
    };
  }

  /** For a caller who came by the `refreshToken` cookie: a new `accessToken` cookie, unless a valid one came too. */
  async restoreAccessCookie(caller: Caller, visit: Visit): Promise<string[]> {
    const { clock, credentials } = this.context;
    if (caller.offer.source !== "refreshToken") return [];
    const offers = credentials.cookieOffersOf(visit).filter(({ source }) => source === "accessToken");
    const access = await this.checker.check(visit, offers);
    if (access.ok && access.session.id === caller.session.id) return [];
    return [await credentials.accessCookie(caller, caller.credential.generation, clock.now())];
  }

  async list({ session, user }: Caller): Promise<SessionList> {
    const { store, clock, limits } = this.context;
    await limits.spend("list", session.id);
    return sessionListView(await store.sessions.listLive(user.id, clock.now()), session.id);
  }

  async revoke(caller: Caller, { sessionId }: { sessionId: string }): Promise<Answer<{ revoked: true }>> {
    const { store, clock, policy, limits } = this.context;
    const isCurrent = sessionId === caller.session.id;
    await limits.spend("revoke", caller.session.id);
    if (sessionId === "") throw new TenureError("SESSION_NOT_FOUND");
    if (!isCurrent) requireRecentSignIn(caller.session, clock.now(), policy);

    const target = { kind: "own", userId: caller.user.id, id: sessionId } as const;
    if ((await store.sessions.revoke(target, "revoked", clock.now())) === 0) throw new TenureError("SESSION_NOT_FOUND");
    return { body: { revoked: true }, setCookie: isCurrent ? this.clearCookiesOf(caller) : [] };
  }

  async revokeAll(
    caller: Caller,
    { keepCurrent }: { keepCurrent: boolean },
  ): Promise<Answer<{ revokedCount: number; keptCurrent: boolean }>> {
    const { store, clock, policy, limits } = this.context;
    await limits.spend("revoke", caller.session.id);
    requireRecentSignIn(caller.session, clock.now(), policy);

    const target = { kind: "user", userId: caller.user.id, keepId: keepCurrent ? caller.session.id : null } as const;
    const revokedCount = await store.sessions.revoke(target, "revoked_all", clock.now());
    return {
      body: { revokedCount, keptCurrent: keepCurrent },
      setCookie: keepCurrent ? [] : this.clearCookiesOf(caller),
    };
  }

  /** Ends every session that the request holds a credential of, since their cookies are all cleared. */
  async signOut(visit: Visit): Promise<Answer<{ signedOut: true }>> {
    const { store, clock, credentials } = this.context;
    const bearer = visit.bearer === undefined ? [] : credentials.offersOf(visit);
    const ids = await this.checker.sessionsEndedBy([...bearer, ...credentials.cookieOffersOf(visit)]);
    if (ids.length > 0) await store.sessions.revoke({ kind: "sessions", ids }, "signed_out", clock.now());
    return { body: { signedOut: true }, setCookie: credentials.cookies.clearAll() };
  }

  async history({ user }: Caller, page: PageRequest): Promise<EventPage> {
    return eventPageView(await this.context.store.events.list({ userId: user.id }, page));
  }

  /** Cookies that came beside a Bearer token may be another session's, which lives on. */
  private clearCookiesOf({ offer }: Caller): string[] {
    return offer.source === "bearer" ? [] : this.context.credentials.cookies.clearAll();
  }
}

/** Renew sets anew only the cookies that it was called with. */
function renewedBy({ offer }: Caller): Transport {
  if (offer.source === "sealed") return "cookie";
  return offer.source === "refreshToken" ? "jwt-cookie" : "token";
}
