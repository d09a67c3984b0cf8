import { DBSC_PATHS, headerOf, TenureError } from "@tenure/core";
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { envelopeStyle } from "./envelope-style.ts";
import { anyone, noInput, type Route, route, type Style } from "./route.ts";

const style: Style = {
  ...envelopeStyle,
  name: "Device-bound cookies",
  description: "A browser calls these by itself, as the Device Bound Session Credentials protocol describes.",
};

const instructions = z.object({
  session_identifier: z.string(),
  refresh_url: z.string(),
  scope: z.object({ include_site: z.literal(false) }),
  credentials: z.array(z.object({ type: z.literal("cookie"), name: z.string(), attributes: z.string() })),
  allowed_refresh_initiators: z.array(z.string()),
});

/** The draft puts these headers' values in quotes, and Chromium sends them bare. */
function unquoted({ headers }: FastifyRequest, name: string): string {
  return headerOf(headers, name)?.replace(/^"(.*)"$/, "$1") ?? "";
}

/** A signature authorizes these calls and no cookie does, so another site gains nothing by causing them. */
const SHARED = {
  method: "POST",
  style,
  guard: anyone,
  input: noInput,
  anyOrigin: true,
  setsCookies: true,
} as const;

export const dbscRoutes: Route[] = [
  route({
    ...SHARED,
    path: DBSC_PATHS.register,
    operationId: "registerDeviceKey",
    summary: "Bind a new session to a key on the device",
    description: "`Secure-Session-Response` holds a JWT with the public key, which answers the sign-in's challenge.",
    errors: ["UNAUTHORIZED", "FORBIDDEN"],
    reply: instructions,
    handle: ({ tenure, visit, send }, { request }) =>
      send(tenure.bindings.register(unquoted(request, "secure-session-response"), visit)),
  }),
  route({
    ...SHARED,
    path: DBSC_PATHS.refresh,
    operationId: "refreshDeviceProof",
    summary: "Get a new proof cookie for a signature by the device's key",
    description:
      "`Sec-Secure-Session-Id` names the session. The answer is a 403 with `Secure-Session-Challenge` until " +
      "`Secure-Session-Response` holds a JWT that answers such a challenge.",
    errors: ["FORBIDDEN"],
    quiet: true,
    reply: z.union([instructions, z.object({ continue: z.literal(false) })]),
    async handle({ tenure, send }, { request, reply }) {
      const sessionId = unquoted(request, "sec-secure-session-id");
      const outcome = await tenure.bindings.refresh(sessionId, unquoted(request, "secure-session-response"));
      if (outcome.kind === "proved") return send(Promise.resolve(outcome.answer));
      if (outcome.kind === "over") return { continue: false as const };
      reply.header("secure-session-challenge", `"${outcome.challenge}";id="${sessionId}"`);
      throw new TenureError("FORBIDDEN", "Sign the challenge in Secure-Session-Challenge, and ask again");
    },
  }),
];
