import { inputs, outputs } from "@tenure/api";
import { z } from "zod";
import { envelope, envelopeStyle, ok } from "./envelope-style.ts";
import { apiKey, type Route, route } from "./route.ts";

const backend = { style: { ...envelopeStyle, name: "Backend API" }, guard: apiKey };
const revoked = envelope(z.object({ revokedCount: z.int() }));

export const backendRoutes: Route[] = [
  route({
    ...backend,
    method: "POST",
    path: "/api/admin/sessions",
    summary: "Vouch for a user, and start a session",
    input: inputs.createSession,
    reply: envelope(outputs.signedIn.extend({ setCookie: z.array(z.string()).describe("Header values to pass on") })),
    handle: async ({ tenure }, { input }) => ok(await tenure.backend.createSession(input)),
  }),
  route({
    ...backend,
    method: "POST",
    path: "/api/admin/sessions/verify",
    summary: "Check a token, or a whole Cookie header",
    input: inputs.verifySession,
    reply: envelope(
      z.union([
        outputs.current.extend({ valid: z.literal(true) }),
        z.object({ valid: z.literal(false), reason: z.string().describe("An error code") }),
      ]),
    ),
    handle: async ({ tenure }, { input }) => ok(await tenure.backend.verify(input)),
  }),
  route({
    ...backend,
    method: "GET",
    path: "/api/admin/users/:user/sessions",
    summary: "List a user's live sessions",
    input: inputs.user,
    reply: envelope(outputs.sessionList),
    handle: async ({ tenure }, { input }) => ok(await tenure.users.listSessions("operator", input.user)),
  }),
  route({
    ...backend,
    method: "DELETE",
    path: "/api/admin/users/:user/sessions",
    summary: "Revoke all of a user's sessions",
    input: inputs.user,
    reply: revoked,
    handle: async ({ tenure }, { input }) => ok(await tenure.users.revokeSessions("operator", input.user)),
  }),
  route({
    ...backend,
    method: "DELETE",
    path: "/api/admin/users/:user",
    summary: "Delete a user",
    input: inputs.user,
    reply: envelope(z.object({ deleted: z.literal(true) })),
    handle: async ({ tenure }, { input }) => ok(await tenure.users.delete("operator", input.user)),
  }),
  route({
    ...backend,
    method: "DELETE",
    path: "/api/admin/providers/:provider/sessions/:id",
    summary: "Revoke what was exchanged from a provider's session, and bar it",
    input: inputs.upstreamSession,
    reply: revoked,
    handle: async ({ tenure }, { input }) => ok(await tenure.upstream.revokeSession(input.provider, input.id)),
  }),
];
