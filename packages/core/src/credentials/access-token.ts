import { hash, type KeyObject } from "node:crypto";
import { compactVerify, errors, type JWSHeaderParameters, SignJWT } from "jose";
import { LruMap } from "toad-cache";
import { z } from "zod";
import type { SessionWithUser } from "../model.ts";
import type { Policy } from "../policy.ts";
import { decodeBase64url } from "./base64url.ts";
import { AUDIENCE } from "./own-token.ts";
import { type SigningKey, signingKeysOf } from "./signing-keys.ts";

/** Each takes a few hundred bytes. */
const REMEMBERED_TOKENS = 30_000;

const claimsShape = z.object({
  iss: z.string(),
  aud: z.literal(AUDIENCE),
  sid: z.string(),
  gen: z.int(),
  exp: z.int(),
});

export interface AccessToken {
  token: string;
  expiresAt: number;
  /** Seconds. */
  lifetime: number;
}

export interface AccessClaims {
  sessionId: string;
  generation: number;
  expiresAt: number;
  issuer: string;
  /** False for a token that was issued while the server had another public URL. */
  isOfThisIssuer: boolean;
}

export class AccessTokens {
  /** Not jose's own type, which the declarations of the client would then need. */
  readonly keySet: { keys: Record<string, unknown>[] };
  private readonly keys: [SigningKey, ...SigningKey[]];
  /** What genuine tokens say, by their digest. It saves only the signature's check: the session's row is still read. */
  private readonly verified = new LruMap<AccessClaims>(REMEMBERED_TOKENS);

  constructor(private readonly policy: Pick<Policy, "secrets" | "publicUrl" | "accessTtl" | "accessAlgorithm">) {
    this.keys = signingKeysOf(policy);
    // The ES256 key is published only where it is in use. The default one always is, for tokens from before a change.
    const published = this.keys.filter(({ alg }) => alg === policy.accessAlgorithm || alg === "EdDSA");
    this.keySet = {
      keys: published.map(({ publicKey, kid, alg }) => ({
        ...publicKey.export({ format: "jwk" }),
        kid,
        alg,
        use: "sig",
      })),
    };
  }

  /**
   * The token carries its generation as `gen`. Its first use then proves that the client received the refresh's answer.
   */
  async sign({ session, user }: SessionWithUser, generation: number, now: number): Promise<AccessToken> {
    const iat = Math.floor(now / 1000);
    const exp = Math.min(iat + this.policy.accessTtl, Math.floor(session.expiresAt / 1000));
    const claims = { iss: this.policy.publicUrl, aud: AUDIENCE, sub: user.id, sid: session.id, iat, exp };
    const act = session.actor ? { sub: session.actor.id } : undefined;
    const [{ alg, kid, privateKey }] = this.keys;
    const token = await new SignJWT({ ...claims, role: user.role, gen: generation, act })
      .setProtectedHeader({ alg, typ: "JWT", kid })
      .sign(privateKey);
    return { token, expiresAt: exp * 1000, lifetime: exp - iat };
  }

  /** Also reads an expired token, because the right error depends on the state of its session. */
  async read(token: string): Promise<AccessClaims | undefined> {
    const claims = await this.readFromAnyIssuer(token);
    return claims?.isOfThisIssuer ? claims : undefined;
  }

  /** For sign-out, which must end the session of any token that one of our keys signed. */
  async readFromAnyIssuer(token: string): Promise<AccessClaims | undefined> {
    const digest = hash("sha256", token, "base64url");
    const known = this.verified.get(digest);
    if (known) return known;
    const claims = await this.verify(token);
    if (claims) this.verified.set(digest, claims);
    return claims;
  }

  private async verify(token: string): Promise<AccessClaims | undefined> {
    if (!decodeBase64url(token.slice(token.lastIndexOf(".") + 1))) return undefined;
    try {
      const { payload } = await compactVerify(token, (header) => this.publicKey(header));
      const claims = claimsShape.parse(JSON.parse(Buffer.from(payload).toString()));
      return {
        sessionId: claims.sid,
        generation: claims.gen,
        expiresAt: claims.exp * 1000,
        issuer: claims.iss,
        isOfThisIssuer: claims.iss === this.policy.publicUrl,
      };
    } catch {
      return undefined;
    }
  }

  private publicKey({ alg, kid }: JWSHeaderParameters): KeyObject {
    const key = this.keys.find((key) => key.kid === kid && key.alg === alg);
    if (!key) throw new errors.JWKSNoMatchingKey();
    return key.publicKey;
  }
}
