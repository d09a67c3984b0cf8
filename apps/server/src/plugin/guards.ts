import { isRecentSignIn, refusalError, systemClock, TenureError, toTenureError, type Verdict } from "@tenure/core";
import { isSignInPage, redirectToSignIn } from "@tenure/core/application";
import type { FastifyReply, FastifyRequest } from "fastify";
import { logFailure } from "../http/failure.ts";
import { incomingOf } from "./incoming.ts";
import type { RequestSession } from "./request-session.ts";
import { toSessionError } from "./session-error.ts";
import type { Guard, TenureCalls } from "./types.ts";

/** The hooks of `app.tenure`. They behave as the middleware of the Express adapter does. */
export function guardsOf(
  signInUrl: string | undefined,
  sessionOf: (request: FastifyRequest) => RequestSession,
): Pick<TenureCalls, "session" | "required" | "recent"> {
  /** Answered here, because an application's error handler may turn any error into a 500. */
  function refuse(error: TenureError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
    logFailure(error, request);
    reply.header("cache-control", "no-store");
    const redirect = error.status === 401 && redirectToSignIn(incomingOf(request), signInUrl);
    if (redirect) return reply.redirect(redirect.location, redirect.status);
    // As text, so that the route's own response schema cannot drop its fields.
    const body = JSON.stringify({ success: false, error: { code: error.code, message: error.message } });
    return reply.code(error.status).type("application/json; charset=utf-8").send(body);
  }

  function guard(judge: (verdict: Verdict, request: FastifyRequest) => void): Guard {
    return async (request, reply) => {
      try {
        judge(await sessionOf(request).admit(reply), request);
      } catch (thrown) {
        const error = toTenureError(thrown);
        await refuse(error, request, reply);
        // Fastify drops this once the reply is sent. It stops the handler if the client left first, or if the handler
        // itself called the hook.
        throw toSessionError(error);
      }
    };
  }

  return {
    session: guard(() => undefined),

    required: guard((verdict, request) => {
      if (verdict.ok) return;
      // Only a path can open the guard. Whether a full URL is this host's depends on a header that anyone can forge.
      if (!signInUrl?.startsWith("/") || !isSignInPage(incomingOf(request), signInUrl)) throw refusalError(verdict);
    }),

    recent: (seconds) =>
      guard((verdict) => {
        if (!verdict.ok) throw refusalError(verdict);
        if (!isRecentSignIn(verdict.session, systemClock.now(), seconds)) {
          throw new TenureError("REAUTHENTICATION_REQUIRED");
        }
      }),
  };
}
