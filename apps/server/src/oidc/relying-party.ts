import {
  type Clock,
  type Flow,
  type FlowRequest,
  isGoogle,
  type OidcIdentity,
  type OidcLogout,
  type OidcPolicy,
  TenureError,
} from "@tenure/core";
import type { JWTPayload, JWTVerifyOptions } from "jose";
import * as client from "openid-client";
import { identityOf, logoutOf, MAX_LOGOUT_TOKEN_AGE, needsUserInfo } from "./claims.ts";
import { Discovery } from "./discovery.ts";
import { failureOf, unusable } from "./failures.ts";

/** Only algorithms with a public key, so that a token cannot be signed with something that the client knows. */
const ALGORITHMS = [
  "RS256",
  "RS384",
  "RS512",
  "PS256",
  "PS384",
  "PS512",
  "ES256",
  "ES384",
  "ES512",
  "EdDSA",
  "Ed25519",
];
/** In seconds. It is what openid-client allows. */
const CLOCK_TOLERANCE = 30;

/** Speaks OpenID Connect to the provider: the code flow with PKCE, and back-channel logout. */
export class RelyingParty {
  private readonly discovery: Discovery;

  constructor(
    private readonly policy: OidcPolicy,
    private readonly redirectUri: string,
    clock: Clock,
  ) {
    this.discovery = new Discovery(policy, clock);
  }

  /** Gives a new flow, and the provider's page to which the visitor goes for it. */
  async begin(request: FlowRequest): Promise<{ flow: Flow; url: URL }> {
    const { configuration } = await this.discovery.recent();
    const [state, nonce, codeVerifier] = [client.randomState(), client.randomNonce(), client.randomPKCECodeVerifier()];
    const url = client.buildAuthorizationUrl(configuration, {
      redirect_uri: this.redirectUri,
      scope: this.policy.scopes.join(" "),
      state,
      nonce,
      code_challenge: await client.calculatePKCECodeChallenge(codeVerifier),
      code_challenge_method: "S256",
      ...freshnessParameters(configuration.serverMetadata(), request.again),
    });
    return { flow: { ...request, state, nonce, codeVerifier }, url };
  }

  /** Redeems the code in `answer`, which is the query with which the provider sent the visitor back. */
  async identify(flow: Flow, answer: URLSearchParams): Promise<OidcIdentity> {
    const { configuration } = await this.discovery.lastKnown();
    const checks = { expectedState: flow.state, expectedNonce: flow.nonce, pkceCodeVerifier: flow.codeVerifier };
    const callback = new URL(`${this.redirectUri}?${answer}`);
    const tokens = await client.authorizationCodeGrant(configuration, callback, checks).catch(rethrow);

    // openid-client has checked the claims. It can check the signature too, but it refuses a new key for a minute.
    const claims = await this.verify(tokens.id_token ?? "", {});
    if (!claims) throw unusable("the ID token has expired, or is not signed with one of the provider’s public keys");

    const asksUserInfo = configuration.serverMetadata().userinfo_endpoint && needsUserInfo(claims, this.policy);
    const userInfo = asksUserInfo
      ? await client.fetchUserInfo(configuration, tokens.access_token, String(claims.sub)).catch(rethrow)
      : undefined;
    const identity = identityOf(claims, userInfo);
    if (!identity) throw unusable("the ID token’s sub or sid is not a usable id");
    return identity;
  }

  /** Throws `BAD_REQUEST` for a token that is not good, and `UNAVAILABLE` when that cannot be judged. */
  async readLogout(token: string): Promise<OidcLogout> {
    const { configuration } = await this.discovery.lastKnown();
    const { issuer } = configuration.serverMetadata();
    const claims = await this.verify(token, { issuer, maxTokenAge: MAX_LOGOUT_TOKEN_AGE });
    const logout = claims && logoutOf(claims);
    if (!logout) throw new TenureError("BAD_REQUEST", "logout_token: is not a valid logout token for this client");
    return logout;
  }

  private async verify(token: string, checks: JWTVerifyOptions): Promise<JWTPayload | undefined> {
    const { keys } = await this.discovery.lastKnown();
    const usual = { algorithms: ALGORITHMS, audience: this.policy.clientId, clockTolerance: CLOCK_TOLERANCE };
    return keys.verify(token, { ...usual, ...checks }).catch((error: unknown) => {
      if (error instanceof TenureError && error.code === "INVALID_CREDENTIALS") return undefined;
      throw error;
    });
  }
}

/** Asks the provider to say when the user signed in and, with `again`, to have them sign in anew. */
export function freshnessParameters(server: client.ServerMetadata, again: boolean): Record<string, string> {
  const authTime = JSON.stringify({ id_token: { auth_time: { essential: true } } });
  // Google's documentation names this parameter as the way to get `auth_time`.
  const claims = server.claims_parameter_supported || isGoogle(server.issuer) ? { claims: authTime } : undefined;
  if (!again) return { ...claims };
  // Google has no `prompt=login`. The nearest thing that it offers is to let the user choose an account.
  return { ...claims, ...(isGoogle(server.issuer) ? { prompt: "select_account" } : { prompt: "login", max_age: "0" }) };
}

function rethrow(error: unknown): never {
  throw failureOf(error);
}
