import { Proofs } from "../dbsc/proofs.ts";
import type { SessionRecord, SessionWithUser, Transport } from "../model.ts";
import type { Visit } from "../network/visit.ts";
import type { Policy } from "../policy.ts";
import { iso, type Tokens } from "../views.ts";
import { AccessTokens } from "./access-token.ts";
import { COOKIE_SLOTS, type CookieSlot, Cookies, type OwnSlot, readCookies } from "./cookies.ts";
import { deriveKeys, type Keys } from "./keys.ts";
import { isGenuine, mintToken, type OpaqueToken, parseToken } from "./opaque-token.ts";
import { isTenureToken } from "./own-token.ts";
import { seal, unseal } from "./seal.ts";

/** A browser holds one value of a name for each domain and path. Each value offered costs a verification or a read. */
const VALUES_PER_COOKIE = 16;

/** Text that a request presents as a credential, and where in the request it was found. */
export interface Offer {
  source: "bearer" | CookieSlot;
  text: string;
}

/** An offer that could be read. */
export type Credential = { sessionId: string; generation: number } & (
  | { kind: "sealed"; token: OpaqueToken; issuedAt: number; ttl: number | undefined }
  | { kind: "opaque"; token: OpaqueToken }
  | { kind: "access"; expiresAt: number }
);

/** Issues and reads every kind of credential. It knows nothing of whether a session is live. */
export class Credentials {
  readonly cookies: Cookies;
  readonly accessTokens: AccessTokens;
  readonly proofs: Proofs;
  private readonly tokenKeys: Keys;
  private readonly cookieKeys: Keys;

  constructor(policy: Policy) {
    this.cookies = new Cookies(policy);
    this.accessTokens = new AccessTokens(policy);
    this.proofs = new Proofs(policy);
    this.tokenKeys = deriveKeys(policy.secrets, "token");
    this.cookieKeys = deriveKeys(policy.secrets, "cookie");
  }

  /** Lists the credentials in a request. If there is a Bearer header, cookies are ignored. */
  offersOf(visit: Visit): Offer[] {
    return visit.bearer === undefined ? this.cookieOffersOf(visit) : [{ source: "bearer", text: visit.bearer }];
  }

  cookieOffersOf(visit: Visit): Offer[] {
    const sent = readCookies(visit.cookie);
    const offers: Offer[] = [];
    for (const source of COOKIE_SLOTS) {
      const values = sent.get(this.cookies.nameOf(source)) ?? [];
      for (const text of values.slice(0, VALUES_PER_COOKIE)) offers.push({ source, text });
    }
    return offers;
  }

  /** Each source accepts only certain kinds of token. A token in the wrong place is not read at all. */
  read({ source, text }: Offer): Credential | undefined | Promise<Credential | undefined> {
    switch (source) {
      case "sealed":
        return this.readSealed(text);
      case "refreshToken":
        return opaque(parseToken("refresh", text));
      case "session_token":
        return opaque(parseToken("session", text));
      case "accessToken":
        return this.readAccess(text);
      case "bearer":
        return opaque(parseToken("session", text)) ?? this.readAccess(text);
    }
  }

  /** A sign-out also takes an access token that was issued under an earlier public URL. */
  async readForSignOut(offer: Offer): Promise<Credential | undefined> {
    const credential = await this.read(offer);
    if (credential || (offer.source !== "bearer" && offer.source !== "accessToken")) return credential;
    const claims = await this.accessTokens.readFromAnyIssuer(offer.text);
    return claims && { kind: "access", ...claims };
  }

  /** Applications often have cookies of their own named `accessToken` and `refreshToken`, and those are left alone. */
  clearCookies(visit: Visit): string[] {
    const sent = readCookies(visit.cookie);
    const isOwn = (slot: OwnSlot, isOwnValue: (text: string) => boolean): boolean =>
      sent.get(slot)?.some(isOwnValue) ?? true;
    const slots: OwnSlot[] = [];
    if (isOwn("accessToken", isTenureToken)) slots.push("accessToken");
    if (isOwn("refreshToken", (text) => parseToken("refresh", text) !== undefined)) slots.push("refreshToken");
    // The usual cookie comes last, because curl 7.88 drops only the last one from a jar that it also reads.
    slots.push("sealed");
    return slots.map((slot) => this.cookies.set(slot, "", 0));
  }

  belongsTo(credential: Credential, session: SessionRecord): boolean {
    return credential.kind === "access" || isGenuine(credential.token, session, this.tokenKeys);
  }

  async tokens(found: SessionWithUser, generation: number, now: number): Promise<Tokens> {
    const access = await this.accessTokens.sign(found, generation, now);
    return {
      token: mintToken("session", found.session, generation, this.tokenKeys),
      expiresAt: iso(found.session.expiresAt),
      refreshToken: mintToken("refresh", found.session, generation, this.tokenKeys),
      accessToken: access.token,
      accessTokenExpiresAt: iso(access.expiresAt),
    };
  }

  /** Tokens are derived anew rather than copied, which moves a renewed cookie over to the newest secret. */
  async setCookie(transport: Transport, found: SessionWithUser, generation: number, now: number): Promise<string[]> {
    const { ttl, originalTtl, sameSite } = found.session;
    const secondsLeft = Math.ceil((found.session.expiresAt - now) / 1000);
    switch (transport) {
      case "token":
        return [];
      case "cookie": {
        const token = mintToken("session", found.session, generation, this.tokenKeys);
        // If this node's clock is behind, the cookie would otherwise expire before its session.
        const issuedAt = Math.max(now, found.session.expiresAt - ttl * 1000);
        const sealed = seal(
          JSON.stringify({ token, issuedAt, ttl: ttl === originalTtl ? undefined : ttl }),
          this.cookieKeys,
        );
        return [this.cookies.set("sealed", sealed, secondsLeft, sameSite)];
      }
      case "jwt-cookie":
        return [
          await this.accessCookie(found, generation, now),
          this.cookies.set(
            "refreshToken",
            mintToken("refresh", found.session, generation, this.tokenKeys),
            secondsLeft,
            sameSite,
          ),
        ];
    }
  }

  async accessCookie(found: SessionWithUser, generation: number, now: number): Promise<string> {
    const { token, lifetime } = await this.accessTokens.sign(found, generation, now);
    return this.cookies.set("accessToken", token, lifetime, found.session.sameSite);
  }

  private readSealed(text: string): Credential | undefined {
    const json = unseal(text, this.cookieKeys);
    if (json === undefined) return undefined;
    // Only `setCookie` seals with these keys, so what opens has its shape.
    const content: { token: string; issuedAt: number; ttl?: number } = JSON.parse(json);
    const token = parseToken("session", content.token);
    if (!token) return undefined;
    const { sessionId, generation } = token;
    return { kind: "sealed", sessionId, generation, token, issuedAt: content.issuedAt, ttl: content.ttl };
  }

  private async readAccess(text: string): Promise<Credential | undefined> {
    const claims = await this.accessTokens.read(text);
    return claims && { kind: "access", ...claims };
  }
}

function opaque(token: OpaqueToken | undefined): Credential | undefined {
  return token && { kind: "opaque", sessionId: token.sessionId, generation: token.generation, token };
}
