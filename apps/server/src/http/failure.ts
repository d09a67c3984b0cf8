import { TenureError, toTenureError } from "@tenure/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { describeError } from "../log.ts";
import { tooLarge } from "./body.ts";
import { noteErrorCode } from "./request-log.ts";

/** One style's body for an error. A string is sent as plain text. */
export type FailureBody = (error: TenureError) => unknown;

const REQUEST_FAULTS: Record<string, [status: number, message: string]> = {
  FST_ERR_CTP_INVALID_MEDIA_TYPE: [415, "Content-Type: must be application/json"],
  FST_ERR_CTP_INVALID_CONTENT_LENGTH: [400, "Content-Length: does not match the body"],
  FST_ERR_BAD_URL: [400, "path: is not valid percent-encoded UTF-8"],
  FST_ERR_MAX_PARAM_LENGTH: [400, "path: is too long"],
};

/** Fastify's own messages may quote the request, so they are replaced. */
function classify(error: unknown, request: FastifyRequest): TenureError {
  if (error instanceof TenureError || !(error instanceof Error)) return toTenureError(error);
  const code = "code" in error ? String(error.code) : "";
  if (code === "FST_ERR_CTP_BODY_TOO_LARGE") return tooLarge(request.routeOptions.bodyLimit);
  const fault = REQUEST_FAULTS[code];
  if (fault) return new TenureError("BAD_REQUEST", fault[1], { status: fault[0] });
  const status = "statusCode" in error ? Number(error.statusCode) : 500;
  return status >= 400 && status < 500 ? new TenureError("BAD_REQUEST", undefined, { status }) : toTenureError(error);
}

export function logFailure(error: TenureError, request: FastifyRequest): void {
  if (error.status >= 500)
    request.log[error.status === 500 ? "error" : "warn"]({ error: describeError(error) }, error.message);
}

/** Handles the part of a failure that is the same for REST and tRPC. */
export function noteFailure(error: TenureError, request: FastifyRequest, reply: FastifyReply): void {
  logFailure(error, request);
  noteErrorCode(request, error.code);
  if (error.retryAfter !== undefined) reply.header("retry-after", error.retryAfter);
  reply.header("x-request-id", request.id);
}

export function sendFailure(bodyOf: FailureBody, thrown: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const error = classify(thrown, request);
  noteFailure(error, request, reply);
  reply.code(error.status).header("cache-control", "no-store").send(bodyOf(error));
}
