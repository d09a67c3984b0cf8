import type { LoginProvider, UpstreamLogin } from "@tenure/core";
import { z } from "zod";
import { ask } from "./ask.ts";
import { type Candidate, candidatesOf, cookieHeaderOf, firstAccepted } from "./candidates.ts";
import { refused } from "./failures.ts";
import { loginOf } from "./login.ts";

const COOKIES = ["__Secure-better-auth.session_token", "better-auth.session_token"];

/** Signed out is `null`. */
const answer = z.object({ session: z.looseObject({}), user: z.looseObject({}) }).nullable();

/** Asks the Better Auth server whose routes are under `url`. */
export function betterAuth(url: string): LoginProvider {
  // Its cookie cache may be stale, and a refresh would set a cookie that never reaches the browser.
  const getSession = `${url}/get-session?disableCookieCache=true&disableRefresh=true`;

  async function verify(candidate: Candidate): Promise<UpstreamLogin> {
    const { body } = await ask(getSession, answer, cookieHeaderOf(candidate));
    if (!body) throw refused();
    const { id, email, name, role, twoFactorEnabled } = body.user;
    return loginOf({ sessionId: body.session.id, userId: id, email, name, role, mfaEnabled: twoFactorEnabled });
  }

  return { name: "better-auth", verify: (offer) => firstAccepted(candidatesOf(offer, COOKIES), verify) };
}
