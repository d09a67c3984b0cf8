import { inputs, outputs } from "@tenure/api";
import { END_REASONS } from "@tenure/core";
import { z } from "zod";
import { BATCH_BODY_LIMIT } from "../http/body.ts";
import { envelope, envelopeStyle, ok } from "./envelope-style.ts";
import { apiKey, checkKey, type Route, route } from "./route.ts";

const style = {
  ...envelopeStyle,
  name: "Backend API",
  description: "For an application that has its own login. `user` in a path is a `usr_` id or `external:<your id>`.",
};
const backend = { style, guard: apiKey };
const checking = { style, guard: checkKey, method: "POST", quiet: true } as const;

const revoked = envelope(z.object({ revokedCount: z.int() }));
const setCookie = z.array(z.string()).describe("Set-Cookie values to pass on");
const valid = outputs.current.extend({ valid: z.literal(true), data: outputs.data });
const invalid = z.object({ valid: z.literal(false), reason: z.string().describe("An error code") });

export const backendRoutes: Route[] = [
  route({
    ...backend,
    method: "POST",
    path: "/api/admin/sessions",
    operationId: "createSession",
    summary: "Start a session for a user whom your application has signed in",
    description:
      "It creates or updates the user. Fields that you leave out are kept, and `organizations` replaces the list.",
    errors: ["USER_DISABLED"],
    input: inputs.createSession,
    reply: envelope(
      outputs.signedIn.extend({
        data: outputs.data,
        setCookie,
        headers: z.record(z.string(), z.string()).describe("Other headers to pass on"),
      }),
    ),
    handle: async ({ tenure }, { caller, input }) => ok(await tenure.backend.createSession(caller, input)),
  }),
  route({
    ...checking,
    path: "/api/admin/sessions/verify",
    operationId: "verifySession",
    summary: "Check a token, or a whole Cookie header",
    description: "Give either `token` or `cookie`.",
    input: inputs.verifySession,
    reply: envelope(z.union([valid, invalid])),
    handle: async ({ tenure }, { input }) => ok(await tenure.backend.verify(input)),
  }),
  route({
    ...checking,
    path: "/api/admin/sessions/check",
    operationId: "checkSessions",
    summary: "Check up to 100 requests at once, and renew those that are due",
    description:
      "The results come in the order of the checks. A malformed entry gets the reason `BAD_REQUEST`, and does not affect the others.",
    bodyLimit: BATCH_BODY_LIMIT,
    input: inputs.checkSessions,
    reply: envelope(
      z.object({
        results: z.array(
          z.union([
            valid.extend({ setCookie: setCookie.optional() }),
            invalid.extend({ message: z.string().optional() }),
          ]),
        ),
      }),
    ),
    handle: async ({ tenure }, { input }) => ok(await tenure.backend.checkAll(input.checks)),
  }),
  route({
    ...checking,
    path: "/api/admin/sessions/status",
    operationId: "findEndedSessions",
    summary: "Find out which of up to 1,000 sessions have ended",
    description: "An application asks this about the sessions whose WebSockets or streams it holds open.",
    input: inputs.sessionIds,
    reply: envelope(z.object({ ended: z.array(z.object({ sessionId: z.string(), reason: z.enum(END_REASONS) })) })),
    handle: async ({ tenure }, { input }) => ok(await tenure.backend.findEnded(input.sessionIds)),
  }),
  route({
    ...backend,
    method: "PATCH",
    path: "/api/admin/sessions/:sessionId",
    operationId: "updateSession",
    summary: "Change a session's data",
    description: "It merges the top-level keys of `data` into what is stored, and `null` removes a key.",
    errors: ["SESSION_NOT_FOUND"],
    input: inputs.updateSession,
    reply: envelope(z.object({ data: outputs.data })),
    handle: async ({ tenure }, { input }) => ok(await tenure.backend.updateData(input.sessionId, input.data)),
  }),
  route({
    ...backend,
    method: "GET",
    path: "/api/admin/users/:user/sessions",
    operationId: "listUserSessions",
    summary: "List a user's live sessions",
    errors: ["NOT_FOUND"],
    input: inputs.user,
    reply: envelope(outputs.sessionList),
    handle: async ({ tenure }, { caller, input }) => ok(await tenure.users.listSessions(caller, input.user)),
  }),
  route({
    ...backend,
    method: "DELETE",
    path: "/api/admin/users/:user/sessions",
    operationId: "revokeUserSessions",
    summary: "Revoke all of a user's sessions",
    errors: ["NOT_FOUND"],
    input: inputs.user,
    reply: revoked,
    handle: async ({ tenure }, { caller, input }) => ok(await tenure.users.revokeSessions(caller, input.user)),
  }),
  route({
    ...backend,
    method: "PATCH",
    path: "/api/admin/users/:user",
    operationId: "updateUser",
    summary: "Change a user without starting a session",
    description: "It works only for a user whom your backend signed in. The next check shows the change.",
    errors: ["NOT_FOUND"],
    input: inputs.updateUser,
    reply: envelope(outputs.account),
    handle: async ({ tenure }, { caller, input: { user, ...changes } }) =>
      ok(await tenure.users.update(caller, user, changes)),
  }),
  route({
    ...backend,
    method: "DELETE",
    path: "/api/admin/users/:user",
    operationId: "deleteUser",
    summary: "Delete a user",
    errors: ["NOT_FOUND"],
    input: inputs.user,
    reply: envelope(z.object({ deleted: z.literal(true) })),
    handle: async ({ tenure }, { caller, input }) => ok(await tenure.users.delete(caller, input.user)),
  }),
  route({
    ...backend,
    method: "DELETE",
    path: "/api/admin/providers/:provider/sessions/:id",
    operationId: "revokeUpstreamSession",
    summary: "Revoke what was exchanged from a provider's session, and bar it",
    input: inputs.upstreamSession,
    reply: revoked,
    handle: async ({ tenure }, { input }) => ok(await tenure.upstream.revokeSession(input.provider, input.id)),
  }),
];
