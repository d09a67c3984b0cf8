// The rules of a session's life, as pure functions.
import { TenureError } from "../errors.ts";
import type { RevokeReason, SessionFacts, SessionRecord, Transport } from "../model.ts";
import { subnetOf } from "../network/address.ts";
import { describeDevice } from "../network/device.ts";
import type { Visit } from "../network/visit.ts";
import type { Policy } from "../policy.ts";
import { byRecentActivity } from "../views.ts";

export interface SignInOptions {
  remember?: boolean | undefined;
  transport?: Transport | undefined;
}

/** In seconds. Only a plain cookie that was not asked to be remembered gets the short window. */
export function windowFor({ transport = "cookie", remember }: SignInOptions, policy: Policy): number {
  return transport === "cookie" && !remember ? policy.shortTtl : policy.sessionTtl;
}

/** Capped, so that a stolen session cannot be kept alive for ever. Never earlier, so that a slow clock shortens none. */
export function nextExpiry(session: Pick<SessionFacts, "ttl" | "expiresAt" | "maxExpiresAt">, now: number): number {
  return Math.max(session.expiresAt, Math.min(now + session.ttl * 1000, session.maxExpiresAt));
}

/** The live sessions that must end to make room for one more. */
export function toEvict<Live extends SessionFacts>(live: Live[], maxSessions: number): Live[] {
  return live.toSorted(byRecentActivity).slice(maxSessions - 1);
}

/** Someone decided that this device must stay out, so its upstream session may not be exchanged again. */
export function barsUpstream(reason: RevokeReason): boolean {
  return reason !== "signed_out" && reason !== "replaced" && reason !== "evicted";
}

type Rotation = Pick<SessionRecord, "generation" | "usedGeneration" | "rotatedAt">;

/** The tokens just replaced go on working for a moment, for requests that were already on their way. */
export function isCurrentOrInGrace(generation: number, session: Rotation, now: number, policy: Policy): boolean {
  if (generation === session.generation) return true;
  const graceEnd = (session.rotatedAt ?? 0) + policy.refreshGrace * 1000;
  return generation === session.generation - 1 && now < graceEnd;
}

/** What a genuine refresh token of this generation means. */
export function judgeRefresh(
  generation: number,
  session: Rotation,
  now: number,
  policy: Policy,
): "rotate" | "repeat" | "reuse" {
  if (generation === session.generation) return "rotate";
  const answerWasLost = generation === session.generation - 1 && session.usedGeneration < session.generation;
  return answerWasLost || isCurrentOrInGrace(generation, session, now, policy) ? "repeat" : "reuse";
}

export function fitsBinding(session: SessionFacts, visit: Visit, policy: Policy): boolean {
  return (
    (policy.ipBinding === "off" || isSamePlace(session.ipAddress, visit.ipAddress, policy.ipBinding)) &&
    (!policy.deviceBinding || isSameDevice(session.userAgent, visit.userAgent))
  );
}

function isSamePlace(known: string | null, offered: string | null, binding: "exact" | "subnet"): boolean {
  if (known === offered) return true;
  return binding === "subnet" && known !== null && offered !== null && subnetOf(known) === subnetOf(offered);
}

/** By `User-Agent` alone: client hints do not come with every request. */
function isSameDevice(known: string | null, offered: string | null): boolean {
  if (known === offered) return true;
  const [before, after] = [describeDevice(known), describeDevice(offered)];
  return before.browser === after.browser && before.os === after.os;
}

/** Keeps a thief with an old session from signing the owner out. Renewing does not make a sign-in recent. */
export function requireRecentSignIn(session: SessionFacts, now: number, policy: Policy): void {
  if (policy.freshAge !== null && now - session.createdAt > policy.freshAge * 1000) {
    throw new TenureError("REAUTHENTICATION_REQUIRED");
  }
}
