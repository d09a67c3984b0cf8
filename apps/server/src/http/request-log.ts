import type { ErrorCode } from "@tenure/core";
import type { FastifyReply, FastifyRequest } from "fastify";

/** What is learnt about a request while it is answered. A tRPC batch may fail in several ways at once. */
interface Findings {
  caller?: string;
  codes?: Set<ErrorCode>;
}

const findings = new WeakMap<FastifyRequest, Findings>();

function findingsOf(request: FastifyRequest): Findings {
  const found = findings.get(request) ?? {};
  findings.set(request, found);
  return found;
}

/** `name` is a user's id or an API key's fingerprint. The first one stays. */
export function noteCaller(request: FastifyRequest, name: string): void {
  findingsOf(request).caller ??= name;
}

export function noteErrorCode(request: FastifyRequest, code: ErrorCode): void {
  const found = findingsOf(request);
  found.codes = (found.codes ?? new Set()).add(code);
}

/** The status alone does not tell, because a batch or a stream reports its errors inside a 200 or a 207. */
export function hasFailed(request: FastifyRequest, reply: FastifyReply): boolean {
  return reply.statusCode >= 400 || findings.get(request)?.codes !== undefined;
}

/** `route` is the pattern. It stands in for the URL, into which a careless client may have put a token. */
export function logRequest(request: FastifyRequest, reply: FastifyReply, route: string, procedure?: string): void {
  const { caller, codes } = findingsOf(request);
  const { statusCode: status, elapsedTime } = reply;
  const code = codes && [...codes].join();
  request.log.info(
    { method: request.method, route, procedure, status, code, caller, ms: Math.round(elapsedTime) },
    "request",
  );
}
