// The rules of a session's life, as pure functions.
import { TenureError } from "../errors.ts";
import type { RevokeReason, SameSite, SessionData, SessionFacts, SessionRecord, Transport } from "../model.ts";
import { subnetOf } from "../network/address.ts";
import { isSameDevice } from "../network/device.ts";
import type { Visit } from "../network/visit.ts";
import type { Policy } from "../policy.ts";
import { byRecentActivity } from "../views.ts";

export interface SignInOptions {
  remember?: boolean | undefined;
  transport?: Transport | undefined;
}

/** What the application's backend may decide for one sign-in. A browser cannot set these. */
export interface SessionControls {
  sameSite?: SameSite | undefined;
  data?: SessionData | undefined;
  /** The window, in seconds. It overrides `remember`. */
  ttl?: number | undefined;
  /** The absolute lifetime, in seconds. */
  maxLifetime?: number | undefined;
  /** How many live sessions the user may have, with this one. */
  maxSessions?: number | undefined;
  /** When the user last proved who they are, if that was before now. */
  authenticatedAt?: number | undefined;
  actor?: { id: string; name?: string | null | undefined } | null | undefined;
}

/** The live sessions that must end to make room for a new one. Impersonations take no room. */
export function toEvict<Live extends SessionFacts>(live: Live[], next: SessionFacts, maxSessions: number): Live[] {
  if (next.actor) return [];
  return live
    .filter(({ actor }) => actor === null)
    .sort(byRecentActivity)
    .slice(maxSessions - 1);
}

/**
 * Whether a new session takes over the data of one that it replaces: it is the same person, signing in again. A bound
 * session must also be among the `proved`, or a copied cookie could carry its data off the device.
 */
export function inheritsData(next: SessionFacts, replaced: SessionFacts, proved: string[] | undefined): boolean {
  if (proved && replaced.boundAt !== null && !proved.includes(replaced.id)) return false;
  return next.userId === replaced.userId && next.actor?.id === replaced.actor?.id;
}

/** Whether this device was shut out on purpose. If so, its session at the provider cannot be exchanged again. */
export function barsUpstream(reason: RevokeReason): boolean {
  return reason !== "signed_out" && reason !== "replaced" && reason !== "evicted";
}

type Rotation = Pick<SessionRecord, "generation" | "usedGeneration" | "rotatedAt">;

/**
 * The tokens just replaced go on working for a moment, for requests that were already on their way. A generation that
 * is ahead of the row comes from a refresh that the database has lost, in a restore or a failover.
 */
export function isCurrentOrInGrace(generation: number, session: Rotation, now: number, policy: Policy): boolean {
  if (generation >= session.generation) return true;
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
  if (generation >= session.generation) return "rotate";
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

/** Staff who act as a user may look, but must not change how that user signs in, or sign the user out. */
export function refuseImpersonation({ actor }: SessionFacts, action: string): void {
  if (actor) throw new TenureError("FORBIDDEN", `Someone who is acting as this user cannot ${action}`);
}

/** Renewing does not make a sign-in recent, and an impersonation never is. */
export function isRecentSignIn(session: SessionFacts, now: number, seconds: number): boolean {
  return session.actor === null && now - session.authenticatedAt <= seconds * 1000;
}

/** Keeps a thief with an old session from signing the owner out. */
export function requireRecentSignIn(session: SessionFacts, now: number, { freshAge }: Policy): void {
  if (freshAge !== null && !isRecentSignIn(session, now, freshAge)) throw new TenureError("REAUTHENTICATION_REQUIRED");
}
