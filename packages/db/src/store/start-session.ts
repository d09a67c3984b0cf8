import {
  type Claim,
  END_REASONS,
  inheritsData,
  mergeData,
  parseData,
  refusalError,
  refusalOfEnded,
  type SessionFacts,
  type SessionStart,
  type Started,
  TenureError,
  toEvict,
} from "@tenure/core";
import type { Client } from "../database.ts";
import type { Prisma } from "../generated/sqlite/client.ts";
import type { Change, Revoked } from "./change.ts";
import { type Cutoff, findLive, readCutoff } from "./cutoff.ts";
import { exchange } from "./exchange.ts";
import { createPasswordUser } from "./password-users.ts";
import { saveProfile } from "./profiles.ts";
import { claimsOf, oneOf, sessionColumns } from "./rows.ts";
import { addSecondFactor } from "./second-factors.ts";
import { requireAccount } from "./users.ts";

export interface Admitted {
  userId: string;
  /** Sessions that the claim itself ended, and that the new one takes over from. */
  succeeds?: Revoked[];
  revokedCount?: number;
  authenticatedAt?: number;
}

export async function startSession(change: Change, start: SessionStart): Promise<Started> {
  const { client, now } = change;
  const { claim, replaces, maxSessions } = start;
  // Read first, so that a sign-in that was admitted before everyone was revoked ends with them.
  const cutoff = await readCutoff(client);

  // From here on the user's row is locked, so parallel sign-ins take turns, the cap holds, and a disable or a
  // new second factor is seen.
  const { userId, succeeds = [], revokedCount = 0, ...admitted } = await admit(change, claim, cutoff);
  const { user, disabledAt } = await requireAccount(client, userId);
  if (disabledAt !== null) throw new TenureError("USER_DISABLED");
  if (claim.kind === "password" && user.mfaEnabled && !claim.passedSecondFactor) throw new TenureError("CODE_REQUIRED");
  const session = { ...start.session, ...admitted, userId, ...(await noveltyOf(client, { ...start.session, userId })) };

  const replaced = replaces.length > 0 ? await change.revoke({ id: { in: replaces } }, "replaced") : [];
  const inherited = [...succeeds, ...replaced].find(
    (earlier) => earlier.data && inheritsData(session, earlier.session, start.proved),
  );
  const data = mergeData(inherited?.data ?? null, start.data);

  const evicted = toEvict(await findLive(client, userId, now), session, maxSessions).map(({ id }) => id);
  if (evicted.length > 0) await change.revoke({ id: { in: evicted } }, "evicted");

  const upstream = claim.kind === "exchange" && { upstreamId: claim.upstreamId, claims: claimsOf(user) };
  await client.session.create({
    data: { ...sessionColumns(session), ...upstream, data, epoch: cutoff.epoch },
    select: { id: true },
  });
  await change.noteCreated(session.id);
  await change.audit(start.audit && { ...start.audit, target: userId });
  return { session, user, data: parseData(data), revokedCount };
}

/** Finds or creates the user, locks the row, and checks that the claim is still true. */
async function admit(change: Change, claim: Claim, cutoff: Cutoff): Promise<Admitted> {
  const { client, now } = change;
  switch (claim.kind) {
    case "sign-up":
      return { userId: await createPasswordUser(change, { ...claim.user, lastSignInAt: now }) };
    case "password": {
      const { userId, passwordHash } = claim;
      if (await change.lockUser({ id: userId, passwordHash }, { lastSignInAt: now })) return { userId };
      throw new TenureError("INVALID_CREDENTIALS");
    }
    case "password-change":
      return changePassword(change, claim);
    case "enrolment":
      return replaceAllSessions(change, claim, await addSecondFactor(change, claim.userId, claim.factor));
    case "vouched":
      return { userId: await saveProfile(client, "api", claim.profile, now) };
    case "exchange":
      return exchange(change, claim, cutoff);
  }
}

async function changePassword(change: Change, claim: Claim & { kind: "password-change" }): Promise<Admitted> {
  const { userId, passwordHash, newPasswordHash } = claim;
  const isUnchanged = await change.lockUser({ id: userId, passwordHash }, { passwordHash: newPasswordHash });
  return replaceAllSessions(change, claim, isUnchanged);
}

/** A request that lost the race to change how the user signs in has had its session ended by the one that won. */
async function replaceAllSessions(
  change: Change,
  { userId, sessionId }: { userId: string; sessionId: string },
  hasWon: boolean,
): Promise<Admitted> {
  const succeeds = hasWon ? await change.revoke({ id: sessionId }, "password_changed") : [];
  if (succeeds.length === 0) {
    const own = await change.client.session.findUnique({ where: { id: sessionId } });
    throw refusalError(refusalOfEnded(oneOf(END_REASONS, own?.endReason ?? "expired")));
  }
  return { userId, succeeds, revokedCount: (await change.revoke({ userId }, "password_changed")).length };
}

/** Compares a sign-in with the user's own earlier ones. An impersonation is never new, and makes nothing known. */
async function noveltyOf(
  client: Client,
  { userId, actor, device, location }: Pick<SessionFacts, "userId" | "actor" | "device" | "location">,
): Promise<Pick<SessionFacts, "newDevice" | "newCountry">> {
  const hasHad = async (where: Prisma.SessionWhereInput): Promise<boolean> =>
    (await client.session.findFirst({ where: { userId, actorId: null, ...where }, select: { id: true } })) !== null;
  if (actor) return { newDevice: false, newCountry: false };
  return {
    newDevice: !(await hasHad({ browser: device.browser, os: device.os })) && (await hasHad({})),
    newCountry:
      location !== null && !(await hasHad({ country: location.country })) && (await hasHad({ country: { not: null } })),
  };
}
