import { z } from "zod";
import { operatorStyle } from "./envelope-style.ts";
import { noInput, type Route, route, signedIn } from "./route.ts";

/** Keeps a user's text from being read as anything but the value of its header. */
function headerValue(text: string | null): string {
  return text?.replace(/[^\x20-\x24\x26-\x7e]+/g, encodeURIComponent) ?? "";
}

export const forwardAuthRoutes: Route[] = [
  route({
    method: "GET",
    path: "/api/auth/verify",
    summary: "Forward auth: check the session on behalf of a proxy",
    style: operatorStyle,
    guard: signedIn,
    input: noInput,
    reply: z.literal(""),
    mediaType: "text/plain",
    replyHeaders: ["X-Tenure-User-Id", "X-Tenure-Session-Id", "X-Tenure-Email", "X-Tenure-Role"],
    async handle(_context, { caller: { session, user }, reply }) {
      // All four even when empty, so that a proxy always has a value to put over the client's.
      reply.header("x-tenure-user-id", user.id);
      reply.header("x-tenure-session-id", session.id);
      reply.header("x-tenure-email", headerValue(user.email));
      reply.header("x-tenure-role", headerValue(user.role));
      return "" as const;
    },
  }),
];
