import { createHash } from "node:crypto";
import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import { addressKey } from "../network/address.ts";
import type { Visit } from "../network/visit.ts";
import type { Clock, OidcPolicy } from "../policy.ts";
import { maxLifetimeOf } from "../sessions/lifetime.ts";
import type { Starter } from "../sessions/starter.ts";
import type { Claim, LogoutTarget } from "../store.ts";
import type { Answer, SignedIn } from "../views.ts";
import { requireAllowed } from "./allow-list.ts";
import { type Flow, Flows } from "./flows.ts";
import { type OidcIdentity, type OidcLogout, qualify } from "./identity.ts";

/** A used logout token is remembered for this long after it expires, in case another node's clock is behind. */
const REPLAY_MARGIN = 3_600_000;

/** The rules of signing in with OpenID Connect. The protocol itself is spoken by the server. */
export class OidcLogin {
  readonly clock: Clock;
  readonly flows: Flows;

  constructor(
    private readonly context: Context,
    private readonly starter: Starter,
    readonly policy: OidcPolicy,
  ) {
    this.clock = context.clock;
    this.flows = new Flows(context.policy, context.clock);
  }

  /** `identify` asks the provider who has signed in. It is not called for a visitor who is over the limit. */
  async signIn({ remember }: Flow, visit: Visit, identify: () => Promise<OidcIdentity>): Promise<Answer<SignedIn>> {
    const { limits, policy } = this.context;
    await limits.spend("signIn", addressKey(visit.ipAddress));
    const identity = await identify();
    requireAllowed(this.policy.allow, identity);

    const maxLifetime = maxLifetimeOf("oidc", policy);
    return this.starter.start(this.claimOf(identity), { remember, maxLifetime }, visit);
  }

  /** Throws `BAD_REQUEST` for a token that was used before, because it could end a session that began since. */
  async logOut(logout: OidcLogout): Promise<void> {
    const { store, clock } = this.context;
    const { issuer, tokenId, expiresAt } = logout;
    const id = createHash("sha256").update(qualify(issuer, tokenId)).digest("base64url");
    const token = { id, rememberUntil: expiresAt + REPLAY_MARGIN };
    if (!(await store.oidc.logOut(token, targetOf(logout), clock.now()))) {
      throw new TenureError("BAD_REQUEST", "logout_token: has already been used");
    }
  }

  private claimOf({ issuer, subject, sid, authTime, email, name, mfaEnabled }: OidcIdentity): Claim {
    return {
      kind: "exchange",
      provider: "oidc",
      upstreamId: sid === undefined ? null : qualify(issuer, sid),
      profile: { externalId: qualify(issuer, subject), email, name, mfaEnabled, role: "user", organizations: [] },
      authenticatedAt: authTime ?? this.context.clock.now(),
      // Only the provider's word can show that a revoked device has really signed in again.
      isIdReusable: authTime !== undefined,
    };
  }
}

function targetOf(logout: OidcLogout): LogoutTarget {
  if ("sid" in logout) return { upstreamId: qualify(logout.issuer, logout.sid) };
  // `iat` is rounded down to a second, so a session from within that second may have begun before the logout.
  return { subject: qualify(logout.issuer, logout.subject), begunBefore: logout.issuedAt + 1000 };
}
