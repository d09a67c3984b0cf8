import { toTrpcError } from "@tenure/api";
import { type Current, currentView, refusalError, type Tenure, TenureError, toTenureError } from "@tenure/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { logFailure } from "../http/failure.ts";
import { guardsOf } from "./guards.ts";
import { RequestSession, visitorOf } from "./request-session.ts";
import { toSessionError } from "./session-error.ts";
import type { TenureCalls, TenureOptions } from "./types.ts";

export function callsOf(tenure: Tenure, options: TenureOptions): TenureCalls {
  // A property costs the garbage collector far less than an entry in a WeakMap.
  const key = Symbol("tenure");
  function sessionOf(request: FastifyRequest & { [key]?: RequestSession }): RequestSession {
    request[key] ??= new RequestSession(tenure, options, request);
    return request[key];
  }

  async function requireCurrent(request: FastifyRequest, reply: FastifyReply | undefined): Promise<Current> {
    const verdict = await sessionOf(request).checkStrictly(reply);
    if (!verdict.ok) throw refusalError(verdict);
    return currentView(verdict);
  }

  return {
    ...guardsOf(options.signInUrl, sessionOf),

    signIn: (request, reply, start) =>
      forHost(request, toSessionError, () =>
        sessionOf(request).start(reply, { ...start, remember: start.remember ?? true }, { likeAdapters: true }),
      ),

    signOut: (request, reply) => forHost(request, toSessionError, () => sessionOf(request).signOut(reply)),

    update: (request, data) => forHost(request, toSessionError, () => sessionOf(request).update(data)),

    check: (request) => forHost(request, toSessionError, async () => visitorOf(await sessionOf(request).check())),

    startSession: (request, reply, start) =>
      forHost(request, toSessionError, async () => {
        // Applications send this result on to the browser, which must never see the data.
        const { data: _, ...signedIn } = await sessionOf(request).start(reply, start, { likeAdapters: false });
        return signedIn;
      }),

    requireSession: (request, reply) => forHost(request, toSessionError, () => requireCurrent(request, reply)),

    requireTrpcSession: (request, reply) => forHost(request, toTrpcError, () => requireCurrent(request, reply)),

    checkSession: (request, reply) =>
      forHost(request, toSessionError, async () => {
        const verdict = await sessionOf(request).checkStrictly(reply);
        return verdict.ok ? currentView(verdict) : null;
      }),
  };
}

/** Logs a failure's cause and removes it from the error, because the host may send that error to a client. */
async function forHost<Result>(
  request: FastifyRequest,
  convert: (error: TenureError) => Error,
  call: () => Promise<Result>,
): Promise<Result> {
  try {
    return await call();
  } catch (thrown) {
    const error = toTenureError(thrown);
    logFailure(error, request);
    throw convert(new TenureError(error.code, error.message, { endReason: error.endReason }));
  }
}
