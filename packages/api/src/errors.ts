import { type EndReason, type ErrorCode, TenureError, toTenureError } from "@tenure/core";
import { type TRPC_ERROR_CODE_KEY, type TRPC_ERROR_CODE_NUMBER, TRPCError } from "@trpc/server";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { ZodError } from "zod";
import { badRequest } from "./shapes/parse.ts";

export interface ErrorShape {
  message: string;
  code: TRPC_ERROR_CODE_NUMBER;
  data: {
    code: TRPC_ERROR_CODE_KEY;
    httpStatus: number;
    path?: string;
    /** Tenure's own code. */
    reason: ErrorCode;
    endReason?: EndReason;
    /** Seconds. */
    retryAfter?: number;
  };
}

const TRPC_CODES: Record<number, TRPC_ERROR_CODE_KEY> = {
  400: "BAD_REQUEST",
  401: "UNAUTHORIZED",
  403: "FORBIDDEN",
  404: "NOT_FOUND",
  405: "METHOD_NOT_SUPPORTED",
  409: "CONFLICT",
  413: "PAYLOAD_TOO_LARGE",
  415: "UNSUPPORTED_MEDIA_TYPE",
  429: "TOO_MANY_REQUESTS",
  503: "SERVICE_UNAVAILABLE",
};

function trpcCodeOf({ status }: TenureError): TRPC_ERROR_CODE_KEY {
  return TRPC_CODES[status] ?? "INTERNAL_SERVER_ERROR";
}

export function toTrpcError(error: TenureError): TRPCError {
  return new TRPCError({ code: trpcCodeOf(error), message: error.message, cause: error });
}

/** Turns an error that tRPC caught or raised into Tenure's own kind. */
export function fromTrpcError({ code, cause, message }: TRPCError): TenureError {
  if (cause instanceof TenureError) return cause;
  if (code === "INTERNAL_SERVER_ERROR") return toTenureError(cause);
  if (cause instanceof ZodError) return badRequest(cause);
  // A JSON parser's message quotes the text around the fault, which may be a password.
  if (cause instanceof SyntaxError) return new TenureError("BAD_REQUEST", "input: is not valid JSON");
  if (code === "NOT_FOUND") return new TenureError("NOT_FOUND", "No such procedure");
  const status = Object.keys(TRPC_CODES).find((key) => TRPC_CODES[Number(key)] === code);
  return new TenureError("BAD_REQUEST", message, { status: Number(status ?? 400) });
}

export function errorShape(error: TenureError, path?: string): ErrorShape {
  const code = trpcCodeOf(error);
  const { endReason, retryAfter } = error;
  return {
    message: error.message,
    code: TRPC_ERROR_CODES_BY_KEY[code],
    data: { code, httpStatus: error.status, path, reason: error.code, endReason, retryAfter },
  };
}
