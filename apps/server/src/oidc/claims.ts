// Reads the claims of an OpenID provider. openid-client and jose have already checked where they came from.
import { inputs } from "@tenure/api";
import { isStorable, type OidcIdentity, type OidcLogout, type OidcPolicy } from "@tenure/core";
import { z } from "zod";
import { fieldsOf, millisecondsOf, nameOf } from "../providers/login.ts";

type Claims = Readonly<Record<string, unknown>>;

const id = z.string().min(1).max(255).refine(isStorable);

const idToken = z.object({ iss: z.string(), sub: id, sid: id.nullish() });

const logoutToken = z.object({
  iss: z.string(),
  jti: z.string().min(1),
  iat: z.number(),
  exp: z.number(),
  sub: id.nullish(),
  sid: id.nullish(),
  // These two keep an ID token, which has the same signer and audience, from passing as a logout token.
  events: z.object({ "http://schemas.openid.net/event/backchannel-logout": z.object({}) }),
  nonce: z.never().optional(),
});

/** In seconds. It also bounds how long a used token must be remembered. */
export const MAX_LOGOUT_TOKEN_AGE = 86_400;

/** Many providers put only the user's id in the ID token, and the rest in userinfo. */
export function needsUserInfo(token: Claims, { allow }: OidcPolicy): boolean {
  const lacksGroups = token.groups === undefined && allow.some(({ kind }) => kind === "group");
  return lacksGroups || token.name === undefined || !judgesEmail(token);
}

/** Where the ID token and userinfo both have a claim, the ID token decides. */
export function identityOf(token: Claims, userInfo: Claims = {}): OidcIdentity | undefined {
  const ids = idToken.safeParse(token).data;
  if (!ids) return undefined;
  const claims = { ...userInfo, ...token };
  return {
    issuer: ids.iss,
    subject: ids.sub,
    sid: ids.sid ?? undefined,
    authTime: millisecondsOf(token.auth_time),
    // An address and the word that it is verified must come from the same place, or they may be about two addresses.
    email: verifiedEmailOf(judgesEmail(token) ? token : userInfo),
    hostedDomain: typeof claims.hd === "string" ? claims.hd : undefined,
    groups: groupsOf(claims),
    name: nameOf(claims.name),
    mfaEnabled: Array.isArray(token.amr) && token.amr.includes("mfa"),
  };
}

export function logoutOf(token: Claims): OidcLogout | undefined {
  const claims = logoutToken.safeParse(token).data;
  if (!claims) return undefined;
  const { iss: issuer, jti: tokenId, iat, exp, sid, sub: subject } = claims;
  const common = { issuer, tokenId, issuedAt: iat * 1000, expiresAt: Math.min(exp, iat + MAX_LOGOUT_TOKEN_AGE) * 1000 };
  if (sid) return { ...common, sid };
  return subject ? { ...common, subject } : undefined;
}

/** Whether these claims have an email, and say one way or the other whether it is verified. */
function judgesEmail({ email, email_verified, xms_edov }: Claims): boolean {
  return email !== undefined && (email_verified ?? xms_edov) !== undefined;
}

function verifiedEmailOf({ email, email_verified, xms_edov }: Claims): string | null {
  if (typeof email !== "string" || (email_verified !== true && xms_edov !== true)) return null;
  // The provider verified this very spelling. Once it was normalized, a look-alike such as the Kelvin sign or an
  // invisible character would make it someone else's address.
  const hasLookAlike = email.normalize("NFKC") !== email || /[\s\p{Default_Ignorable_Code_Point}]/u.test(email);
  return !hasLookAlike && inputs.signUp.shape.email.safeParse(email).success ? email : null;
}

function groupsOf({ groups, hasgroups, _claim_names: keptElsewhere }: Claims): OidcIdentity["groups"] {
  if (groups === undefined && (hasgroups || fieldsOf(keptElsewhere).groups)) return "too-many";
  // Some providers send a single group as a string.
  return [groups].flat().filter((group) => typeof group === "string");
}
