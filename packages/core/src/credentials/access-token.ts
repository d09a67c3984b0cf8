import { createHash, createPublicKey, type KeyObject } from "node:crypto";
import { compactVerify, errors, type JSONWebKeySet, SignJWT } from "jose";
import { z } from "zod";
import type { SessionWithUser } from "../model.ts";
import type { Policy } from "../policy.ts";
import { decodeBase64url } from "./base64url.ts";
import { deriveKeys } from "./keys.ts";
import { AUDIENCE } from "./own-token.ts";

const ALGORITHM = "EdDSA";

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
  readonly keySet: JSONWebKeySet;
  private readonly signingKey: KeyObject;
  private readonly signingKeyId: string;
  private readonly publicKeys: Map<string | undefined, KeyObject>;

  constructor(private readonly policy: Pick<Policy, "secrets" | "publicUrl" | "accessTtl">) {
    const keys = deriveKeys(policy.secrets, "access-token");
    this.signingKey = keys[0];
    this.signingKeyId = keyIdOf(keys[0]);
    this.publicKeys = new Map(keys.map((key) => [keyIdOf(key), createPublicKey(key)]));
    this.keySet = {
      keys: [...this.publicKeys].map(([kid, key]) => ({
        ...key.export({ format: "jwk" }),
        kid,
        alg: ALGORITHM,
        use: "sig",
      })),
    };
  }

  /** `gen` lets the first use of an access token show that the answer to a refresh arrived. */
  async sign({ session, user }: SessionWithUser, generation: number, now: number): Promise<AccessToken> {
    const iat = Math.floor(now / 1000);
    const exp = Math.min(iat + this.policy.accessTtl, Math.floor(session.expiresAt / 1000));
    const claims = { iss: this.policy.publicUrl, aud: AUDIENCE, sub: user.id, sid: session.id, iat, exp };
    const token = await new SignJWT({ ...claims, role: user.role, gen: generation })
      .setProtectedHeader({ alg: ALGORITHM, typ: "JWT", kid: this.signingKeyId })
      .sign(this.signingKey);
    return { token, expiresAt: exp * 1000, lifetime: exp - iat };
  }

  /** Reads an expired token too: only the session's row can say which refusal it deserves. */
  async read(token: string): Promise<AccessClaims | undefined> {
    const claims = await this.readFromAnyIssuer(token);
    return claims?.isOfThisIssuer ? claims : undefined;
  }

  /** For sign-out, which must end the session of any token that one of our keys signed. */
  async readFromAnyIssuer(token: string): Promise<AccessClaims | undefined> {
    if (!decodeBase64url(token.slice(token.lastIndexOf(".") + 1))) return undefined;
    try {
      const { payload } = await compactVerify(token, ({ kid }) => this.publicKey(kid), { algorithms: [ALGORITHM] });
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

  private publicKey(kid: string | undefined): KeyObject {
    const key = this.publicKeys.get(kid);
    if (!key) throw new errors.JWKSNoMatchingKey();
    return key;
  }
}

function keyIdOf(privateKey: KeyObject): string {
  const publicKey = createPublicKey(privateKey).export({ format: "der", type: "spki" });
  return createHash("sha256").update(publicKey).digest("base64url").slice(0, 16);
}
