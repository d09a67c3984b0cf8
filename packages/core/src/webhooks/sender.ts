interface WebhookMessage {
  url: string;
  /** Each is a `whsec_…`, and adds one signature. There are two for a day after a rotation. */
  secrets: string[];
  /** The `webhook-id`: the same on every attempt. */
  id: string;
  timestamp: number;
  body: string;
}

/** The receiver's status and its `Retry-After` header, or why there was no answer. */
export type WebhookOutcome =
  { status: number; error: null; retryAfter?: string | undefined } | { status: null; error: string };

/** Signs and posts one message. It never throws, follows no redirect, and gives up after `WEBHOOK_TIMEOUT`. */
export type WebhookSender = (message: WebhookMessage, signal?: AbortSignal) => Promise<WebhookOutcome>;

export const WEBHOOK_TIMEOUT = 10_000;

export function isDelivered({ status }: WebhookOutcome): boolean {
  return status !== null && status >= 200 && status < 300;
}
