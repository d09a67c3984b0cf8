import { outputs } from "@tenure/api";
import { type Caller, currentView, iso, randomPart } from "@tenure/core";
import { z } from "zod";
import { noInput, type Route, route, type Style, signedIn, signedInBare } from "./route.ts";

export const dataStyle: Style = {
  name: "Data style",
  description: "The session and its user, each under `data`. Every 401 has the same body.",
  failureBody: ({ status, code, message }) => ({
    error: status === 401 ? { code: "UNAUTHORIZED", message: "Authentication required" } : { code, message },
  }),
  failureShape: () => z.object({ error: z.object({ code: z.string(), message: z.string() }) }),
};

const session = outputs.session
  .pick({ id: true, userId: true, expiresAt: true, createdAt: true, ipAddress: true, userAgent: true })
  .extend({
    token: z.string().describe("A Bearer session token is echoed. Otherwise a reference that authenticates nothing"),
    updatedAt: z.iso.datetime().describe("The last extension"),
  });

/** Returns a token only if the caller's code already holds it, so a page's script never learns an HttpOnly credential. */
function tokenOf({ offer, credential, session }: Caller): string {
  return offer.source === "bearer" && credential.kind === "opaque" ? offer.text : randomPart(session.id);
}

export const dataRoutes: Route[] = [
  route({
    method: "GET",
    path: "/api/v1/session",
    summary: "The current session",
    operationId: "getSessionData",
    style: dataStyle,
    guard: signedInBare,
    input: noInput,
    reply: z.object({ data: session }),
    async handle(_context, { caller }) {
      const { id, userId, expiresAt, createdAt, ipAddress, userAgent } = currentView(caller).session;
      const updatedAt = iso(caller.session.extendedAt);
      return { data: { id, userId, token: tokenOf(caller), expiresAt, createdAt, updatedAt, ipAddress, userAgent } };
    },
  }),
  route({
    method: "GET",
    path: "/api/v1/user",
    summary: "The current user",
    operationId: "getUserData",
    style: dataStyle,
    guard: signedIn,
    input: noInput,
    reply: z.object({ data: outputs.user }),
    handle: async (_context, { caller }) => ({ data: caller.user }),
  }),
];
