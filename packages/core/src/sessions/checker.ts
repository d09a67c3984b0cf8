import type { Context } from "../context.ts";
import type { Credential, Offer } from "../credentials/credentials.ts";
import { ProofSkipped } from "../dbsc/proofs.ts";
import { TenureError } from "../errors.ts";
import type { Detail, EndReason, SessionRecord, SessionWithUser, User } from "../model.ts";
import type { Visit } from "../network/visit.ts";
import { iso, type Session, sessionView } from "../views.ts";
import type { ActivityLog } from "./activity.ts";
import { fitsBinding, isCurrentOrInGrace } from "./rules.ts";

/** Someone whose credential was just accepted. */
export interface Caller extends SessionWithUser {
  ok: true;
  offer: Offer;
  credential: Credential;
  /** When this credential stops, if that is before its session does. */
  expiresAt: number;
}

export interface Refusal {
  ok: false;
  code: "UNAUTHORIZED" | "SESSION_EXPIRED" | "SESSION_REVOKED" | "TOKEN_EXPIRED" | "BINDING_MISMATCH";
  endReason?: EndReason;
}

export type Verdict = Caller | Refusal;

export interface Current {
  session: Session;
  user: User;
}

const UNRECOGNISED: Refusal = { ok: false, code: "UNAUTHORIZED" };
const EXPIRED: Refusal = { ok: false, code: "SESSION_EXPIRED" };
const MISMATCH: Refusal = { ok: false, code: "BINDING_MISMATCH" };

export function refusalError({ code, endReason }: Refusal): TenureError {
  return new TenureError(code, undefined, { endReason });
}

export function refusalOfEnded(endReason: EndReason): Refusal {
  return endReason === "expired" ? EXPIRED : { ok: false, code: "SESSION_REVOKED", endReason };
}

export function currentView(caller: Caller): Current {
  const session = sessionView(caller.session, true);
  if (caller.expiresAt < caller.session.expiresAt) session.expiresAt = iso(caller.expiresAt);
  return { session, user: caller.user };
}

/** Decides who is calling. Every check reads the session's row, so none is ever stale. */
export class Checker {
  constructor(
    private readonly context: Context,
    private readonly activity: ActivityLog,
  ) {}

  /** The first valid credential wins. If none is valid, the first error that gives a specific reason is reported. */
  async check(
    visit: Visit,
    detail: Detail = "user",
    offers: Offer[] = this.context.credentials.offersOf(visit),
  ): Promise<Verdict> {
    let refusal = UNRECOGNISED;
    const overdue: string[] = [];
    for (const offer of offers) {
      const credential = await this.context.credentials.read(offer);
      const found = credential && (await this.find(credential, detail));
      if (!found) continue;
      const verdict = this.judge(offer, credential, found, visit);
      if (verdict.ok) return verdict;
      if (refusal === UNRECOGNISED) refusal = verdict;
      if (this.isOverdue(found.session)) overdue.push(found.session.id);
    }
    if (overdue.length === 0) return refusal;
    // Expiries are recorded last, because that is a write. A stale cookie must not make a good one wait for a lock.
    const settled = await Promise.all(overdue.map((id) => this.settle(id)));
    // Check again if a renew or a revoke came first. A row that has not changed must not cause a loop.
    const hasChanged = settled.some((found) => found && !this.isOverdue(found.session));
    return hasChanged ? this.check(visit, detail, offers) : refusal;
  }

  async require(visit: Visit, detail: Detail = "user"): Promise<Caller> {
    const verdict = await this.check(visit, detail);
    if (!verdict.ok) throw refusalError(verdict);
    return verdict;
  }

  /**
   * The live sessions that a sign-out with these offers ends. Any genuine credential will do, even one that has run
   * out, was replaced, or comes from the wrong place: whoever asks to be signed out must not stay signed in.
   */
  async sessionsSignedOutBy(offers: Offer[]): Promise<SessionRecord[]> {
    const sessions = new Map<string, SessionRecord>();
    for (const offer of offers) {
      const credential = await this.context.credentials.readForSignOut(offer);
      const found = credential && (await this.identify(credential));
      if (found && !found.session.endReason) sessions.set(found.session.id, found.session);
    }
    return [...sessions.values()];
  }

  /** The live sessions that a new sign-in replaces. If a token was replaced, its session is in use somewhere else. */
  async sessionsReplacedBy(offers: Offer[]): Promise<SessionRecord[]> {
    const { credentials, clock } = this.context;
    const sessions = new Map<string, SessionRecord>();
    for (const offer of offers) {
      const credential = await credentials.read(offer);
      const found = credential && (await this.identify(credential));
      if (!found || found.session.endReason) continue;
      if (!this.isReplaced(credential, found.session, clock.now())) sessions.set(found.session.id, found.session);
    }
    return [...sessions.values()];
  }

  /** The session that a credential was really issued for, live or not. */
  async identify(credential: Credential): Promise<SessionWithUser | undefined> {
    const found = await this.find(credential, "bare");
    return found && this.isOverdue(found.session) ? this.settle(credential.sessionId) : found;
  }

  /**
   * Records a due expiry before anyone is told of it. A renew that is under way then either wins or fails, and
   * cannot bring back a session that was reported as over.
   */
  async settle(id: string): Promise<SessionWithUser | undefined> {
    const { store, clock } = this.context;
    const found = await store.sessions.find(id, "bare");
    if (!found || !this.isOverdue(found.session)) return found;
    await store.sessions.expire({ id }, clock.now());
    return store.sessions.find(id, "bare");
  }

  private async find(credential: Credential, detail: Detail): Promise<SessionWithUser | undefined> {
    const found = await this.context.store.sessions.find(credential.sessionId, detail);
    if (!found || !this.context.credentials.belongsTo(credential, found.session)) return undefined;
    this.activity.noteUsed(found.session, credential.generation);
    return found;
  }

  private judge(offer: Offer, credential: Credential, { session, user, data }: SessionWithUser, visit: Visit): Verdict {
    const { clock, policy, credentials } = this.context;
    const now = clock.now();
    // A cookie keeps the window that it was issued with, or shortening it would sign out requests that are under way.
    const ownEnd =
      credential.kind === "sealed" ? credential.issuedAt + (credential.ttl ?? session.originalTtl) * 1000 : Infinity;
    const expiresAt = Math.min(ownEnd, session.expiresAt);

    if (session.endReason) return refusalOfEnded(session.endReason);
    if (this.isReplaced(credential, session, now)) return UNRECOGNISED;
    if (now >= expiresAt) return EXPIRED;
    if (credential.kind === "access" && now >= credential.expiresAt) return { ok: false, code: "TOKEN_EXPIRED" };
    if (!fitsBinding(session, visit, policy)) return MISMATCH;
    if (credentials.proofs.isMissing(session, visit.cookie, now)) {
      if (visit.proofSkipped) throw new ProofSkipped();
      return MISMATCH;
    }

    this.activity.noteSeen(session, visit, now);
    return { ok: true, session, user, data, offer, credential, expiresAt };
  }

  private isOverdue(session: SessionRecord): boolean {
    return session.endReason === null && this.context.clock.now() >= session.expiresAt;
  }

  /** A refresh does not replace access tokens: each runs to its own end. */
  private isReplaced(credential: Credential, session: SessionRecord, now: number): boolean {
    if (credential.kind === "access") return false;
    return !isCurrentOrInGrace(credential.generation, session, now, this.context.policy);
  }
}
