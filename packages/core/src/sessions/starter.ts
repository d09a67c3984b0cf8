import { randomBytes } from "node:crypto";
import { auditEntry } from "../admin/audit-log.ts";
import type { Context } from "../context.ts";
import { newId } from "../ids.ts";
import type { AuditRecord, Location, Provider, SessionData, SessionRecord } from "../model.ts";
import { describeDevice } from "../network/device.ts";
import type { Locator } from "../network/location.ts";
import type { Visit } from "../network/visit.ts";
import type { Claim, SessionStart } from "../store.ts";
import { type Answer, type SignedIn, sessionView } from "../views.ts";
import type { Checker } from "./checker.ts";
import { termsFor } from "./lifetime.ts";
import type { SessionControls, SignInOptions } from "./rules.ts";

export interface StartOptions extends SignInOptions, SessionControls {
  /** Who vouches for the user, as the audit log names them if this is an impersonation. */
  vouchedBy?: string | undefined;
}

export interface StartAnswer extends Answer<SignedIn> {
  revokedCount: number;
  /** Beside the body, because the body may go to a browser. */
  data: SessionData;
}

/** Starts a session for someone who has been identified, whichever way that was. */
export class Starter {
  constructor(
    private readonly context: Context,
    private readonly checker: Checker,
    private readonly locate: Locator | undefined,
  ) {}

  async start(claim: Claim, options: StartOptions, visit: Visit): Promise<StartAnswer> {
    const { store, clock, policy, credentials } = this.context;
    const { transport = "cookie", data } = options;
    const { maxSessions, ...lifetime } = termsFor(options, policy);
    // The browser is about to drop these cookies, and a session that nobody holds should not stay live.
    const offers = transport === "token" ? [] : credentials.cookieOffersOf(visit);
    const held = await this.checker.sessionsReplacedBy(offers);
    const replaces = held.map(({ id }) => id);

    const now = clock.now();
    const proved = policy.dbsc ? this.provedAmong(held, claim, visit, now) : undefined;
    const session = newSession(providerOf(claim), { ...options, ...lifetime }, visit, this.placeOf(visit), now);
    const audit = impersonationEntry(session, options.vouchedBy);
    const started = await store.sessions.start({ claim, session, replaces, proved, maxSessions, data, audit });

    const body: SignedIn = { session: sessionView(started.session, true), user: started.user };
    if (transport === "token") body.tokens = await credentials.tokens(started, session.generation, now);
    const setCookie = await credentials.setCookie(transport, started, session.generation, now);
    const headers = transport === "cookie" ? credentials.proofs.offer(started.session, clock.now()) : {};
    return {
      body,
      setCookie,
      headers,
      userId: started.user.id,
      revokedCount: started.revokedCount,
      data: started.data,
    };
  }

  private provedAmong(held: SessionRecord[], claim: Claim, visit: Visit, now: number): string[] {
    // That session has passed its check, and its proof may have run out while a password was being hashed.
    if (claim.kind === "password-change" || claim.kind === "enrolment") return [claim.sessionId];
    const { proofs } = this.context.credentials;
    return held.filter((session) => !proofs.isMissing(session, visit.cookie, now)).map(({ id }) => id);
  }

  private placeOf({ location, ipAddress }: Visit): Location | null {
    return location ?? (ipAddress && this.locate ? this.locate(ipAddress) : null);
  }
}

function newSession(
  provider: Provider,
  { ttl, maxLifetime, sameSite, authenticatedAt, actor }: SessionControls & { ttl: number; maxLifetime: number },
  visit: Visit,
  location: Location | null,
  now: number,
): SessionStart["session"] {
  return {
    id: newId("sess"),
    provider,
    salt: randomBytes(16).toString("base64url"),
    generation: 0,
    usedGeneration: 0,
    rotatedAt: null,
    ttl,
    originalTtl: ttl,
    createdAt: now,
    extendedAt: now,
    lastActiveAt: now,
    // The application's clock may be a little ahead of this one.
    authenticatedAt: Math.min(authenticatedAt ?? now, now),
    expiresAt: now + Math.min(ttl, maxLifetime) * 1000,
    maxExpiresAt: now + maxLifetime * 1000,
    endReason: null,
    sameSite: sameSite ?? null,
    actor: actor ? { id: actor.id, name: actor.name ?? null } : null,
    deviceKey: null,
    boundAt: null,
    ipAddress: visit.ipAddress,
    lastIpAddress: visit.ipAddress,
    location,
    userAgent: visit.userAgent,
    device: describeDevice(visit.userAgent, visit.hints),
  };
}

function impersonationEntry(session: SessionStart["session"], vouchedBy: string | undefined): AuditRecord | undefined {
  const { actor, provider, ipAddress, createdAt } = session;
  if (!actor) return undefined;
  const action = provider === "api" ? "sessions.create" : "auth.exchange";
  const detail = `impersonated by ${actor.id}`;
  return auditEntry({ name: vouchedBy ?? null, ipAddress }, action, createdAt, { detail });
}

function providerOf(claim: Claim): Provider {
  if (claim.kind === "exchange") return claim.provider;
  return claim.kind === "vouched" ? "api" : "password";
}
