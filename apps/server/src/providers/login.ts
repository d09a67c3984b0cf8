import { inputs } from "@tenure/api";
import type { Profile, UpstreamLogin } from "@tenure/core";
import { z } from "zod";
import { refused } from "./failures.ts";

/** What a provider says of a sign-in. Applications can put anything in these claims. */
export interface Claims {
  sessionId: unknown;
  userId: unknown;
  email?: unknown;
  name?: unknown;
  role?: unknown;
  mfaEnabled?: unknown;
  organization?: { id: unknown; name?: unknown; role: unknown } | undefined;
  /** When the user signed in at the provider, in milliseconds since the epoch. */
  signedInAt?: number | undefined;
  /** Who is acting as the user. For an ordinary sign-in it is left out, or `null`. */
  actorId?: unknown;
}

const { externalId, email, name, role } = inputs.profile.shape;
const MAX_NAME = name.unwrap().unwrap().maxLength ?? Infinity;
const MAX_ROLE = role.unwrap().maxLength ?? Infinity;

/** In seconds. A database may not be able to store a later time. */
const YEAR_10000 = 253_402_300_800;

/** Some databases number their users. */
export const providerId: z.ZodType<string> = z.union([z.string(), z.int().transform(String)]).pipe(externalId);

/**
 * Fits the claims to the rules for a profile. A label is cut and mended, so that no sign-in fails over one. An id or
 * an email never is, since it could become someone else's.
 */
export function loginOf(claims: Claims): UpstreamLogin {
  const sessionId = providerId.safeParse(claims.sessionId).data;
  const userId = providerId.safeParse(claims.userId).data;
  if (!sessionId || !userId) throw refused("The provider's credential does not name a usable user id and session id");
  return {
    sessionId,
    ...(claims.signedInAt !== undefined && claims.signedInAt > 0 && { authenticatedAt: claims.signedInAt }),
    ...(claims.actorId !== undefined && claims.actorId !== null && { actor: actorOf(claims.actorId) }),
    profile: {
      externalId: userId,
      email: claims.email === undefined ? undefined : (email.safeParse(claims.email).data ?? null),
      name: claims.name === undefined ? undefined : nameOf(claims.name),
      // The role is never kept from an earlier sign-in, because the provider may have taken it away.
      role: roleOf(claims.role),
      mfaEnabled: claims.mfaEnabled === true,
      organizations: organizationsOf(claims),
    },
  };
}

/** A claim that counts seconds since the epoch, such as `auth_time`, in milliseconds. */
export function millisecondsOf(claim: unknown): number | undefined {
  return typeof claim === "number" && claim > 0 && claim < YEAR_10000 ? Math.round(claim * 1000) : undefined;
}

/** Who the `act` claim of RFC 8693 names. A claim that names nobody is passed on as it is, for `loginOf` to refuse. */
export function actorIdOf(act: unknown): unknown {
  return fieldsOf(act).sub ?? act;
}

/** An impersonation that cannot be marked as one is refused, because it must never pass for the user's own sign-in. */
function actorOf(claim: unknown): { id: string; name: null } {
  const id = providerId.safeParse(claim).data;
  if (!id) throw refused("The provider's session is an impersonation, but it does not say by whom");
  return { id, name: null };
}

/** Reads a claim that should be an object. */
export function fieldsOf(claim: unknown): Record<string, unknown> {
  return z.looseObject({}).safeParse(claim).data ?? {};
}

function organizationsOf({ organization }: Claims): Profile["organizations"] {
  const id = providerId.safeParse(organization?.id).data;
  if (!organization || !id) return [];
  return [{ externalId: id, name: nameOf(organization.name) ?? id, role: roleOf(organization.role) }];
}

export function nameOf(claim: unknown): string | null {
  return label(claim, MAX_NAME);
}

function roleOf(claim: unknown): string {
  return label(claim, MAX_ROLE) ?? "user";
}

function label(claim: unknown, maxLength: number): string | null {
  if (typeof claim !== "string" || claim === "") return null;
  return claim.slice(0, maxLength).replaceAll("\0", "\ufffd").toWellFormed();
}
