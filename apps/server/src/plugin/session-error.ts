import type { EndReason, ErrorCode, TenureError } from "@tenure/core";

/** What `app.tenure` throws. Its message is safe to show, and Fastify's own error handler answers with its status. */
export class SessionError extends Error {
  override readonly name = "SessionError";

  constructor(
    message: string,
    readonly code: ErrorCode,
    readonly statusCode: number,
    readonly endReason?: EndReason,
  ) {
    super(message);
  }
}

export function toSessionError({ message, code, status, endReason }: TenureError): SessionError {
  return new SessionError(message, code, status, endReason);
}
