import type { AppRouter, ErrorCode } from "@tenure/api";
import type { TRPCClientError } from "@trpc/client";
import type { SignOutReason } from "./types.ts";

export interface Failure {
  code: ErrorCode;
  /** Fit to show to the user. */
  message: string;
  /** Seconds, with `RATE_LIMITED`. */
  retryAfter?: number;
}

/** Compares the error's name and not its class, because an application may have its own copy of tRPC. */
function isCallError(error: unknown): error is TRPCClientError<AppRouter> {
  return error instanceof Error && error.name === "TRPCClientError";
}

/** Reads what a call threw. Whatever is not Tenure's own answer (no network, a proxy's page) is `UNAVAILABLE`. */
export function failureOf(error: unknown): Failure {
  if (!isCallError(error) || !error.data?.reason) {
    return { code: "UNAVAILABLE", message: "The server cannot be reached" };
  }
  return { code: error.data.reason, message: error.message, retryAfter: error.data.retryAfter };
}

/** Whether the server turned the credential down, as opposed to failing to judge it. */
export function isRefusal(error: unknown): boolean {
  return isCallError(error) && error.data?.httpStatus === 401;
}

export function signOutReasonOf(error: unknown): SignOutReason | null {
  if (!isCallError(error)) return null;
  if (error.data?.reason === "SESSION_EXPIRED") return "expired";
  if (error.data?.reason === "BINDING_MISMATCH") return "binding_mismatch";
  return error.data?.endReason ?? null;
}
