import type { DeliveryRecord } from "../model.ts";
import type { Attempt } from "../store.ts";
import { isDelivered, type WebhookOutcome } from "./sender.ts";

/** Seconds before each retry: a little over a day in all. */
const RETRY_DELAYS = [5, 30, 120, 600, 1_800, 3_600, 7_200, 14_400, 28_800, 32_400];
/** Each wait is longer by a random share of up to this, so that deliveries that failed together do not return together. */
const JITTER = 0.1;
/** A waiting delivery keeps its event from being deleted, so a receiver may not put it off for ever. */
const LONGEST_RETRY_AFTER = 86_400_000;

export const GONE = 410;

/** What becomes of a delivery after an attempt. */
export function attemptOf(delivery: DeliveryRecord, outcome: WebhookOutcome, now: number): Attempt {
  const result = { id: delivery.id, lastStatus: outcome.status, lastError: outcome.error };
  if (isDelivered(outcome)) return { ...result, state: "delivered", nextAttemptAt: null };
  const delay = outcome.status === GONE ? undefined : RETRY_DELAYS[delivery.attempts];
  if (delay === undefined) return { ...result, state: "failed", nextAttemptAt: null };
  const wait = Math.max(delay * 1000, askedWait(outcome, now));
  return { ...result, state: "pending", nextAttemptAt: now + Math.round(wait * (1 + JITTER * Math.random())) };
}

/** `Retry-After` is a number of seconds or a date. Anything else counts as no wait. */
function askedWait(outcome: WebhookOutcome, now: number): number {
  const header = (outcome.status !== null && outcome.retryAfter) || "";
  const wait = /^\d+$/.test(header) ? Number(header) * 1000 : header.endsWith(" GMT") && Date.parse(header) - now;
  return Math.min(wait || 0, LONGEST_RETRY_AFTER);
}
