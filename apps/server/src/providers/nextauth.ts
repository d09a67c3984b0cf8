import { hkdfSync } from "node:crypto";
import type { Clock, LoginProvider, UpstreamLogin } from "@tenure/core";
import { type JWEHeaderParameters, jwtDecrypt } from "jose";
import { z } from "zod";
import { ask } from "./ask.ts";
import { type Candidate, candidatesOf, cookieHeaderOf, firstAccepted } from "./candidates.ts";
import { refused, unavailable } from "./failures.ts";
import { fieldsOf, loginOf, millisecondsOf } from "./login.ts";

/** Of v5, then of v4. */
const COOKIES = ["authjs", "next-auth"].flatMap((name) => [`__Secure-${name}.session-token`, `${name}.session-token`]);
/** Seconds, as Auth.js itself allows. */
const CLOCK_TOLERANCE = 15;

/** Signed out is `null` in v5 and `{}` in v4. */
const answer = z.union([
  z.null(),
  z.strictObject({}).transform(() => null),
  z.looseObject({ user: z.looseObject({}) }),
]);

interface Options {
  userClaim: string;
  /** Set only if the application has renamed its session cookie. */
  cookieName: string | undefined;
}

/** JWT sessions: opens the cookie with one of the application's secrets. */
export function nextAuthJwt(options: Options & { secrets: readonly string[]; clock: Clock }): LoginProvider {
  const { secrets, userClaim, cookieName, clock } = options;

  return provider(cookieName, async ({ value, names }) => {
    const checks = {
      keyManagementAlgorithms: ["dir"],
      contentEncryptionAlgorithms: ["A256CBC-HS512", "A256GCM"],
      requiredClaims: ["exp"],
      currentDate: new Date(clock.now()),
      clockTolerance: CLOCK_TOLERANCE,
    };
    // v5 salts the key with the cookie's name, and v4 has no salt. A name does not show which of them wrote it.
    const attempts = secrets.flatMap((secret) =>
      [...names, ""].map((salt) =>
        jwtDecrypt(value, ({ enc }: JWEHeaderParameters) => keyOf(secret, salt, enc), checks),
      ),
    );
    const opened = await Promise.any(attempts).catch(() => undefined);
    if (!opened) throw refused();
    return loginFrom(opened.payload, userClaim, "set token.sid = crypto.randomUUID() at sign-in in the jwt callback");
  });
}

/** Database sessions: asks the application whose Auth.js routes are under `url`. */
export function nextAuthDatabase({ url, userClaim, cookieName }: Options & { url: string }): LoginProvider {
  const getSession = `${url}/session`;

  return provider(cookieName, async (candidate) => {
    const { body, setCookie } = await ask(getSession, answer, { cookie: cookieHeaderOf(candidate) });
    if (!body && hasFailed(candidate, setCookie, cookieName))
      throw unavailable(getSession, "could not read its sessions");
    if (!body) throw refused();
    const user = fieldsOf(body.user);
    const claims = { sub: user.id, ...user, ...body };
    return loginFrom(claims, userClaim, "return a hash of the session token as sid from the session callback");
  });
}

function provider(
  cookieName: string | undefined,
  verify: (candidate: Candidate) => Promise<UpstreamLogin>,
): LoginProvider {
  const names = cookieName ? [cookieName] : COOKIES;
  return { name: "nextauth", verify: (offer) => firstAccepted(candidatesOf(offer, names), verify) };
}

function loginFrom(claims: Record<string, unknown>, userClaim: string, howToAddSid: string): UpstreamLogin {
  const { sid, email, name, role, mfaEnabled, [userClaim]: userId } = claims;
  // The token's `jti` cannot be the session's id, because it changes whenever the session is read.
  if (!sid) throw refused(`The Auth.js session has no sid: ${howToAddSid}`);
  if (!userId) {
    const missing = userClaim === "sub" ? "sub or user.id" : userClaim;
    throw refused(`The Auth.js session has no ${missing}: add it in the callbacks, or set TENURE_NEXTAUTH_USER_CLAIM`);
  }
  return loginOf({
    sessionId: sid,
    userId,
    email,
    name,
    role,
    mfaEnabled,
    signedInAt: millisecondsOf(claims.auth_time),
  });
}

function keyOf(secret: string, salt: string, encryption: string | undefined): Uint8Array {
  const info = salt ? `Auth.js Generated Encryption Key (${salt})` : "NextAuth.js Generated Encryption Key";
  return new Uint8Array(hkdfSync("sha256", secret, salt, info, encryption === "A256GCM" ? 32 : 64));
}

/**
 * Auth.js answers "signed out" when its database is down too. But then it leaves its cookie alone, which it clears
 * for a token that it does not know. The CSRF cookie that it sets tells which name it goes by.
 */
function hasFailed({ names }: Candidate, setCookie: string[], cookieName: string | undefined): boolean {
  const set = setCookie.map((cookie) => cookie.slice(0, cookie.indexOf("=")));
  const csrf = set.find((name) => name.endsWith(".csrf-token"));
  const own = csrf && (cookieName ?? csrf.replace("__Host-", "__Secure-").replace(".csrf-token", ".session-token"));
  return own !== undefined && names.includes(own) && !set.includes(own);
}
