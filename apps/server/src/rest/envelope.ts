import { inputs, outputs } from "@tenure/api";
import { currentView, TenureError } from "@tenure/core";
import { z } from "zod";
import { isForm } from "../http/body.ts";
import { isNavigation, signInPage } from "../http/navigation.ts";
import { envelope, ok, envelopeStyle as style } from "./envelope-style.ts";
import { anyone, maybeSignedIn, noInput, type Route, route, signedIn, signedInBare } from "./route.ts";

const startsSession = { method: "POST", style, guard: anyone, reply: envelope(outputs.signedIn) } as const;

export const envelopeRoutes: Route[] = [
  route({
    ...startsSession,
    path: "/api/auth/register",
    summary: "Sign up",
    operationId: "signUp",
    description: "A password has 8 to 256 characters, and is not a common one. While sign-up is closed this is a 403.",
    errors: ["EMAIL_TAKEN", "RATE_LIMITED"],
    setsCookies: true,
    input: inputs.signUp,
    handle: async ({ tenure, visit, send }, { input }) => ok(await send(tenure.passwords.signUp(input, visit))),
  }),
  route({
    ...startsSession,
    path: "/api/auth/login",
    summary: "Sign in",
    operationId: "signIn",
    description: "`tokens` come with the transport `token` only. The other two set cookies, and replace those sent.",
    errors: ["INVALID_CREDENTIALS", "CODE_REQUIRED", "RATE_LIMITED"],
    setsCookies: true,
    input: inputs.signIn,
    handle: async ({ tenure, visit, send }, { input }) => ok(await send(tenure.passwords.signIn(input, visit))),
  }),
  route({
    ...startsSession,
    path: "/api/auth/exchange",
    summary: "Exchange a provider's session for a Tenure session",
    operationId: "exchange",
    description: "Without `credential` the provider's own cookie is read, and the transport `token` is refused.",
    errors: ["INVALID_CREDENTIALS", "SESSION_REVOKED", "RATE_LIMITED"],
    setsCookies: true,
    input: inputs.exchange,
    handle: async ({ tenure, visit, send }, { input }) => ok(await send(tenure.upstream.exchange(input, visit))),
  }),
  route({
    method: "POST",
    path: "/api/auth/logout",
    summary: "Sign out, and clear the cookies",
    operationId: "signOut",
    description:
      "Ends every session whose credential came with the request. It succeeds with none, too. " +
      "An HTML form may post here, and the browser is then sent to the sign-in page.",
    setsCookies: true,
    style,
    guard: maybeSignedIn,
    input: noInput,
    reply: envelope(z.object({ signedOut: z.literal(true) })),
    redirects: 303,
    ignoresForms: true,
    async handle({ tenure, visit, send }, { request, reply }) {
      const answer = ok(await send(tenure.sessions.signOut(visit)));
      // Some HTTP libraries accept HTML by default, but they send neither a form nor an origin.
      if (isNavigation(request, isForm(request) || request.headers.origin !== undefined)) {
        reply.code(303).header("location", signInPage(tenure.policy).href);
      }
      return answer;
    },
  }),
  route({
    method: "GET",
    path: "/api/auth/sessions",
    summary: "List the user's live sessions",
    operationId: "listSessions",
    description: "The current one first, then the most recently active.",
    errors: ["RATE_LIMITED"],
    style,
    guard: signedInBare,
    input: noInput,
    reply: envelope(outputs.sessionList),
    handle: async ({ tenure }, { caller }) => ok(await tenure.sessions.list(caller)),
  }),
  route({
    method: "GET",
    path: "/api/auth/sessions/current",
    summary: "The current session and its user",
    operationId: "getCurrentSession",
    style,
    guard: signedIn,
    input: noInput,
    reply: envelope(outputs.current),
    handle: async (_context, { caller }) => ok(currentView(caller)),
  }),
  route({
    method: "POST",
    path: "/api/auth/sessions/refresh",
    summary: "Rotate the tokens, and extend the session",
    operationId: "refreshTokens",
    description: "Safe to repeat when the answer was lost. A replaced token that is used later on ends the session.",
    errors: ["INVALID_REFRESH_TOKEN", "BINDING_MISMATCH", "RATE_LIMITED"],
    style,
    guard: anyone,
    input: inputs.refresh,
    reply: envelope(z.object({ session: outputs.tokens })),
    handle: async ({ tenure, visit }, { input }) =>
      ok({ session: await tenure.refresher.refresh(input.refreshToken, visit) }),
  }),
  route({
    method: "DELETE",
    path: "/api/auth/sessions/:sessionId",
    summary: "Revoke one of the user's sessions",
    operationId: "revokeSession",
    description: "Revoking the current session clears its cookies.",
    errors: ["REAUTHENTICATION_REQUIRED", "SESSION_NOT_FOUND", "RATE_LIMITED"],
    setsCookies: true,
    style,
    guard: signedInBare,
    input: inputs.sessionIdInPath,
    reply: envelope(z.object({ revoked: z.literal(true) })),
    handle: async ({ tenure, visit, send }, { caller, input }) =>
      ok(await send(tenure.sessions.revoke(caller, input, visit)), "Session revoked successfully"),
  }),
  route({
    method: "DELETE",
    path: "/api/auth/sessions",
    summary: "Revoke the user's other sessions, or all of them",
    operationId: "revokeAllSessions",
    description: "With `keepCurrent: false` the current session is counted too, and its cookies are cleared.",
    errors: ["REAUTHENTICATION_REQUIRED", "RATE_LIMITED"],
    setsCookies: true,
    style,
    guard: signedInBare,
    input: inputs.revokeAll,
    reply: envelope(z.object({ revokedCount: z.int(), keptCurrent: z.boolean() })),
    async handle({ tenure, visit, send }, { caller, input, request }) {
      // A slash at the end is an empty `:sessionId`, and must not be taken as a wish to revoke every session.
      if (/^[^?]*\/(\?|$)/.test(request.url)) throw new TenureError("SESSION_NOT_FOUND");
      const data = await send(tenure.sessions.revokeAll(caller, input, visit));
      return ok(data, `${data.revokedCount} ${data.revokedCount === 1 ? "session" : "sessions"} revoked successfully`);
    },
  }),
];
