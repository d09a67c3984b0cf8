import type { EndReason } from "./model.ts";

/** Every code that Tenure answers with, its HTTP status and its usual message. */
export const ERRORS = {
  BAD_REQUEST: { status: 400, message: "The request is not valid" },
  UNAUTHORIZED: { status: 401, message: "Authentication required" },
  INVALID_CREDENTIALS: { status: 401, message: "Wrong email or password" },
  CODE_REQUIRED: {
    status: 401,
    message: "This account also needs a code from its authenticator app, or a recovery code",
  },
  SESSION_EXPIRED: { status: 401, message: "Session has expired, please sign in again" },
  SESSION_REVOKED: { status: 401, message: "Session has been revoked, please sign in again" },
  TOKEN_EXPIRED: { status: 401, message: "Access token has expired, please refresh it" },
  BINDING_MISMATCH: { status: 401, message: "Session belongs to another address or device" },
  INVALID_REFRESH_TOKEN: { status: 401, message: "Invalid or expired refresh token" },
  FORBIDDEN: { status: 403, message: "Not allowed" },
  USER_DISABLED: { status: 403, message: "This account has been disabled" },
  REAUTHENTICATION_REQUIRED: { status: 403, message: "This needs a recent sign-in, please sign in again" },
  SESSION_NOT_FOUND: { status: 404, message: "Session not found" },
  NOT_FOUND: { status: 404, message: "Not found" },
  EMAIL_TAKEN: { status: 409, message: "An account with this email already exists" },
  RATE_LIMITED: { status: 429, message: "Too many requests, please try again later" },
  INTERNAL: { status: 500, message: "Internal error" },
  UNAVAILABLE: { status: 503, message: "Service unavailable, please try again" },
} as const;

export type ErrorCode = keyof typeof ERRORS;

interface Details {
  /** For the 413 and 415 that are still a `BAD_REQUEST`. */
  status?: number;
  endReason?: EndReason;
  /** Seconds. */
  retryAfter?: number;
  cause?: unknown;
}

/** A refusal whose message is safe to show to the caller. */
export class TenureError extends Error {
  override readonly name = "TenureError";
  readonly code: ErrorCode;
  readonly status: number;
  readonly endReason: EndReason | undefined;
  readonly retryAfter: number | undefined;

  constructor(code: ErrorCode, message: string = ERRORS[code].message, details: Details = {}) {
    super(message, { cause: details.cause });
    this.code = code;
    this.status = details.status ?? ERRORS[code].status;
    this.endReason = details.endReason;
    this.retryAfter = details.retryAfter;
  }
}

/** An unexpected error is a bug. Its text may hold SQL or a path, so the caller sees none of it. */
export function toTenureError(error: unknown): TenureError {
  return error instanceof TenureError ? error : new TenureError("INTERNAL", undefined, { cause: error });
}
