import { inputs, outputs } from "@tenure/api";
import { currentView, TenureError } from "@tenure/core";
import { z } from "zod";
import { envelope, ok, envelopeStyle as style } from "./envelope-style.ts";
import { anyone, maybeSignedIn, noInput, type Route, route, signedIn } from "./route.ts";

const startsSession = { method: "POST", style, guard: anyone, reply: envelope(outputs.signedIn) } as const;

export const envelopeRoutes: Route[] = [
  route({
    ...startsSession,
    path: "/api/auth/register",
    summary: "Sign up",
    input: inputs.signUp,
    handle: async ({ tenure, visit, send }, { input }) => ok(await send(tenure.passwords.signUp(input, visit))),
  }),
  route({
    ...startsSession,
    path: "/api/auth/login",
    summary: "Sign in",
    input: inputs.signIn,
    handle: async ({ tenure, visit, send }, { input }) => ok(await send(tenure.passwords.signIn(input, visit))),
  }),
  route({
    ...startsSession,
    path: "/api/auth/exchange",
    summary: "Exchange a provider's session for a Tenure session",
    input: inputs.exchange,
    handle: async ({ tenure, visit, send }, { input }) => ok(await send(tenure.upstream.exchange(input, visit))),
  }),
  route({
    method: "POST",
    path: "/api/auth/logout",
    summary: "Sign out, and clear the cookies",
    style,
    guard: maybeSignedIn,
    input: noInput,
    reply: envelope(z.object({ signedOut: z.literal(true) })),
    handle: async ({ tenure, visit, send }) => ok(await send(tenure.sessions.signOut(visit))),
  }),
  route({
    method: "GET",
    path: "/api/auth/sessions",
    summary: "List the user's live sessions",
    style,
    guard: signedIn,
    input: noInput,
    reply: envelope(outputs.sessionList),
    handle: async ({ tenure }, { caller }) => ok(await tenure.sessions.list(caller)),
  }),
  route({
    method: "GET",
    path: "/api/auth/sessions/current",
    summary: "The current session and its user",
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
    style,
    guard: signedIn,
    input: inputs.sessionIdInPath,
    reply: envelope(z.object({ revoked: z.literal(true) })),
    handle: async ({ tenure, send }, { caller, input }) =>
      ok(await send(tenure.sessions.revoke(caller, input)), "Session revoked successfully"),
  }),
  route({
    method: "DELETE",
    path: "/api/auth/sessions",
    summary: "Revoke the user's other sessions, or all of them",
    style,
    guard: signedIn,
    input: inputs.revokeAll,
    reply: envelope(z.object({ revokedCount: z.int(), keptCurrent: z.boolean() })),
    async handle({ tenure, send }, { caller, input, request }) {
      // A host application's router may ignore trailing slashes, and so send an empty `:sessionId` here.
      if (/^[^?]*\/(\?|$)/.test(request.url)) throw new TenureError("SESSION_NOT_FOUND");
      const data = await send(tenure.sessions.revokeAll(caller, input));
      return ok(data, `${data.revokedCount} ${data.revokedCount === 1 ? "session" : "sessions"} revoked successfully`);
    },
  }),
];
