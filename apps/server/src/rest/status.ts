import { z } from "zod";
import { maybeSignedIn, noInput, type Route, route, type Style, signedInBare } from "./route.ts";

const style: Style = {
  name: "Status style",
  description: "For a page that polls for its session, and renews it.",
  failureBody: ({ status, code, message }) =>
    status === 401 ? { error: "Unauthorized", code: "SESSION_INVALID" } : { error: message, code },
  failureShape: () => z.object({ error: z.string(), code: z.string() }),
};

/** These clients read `hasSession` from any JSON, whatever its status, and would take an outage for a sign-out. */
const plainWhenDown: Style = {
  ...style,
  failureBody: (error) => (error.status >= 500 ? error.message : style.failureBody(error)),
  failureShape: (status) => (status >= 500 ? z.string() : style.failureShape(status)),
};

export const statusRoutes: Route[] = [
  route({
    method: "GET",
    path: "/api/auth/session",
    summary: "Whether there is a session, and when it expires (milliseconds)",
    operationId: "getSessionStatus",
    description: "Without a session it is still a 200. A 5xx is plain text, so that it cannot be read as a sign-out.",
    style: plainWhenDown,
    guard: maybeSignedIn,
    input: noInput,
    reply: z.union([
      z.strictObject({ hasSession: z.literal(true), expiresAt: z.int() }),
      z.strictObject({ hasSession: z.literal(false) }),
    ]),
    async handle({ tenure, visit }) {
      const verdict = await tenure.checker.check(visit, "bare");
      return verdict.ok ? { hasSession: true as const, expiresAt: verdict.expiresAt } : { hasSession: false as const };
    },
  }),
  route({
    method: "POST",
    path: "/api/auth/renew",
    summary: "Extend the session, and set its cookie anew",
    operationId: "renewSession",
    description: "The tokens stay. Only the cookies that it was called with are set anew. An access token gets a 403.",
    errors: ["RATE_LIMITED"],
    setsCookies: true,
    style,
    guard: signedInBare,
    input: noInput,
    reply: z.strictObject({ success: z.literal(true) }),
    async handle({ tenure, visit, send }, { caller }) {
      await send(tenure.renewer.renew(caller, visit));
      return { success: true as const };
    },
  }),
];
