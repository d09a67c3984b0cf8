import { randomBytes } from "node:crypto";
import type { Context } from "../context.ts";
import { newId } from "../ids.ts";
import type { Provider } from "../model.ts";
import { describeDevice } from "../network/device.ts";
import type { Visit } from "../network/visit.ts";
import type { Claim, SessionStart } from "../store.ts";
import { type Answer, type SignedIn, sessionView } from "../views.ts";
import type { Checker } from "./checker.ts";
import { nextExpiry, type SignInOptions, windowFor } from "./rules.ts";

/** Starts a session for someone who has been identified, whichever way that was. */
export class Starter {
  constructor(
    private readonly context: Context,
    private readonly checker: Checker,
  ) {}

  async start(
    claim: Claim,
    options: SignInOptions,
    visit: Visit,
    ttl: number = windowFor(options, this.context.policy),
  ): Promise<Answer<SignedIn> & { revokedCount: number }> {
    const { store, clock, policy, credentials } = this.context;
    const { transport = "cookie" } = options;
    // The browser is about to drop these cookies, and a session that nobody holds should not stay live.
    const replaces = transport === "token" ? [] : await this.checker.sessionsEndedBy(credentials.cookieOffersOf(visit));

    const now = clock.now();
    const session = this.newSession(providerOf(claim), ttl, visit, now);
    const started = await store.sessions.start({ claim, session, replaces, maxSessions: policy.maxSessions });

    const body: SignedIn = { session: sessionView(started.session, true), user: started.user };
    if (transport === "token") body.tokens = await credentials.tokens(started, session.generation, now);
    const setCookie = await credentials.setCookie(transport, started, session.generation, now);
    return { body, setCookie, revokedCount: started.revokedCount };
  }

  private newSession(provider: Provider, ttl: number, visit: Visit, now: number): SessionStart["session"] {
    const maxExpiresAt = now + this.context.policy.maxLifetime * 1000;
    return {
      id: newId("sess"),
      provider,
      salt: randomBytes(16).toString("base64url"),
      generation: 0,
      usedGeneration: 0,
      rotatedAt: null,
      ttl,
      createdAt: now,
      extendedAt: now,
      lastActiveAt: now,
      expiresAt: nextExpiry({ ttl, expiresAt: now, maxExpiresAt }, now),
      maxExpiresAt,
      endReason: null,
      ipAddress: visit.ipAddress,
      userAgent: visit.userAgent,
      device: describeDevice(visit.userAgent, visit.hints),
    };
  }
}

function providerOf(claim: Claim): Provider {
  if (claim.kind === "exchange") return claim.provider;
  return claim.kind === "vouched" ? "api" : "password";
}
