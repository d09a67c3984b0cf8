import type { ErrorCode } from "@tenure/api";

/** Tenure's own codes, and one for a mistake in the application's setup, such as a wrong API key. */
export type SessionErrorCode = ErrorCode | "MISCONFIGURED";

/** An answer that is ready to be sent, in any framework. */
export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: string;
}

interface Details {
  /** The sign-in page, when a signed-out visitor is to be sent there. */
  redirect?: { status: number; location: string } | undefined;
  cause?: unknown;
}

/** What every call of an adapter throws. Express, Fastify and Hono each answer it with its status. */
export class SessionError extends Error {
  override readonly name = "SessionError";
  readonly redirect: Details["redirect"];

  constructor(
    readonly code: SessionErrorCode,
    readonly status: number,
    message: string,
    details: Details = {},
  ) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    this.redirect = details.redirect;
  }

  /** What to tell the visitor. It never holds the details of the application's setup. */
  answer(): Answer {
    const { code, status, redirect } = this;
    const headers = { "cache-control": "no-store" };
    if (redirect) return { status: redirect.status, headers: { ...headers, location: redirect.location }, body: "" };
    const message = code === "MISCONFIGURED" ? "Internal error" : this.message;
    return {
      status,
      headers: { ...headers, "content-type": "application/json; charset=utf-8" },
      body: JSON.stringify({ success: false, error: { code, message } }),
    };
  }

  /** The same answer as a `Response`. */
  toResponse(): Response {
    const { body, status, headers } = this.answer();
    return new Response(body || null, { status, headers });
  }
}

export function misconfigured(message: string): SessionError {
  return new SessionError("MISCONFIGURED", 500, message);
}

export function unavailable(cause: unknown): SessionError {
  return new SessionError("UNAVAILABLE", 503, "The session service is unavailable, please try again", { cause });
}

/** Tells an answer for the visitor from a fault that the application's error handler and log should see. */
export function isRefusal(error: unknown): error is SessionError {
  return error instanceof SessionError && error.code !== "MISCONFIGURED";
}
