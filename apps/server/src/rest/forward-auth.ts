import {
  type Caller,
  crossSiteRefusal,
  ignoringForeignBearer,
  isCrossOriginAction,
  refusalError,
  TenureError,
} from "@tenure/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";
import { forwardedRequest } from "../http/forwarded-request.ts";
import { isNavigation, signInPage } from "../http/navigation.ts";
import { operatorStyle } from "./envelope-style.ts";
import { checksSessionItself, noInput, type Route, route } from "./route.ts";

const GUARD_PATH = "/api/auth/guard";
const HEADERS = ["X-Tenure-User-Id", "X-Tenure-Session-Id", "X-Tenure-Email", "X-Tenure-Role"];

/**
 * A proxy overwrites those four, but nginx cannot drop headers by a pattern, so a request with any other is stopped
 * here. Underscores count, because many frameworks read them as hyphens.
 */
function refuseLookalikes(names: string[]): void {
  const isOwn = (name: string): boolean => HEADERS.some((header) => header.toLowerCase() === name);
  if (names.some((name) => /^x[-_]tenure[-_]/.test(name) && !isOwn(name))) {
    throw new TenureError("FORBIDDEN", "X-Tenure-*: these headers are set by Tenure, and may not be sent");
  }
}

/** Encodes a user's text, so that it cannot break out of its header or lose a space at either end. */
function headerValue(text: string | null): string {
  return text?.replace(/[^\x20-\x24\x26-\x7e]+|^ | $/g, encodeURIComponent) ?? "";
}

function letThrough({ session, user }: Caller, request: FastifyRequest, reply: FastifyReply): "" {
  refuseLookalikes(Object.keys(request.headers));
  // All four headers are sent even when empty, so that the proxy always overwrites any that the client sent.
  reply.header("x-tenure-user-id", user.id);
  reply.header("x-tenure-session-id", session.id);
  reply.header("x-tenure-email", headerValue(user.email));
  reply.header("x-tenure-role", headerValue(user.role));
  return "";
}

const forProxy = {
  method: "GET",
  style: operatorStyle,
  guard: checksSessionItself,
  input: noInput,
  reply: z.literal(""),
  mediaType: "text/plain",
  replyHeaders: HEADERS,
  errors: ["FORBIDDEN"],
} as const;

export const forwardAuthRoutes: Route[] = [
  route({
    ...forProxy,
    path: "/api/auth/verify",
    operationId: "forwardAuth",
    summary: "Forward auth: check the session on behalf of a proxy",
    description: "In the headers, `%` and bytes outside printable ASCII are percent-encoded.",
    handle: async ({ tenure, visit }, { request, reply }) =>
      letThrough(await tenure.checker.require(ignoringForeignBearer(visit), "bare"), request, reply),
  }),
  route({
    ...forProxy,
    path: GUARD_PATH,
    operationId: "guard",
    summary: "Forward auth for a proxy that passes the answer on to the visitor",
    description:
      "It answers as `/api/auth/verify` does, for any method and any path below this one. It also sends a signed-out " +
      "page navigation to the sign-in page, and refuses a cross-site write or WebSocket that the cookie authenticates.",
    answersProxy: true,
    anyOrigin: true,
    quiet: true,
    redirects: 302,
    async handle({ tenure, visit }, { request, reply }) {
      const verdict = await tenure.checker.check(ignoringForeignBearer(visit), "bare");
      const original = forwardedRequest(tenure, request, GUARD_PATH);
      if (verdict.ok) {
        const isByCookie = verdict.offer.source !== "bearer";
        if (isByCookie && isCrossOriginAction(original, tenure.origins)) throw crossSiteRefusal(request.headers.origin);
        return letThrough(verdict, request, reply);
      }

      const refusal = refusalError(verdict);
      const couldBePage = original.method === "GET" || original.method === "HEAD";
      if (refusal.status !== 401 || !isNavigation(request, couldBePage)) throw refusal;
      const page = signInPage(tenure.policy);
      // A guarded application never renews, so its sessions need the long lifetime.
      page.searchParams.set("remember", "1");
      const next = original.trustedUrl();
      if (next) page.searchParams.set("next", next);
      reply.code(302).header("location", page.href);
      return "" as const;
    },
  }),
];
