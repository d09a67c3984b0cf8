import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import type { PageRequest } from "../model.ts";
import type { Visit } from "../network/visit.ts";
import { type Answer, type EventPage, eventPageView, iso, type SessionList, sessionListView } from "../views.ts";
import { type Caller, type Checker, type Current, currentView } from "./checker.ts";
import { refuseImpersonation, requireRecentSignIn } from "./rules.ts";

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

  /** Gives a new `accessToken` cookie to a caller who sent the `refreshToken` cookie without a valid access token. */
  async restoreAccessCookie(caller: Caller, visit: Visit): Promise<string[]> {
    const { clock, credentials } = this.context;
    if (caller.offer.source !== "refreshToken") return [];
    const offers = credentials.cookieOffersOf(visit).filter(({ source }) => source === "accessToken");
    const access = await this.checker.check(visit, "bare", offers);
    if (access.ok && access.session.id === caller.session.id) return [];
    return [await credentials.accessCookie(caller, caller.credential.generation, clock.now())];
  }

  async list({ session, user }: Caller): Promise<SessionList> {
    const { store, clock, limits } = this.context;
    await limits.spend("list", session.id);
    return sessionListView(await store.sessions.listLive(user.id, clock.now()), session.id);
  }

  async revoke(caller: Caller, { sessionId }: { sessionId: string }, visit: Visit): Promise<Answer<{ revoked: true }>> {
    const { store, clock, limits } = this.context;
    const isCurrent = sessionId === caller.session.id;
    if (sessionId === "") throw new TenureError("SESSION_NOT_FOUND");
    if (!isCurrent) this.requireRightToEndOthers(caller);

    const target = { kind: "own", userId: caller.user.id, id: sessionId } as const;
    const charge = limits.charge("revoke", caller.session.id);
    const count = await store.sessions.revoke(target, "revoked", clock.now(), { charge });
    if (count === 0) throw new TenureError("SESSION_NOT_FOUND");
    return { body: { revoked: true }, setCookie: isCurrent ? this.clearCookiesOf(caller, visit) : [] };
  }

  async revokeAll(
    caller: Caller,
    { keepCurrent }: { keepCurrent: boolean },
    visit: Visit,
  ): Promise<Answer<{ revokedCount: number; keptCurrent: boolean }>> {
    const { store, clock, limits } = this.context;
    this.requireRightToEndOthers(caller);

    const target = { kind: "user", userId: caller.user.id, keepId: keepCurrent ? caller.session.id : null } as const;
    const charge = limits.charge("revoke", caller.session.id);
    const revokedCount = await store.sessions.revoke(target, "revoked_all", clock.now(), { charge });
    return {
      body: { revokedCount, keptCurrent: keepCurrent },
      setCookie: keepCurrent ? [] : this.clearCookiesOf(caller, visit),
    };
  }

  /** Ends every session that the request holds a credential of, since their cookies are all cleared. */
  async signOut(visit: Visit): Promise<Answer<{ signedOut: true }>> {
    const { store, clock, credentials } = this.context;
    const bearer = visit.bearer === undefined ? [] : credentials.offersOf(visit);
    const sessions = await this.checker.sessionsSignedOutBy([...bearer, ...credentials.cookieOffersOf(visit)]);
    const ids = sessions.map(({ id }) => id);
    if (ids.length > 0) await store.sessions.revoke({ kind: "sessions", ids }, "signed_out", clock.now());
    return { body: { signedOut: true }, setCookie: credentials.clearCookies(visit), userId: sessions[0]?.userId };
  }

  async history({ user }: Caller, page: PageRequest): Promise<EventPage> {
    return eventPageView(await this.context.store.events.list({ userId: user.id }, page));
  }

  private requireRightToEndOthers({ session }: Caller): void {
    refuseImpersonation(session, "end the user's other sessions");
    requireRecentSignIn(session, this.context.clock.now(), this.context.policy);
  }

  /** Cookies that came with a Bearer token may belong to another session, which is still live. */
  private clearCookiesOf({ offer }: Caller, visit: Visit): string[] {
    return offer.source === "bearer" ? [] : this.context.credentials.clearCookies(visit);
  }
}
