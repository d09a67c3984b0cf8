import type { LoginProvider, UpstreamLogin, UpstreamOffer } from "@tenure/core";
import { z } from "zod";
import { ask, newDeadline, type Question } from "./ask.ts";
import { type Candidate, candidatesOf, cookieHeaderOf, firstAccepted } from "./candidates.ts";
import { refused } from "./failures.ts";
import { type Claims, loginOf } from "./login.ts";

/** Its cookie cache may be stale, and a refresh would set a cookie that never reaches the browser. */
const QUERY = "?disableCookieCache=true&disableRefresh=true";

/** Signed out is `null`. */
const sessionAnswer = z.object({ session: z.looseObject({}), user: z.looseObject({}) }).nullable();
const memberAnswer = z.looseObject({}).nullable();
const organizationsAnswer = z.array(z.looseObject({})).nullable();

/** Asks the Better Auth server whose routes are under `url`. */
export function betterAuth({ url, cookieName }: { url: string; cookieName: string }): LoginProvider {
  // Better Auth adds this prefix by itself on https.
  const plainName = cookieName.replace(/^__Secure-/, "");
  const cookieNames = [`__Secure-${plainName}`, plainName];

  async function verify(candidate: Candidate): Promise<UpstreamLogin> {
    const question = { cookie: cookieHeaderOf(candidate), deadline: newDeadline() };
    const { body } = await ask(`${url}/get-session${QUERY}`, sessionAnswer, question);
    if (!body) throw refused();
    const { session, user } = body;
    const login = loginOf({
      sessionId: session.id,
      userId: user.id,
      email: user.email,
      name: user.name,
      role: user.role,
      mfaEnabled: user.twoFactorEnabled,
      organization: session.activeOrganizationId ? await activeOrganization(url, question) : undefined,
      signedInAt: new Date(String(session.createdAt)).getTime(),
      actorId: session.impersonatedBy,
    });
    // A number comes from a counter in Better Auth's database, which can hand out a deleted row's id again.
    return /^\d+$/.test(login.sessionId) ? { ...login, isIdReusable: true } : login;
  }

  return {
    name: "better-auth",
    async verify(offer) {
      const candidates = candidatesOf(offer, cookieNames);
      if (candidates.length === 0 && hasCookieOfAnotherPrefix(offer)) {
        throw refused("Better Auth's cookie was not found: if it has a cookiePrefix, set TENURE_BETTER_AUTH_COOKIE");
      }
      return firstAccepted(candidates, verify);
    },
  };
}

/** Such a cookie is never passed on, because it may be the credential of another application on the same domain. */
function hasCookieOfAnotherPrefix({ cookies }: UpstreamOffer): boolean {
  return [...cookies.keys()].some((name) => name.endsWith(".session_token"));
}

/** The session holds only the organization's id, and keeps it after an admin has removed the user from it. */
async function activeOrganization(url: string, question: Question): Promise<Claims["organization"]> {
  // The answer is 400 for someone who is not a member, and 404 without the organization plugin.
  const optional = { ...question, nullOn: [400, 403, 404] };
  const [{ body: member }, { body: organizations }] = await Promise.all([
    ask(`${url}/organization/get-active-member${QUERY}`, memberAnswer, optional),
    ask(`${url}/organization/list${QUERY}`, organizationsAnswer, optional),
  ]);
  if (!member) return undefined;
  const { organizationId, role } = member;
  return { id: organizationId, name: organizations?.find(({ id }) => id === organizationId)?.name, role };
}
