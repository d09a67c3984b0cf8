import { TenureError } from "@tenure/core";
import { z } from "zod";
import { operatorStyle } from "./envelope-style.ts";
import { noInput, type Route, route, signedIn } from "./route.ts";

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

/** Keeps a user's text from being read as anything but the value of its header, which would lose an outer space. */
function headerValue(text: string | null): string {
  return text?.replace(/[^\x20-\x24\x26-\x7e]+|^ | $/g, encodeURIComponent) ?? "";
}

export const forwardAuthRoutes: Route[] = [
  route({
    method: "GET",
    path: "/api/auth/verify",
    summary: "Forward auth: check the session on behalf of a proxy",
    operationId: "forwardAuth",
    description: "In the headers, `%` and bytes outside printable ASCII are percent-encoded.",
    style: operatorStyle,
    guard: signedIn,
    input: noInput,
    reply: z.literal(""),
    mediaType: "text/plain",
    replyHeaders: HEADERS,
    async handle(_context, { caller: { session, user }, request, reply }) {
      refuseLookalikes(Object.keys(request.headers));
      // All four even when empty, so that a proxy always has a value to put over the client's.
      reply.header("x-tenure-user-id", user.id);
      reply.header("x-tenure-session-id", session.id);
      reply.header("x-tenure-email", headerValue(user.email));
      reply.header("x-tenure-role", headerValue(user.role));
      return "" as const;
    },
  }),
];
