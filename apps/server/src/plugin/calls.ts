import { inputs, parseInput, toTrpcError } from "@tenure/api";
import { currentView, isWrite, type Tenure, TenureError, toTenureError, type Visit } from "@tenure/core";
import type { FastifyRequest } from "fastify";
import { contextOf, visitOf } from "../http/call.ts";
import { requireOwnSite } from "../http/cross-site.ts";
import { logFailure } from "../http/failure.ts";
import { SessionError } from "./session-error.ts";
import type { TenureCalls } from "./types.ts";

export function callsOf(tenure: Tenure): TenureCalls {
  const requireCurrent = async (request: FastifyRequest) =>
    currentView(await tenure.checker.require(guardedVisit(tenure, request)));

  return {
    startSession: (request, reply, options) =>
      forHost(request, toSessionError, () => {
        const { visit, send } = contextOf(tenure, request, reply);
        reply.header("cache-control", "no-store");
        return send(tenure.backend.vouch(parseInput(inputs.vouch, options), visit));
      }),

    requireSession: (request) => forHost(request, toSessionError, () => requireCurrent(request)),

    requireTrpcSession: (request) => forHost(request, toTrpcError, () => requireCurrent(request)),

    checkSession: (request) =>
      forHost(request, toSessionError, async () => {
        const verdict = await tenure.checker.check(guardedVisit(tenure, request));
        return verdict.ok ? currentView(verdict) : null;
      }),
  };
}

/** A browser sends cookies by itself, so another site could write with them, or open a WebSocket. Not so a Bearer. */
function guardedVisit(tenure: Tenure, request: FastifyRequest): Visit {
  const { method, headers } = request;
  const visit = visitOf(tenure, request);
  if (visit.bearer === undefined && (isWrite(method) || headers.upgrade)) requireOwnSite(tenure, headers);
  return visit;
}

/** Logs a failure's cause and leaves it behind: the host may send on whatever it is thrown. */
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

function toSessionError({ message, code, status, endReason }: TenureError): SessionError {
  return new SessionError(message, code, status, endReason);
}
