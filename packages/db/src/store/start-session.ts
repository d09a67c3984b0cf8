import {
  type Claim,
  END_REASONS,
  refusalError,
  refusalOfEnded,
  type SessionStart,
  type Started,
  TenureError,
  toEvict,
} from "@tenure/core";
import { type Change, liveAt } from "./change.ts";
import { saveProfile } from "./profiles.ts";
import { oneOf, sessionOf, sessionRow } from "./rows.ts";
import { createPasswordUser, requireAccount } from "./users.ts";

export async function startSession(change: Change, start: SessionStart): Promise<Started> {
  const { client, now } = change;
  const { claim, replaces, maxSessions } = start;

  // From here on the user's row is locked, so parallel sign-ins take turns and the cap holds.
  const { userId, revokedCount = 0 } = await admit(change, claim);
  if (replaces.length > 0) await change.revoke({ id: { in: replaces } }, "replaced");

  const live = await client.session.findMany({ where: { userId, ...liveAt(now) } });
  const evicted = toEvict(live.map(sessionOf), maxSessions).map(({ id }) => id);
  if (evicted.length > 0) await change.revoke({ id: { in: evicted } }, "evicted");

  const session = { ...start.session, userId };
  const { browser, os } = session.device;
  const select = { id: true } as const;
  const newDevice =
    !(await client.session.findFirst({ where: { userId, browser, os }, select })) &&
    (await client.session.findFirst({ where: { userId }, select })) !== null;

  const row = sessionRow(session, claim.kind === "exchange" ? claim.upstreamId : null);
  await client.session.create({ data: row, select });
  change.note({ session: row, type: "session.created", newDevice });
  return { session, user: (await requireAccount(client, userId)).user, revokedCount };
}

/** Finds or makes the user, locks the row, and holds the claim to what is stored now. */
async function admit(change: Change, claim: Claim): Promise<{ userId: string; revokedCount?: number }> {
  const { client, now } = change;
  switch (claim.kind) {
    case "sign-up":
      return { userId: await createPasswordUser(client, { ...claim.user, createdAt: now, lastSignInAt: now }) };
    case "password": {
      const { userId, passwordHash } = claim;
      if (await change.lockUser({ id: userId, passwordHash }, { lastSignInAt: now })) return { userId };
      throw new TenureError("INVALID_CREDENTIALS");
    }
    case "password-change":
      return { userId: claim.userId, revokedCount: await changePassword(change, claim) };
    case "vouched":
      return { userId: await saveProfile(client, "api", claim.profile, now) };
    case "exchange":
      return { userId: await exchange(change, claim) };
  }
}

async function changePassword(change: Change, claim: Claim & { kind: "password-change" }): Promise<number> {
  const { userId, sessionId, passwordHash, newPasswordHash } = claim;
  const isUnchanged = await change.lockUser({ id: userId, passwordHash }, { passwordHash: newPasswordHash });
  if (!isUnchanged || (await change.revoke({ id: sessionId }, "password_changed")) === 0) {
    const own = await change.client.session.findUnique({ where: { id: sessionId } });
    throw refusalError(refusalOfEnded(oneOf(END_REASONS, own?.endReason ?? "expired")));
  }
  return change.revoke({ userId }, "password_changed");
}

async function exchange(change: Change, claim: Claim & { kind: "exchange" }): Promise<string> {
  const { provider, upstreamId, profile } = claim;
  const userId = await saveProfile(change.client, provider, profile, change.now);
  // A write, so that it waits for a revoke or a provider's sign-out that is barring this very row.
  const upstream = await change.client.upstreamSession.upsert({
    where: { provider_upstreamId: { provider, upstreamId } },
    create: { provider, upstreamId, userId },
    update: { provider },
  });
  if (upstream.barReason) throw refusalError(refusalOfEnded(oneOf(END_REASONS, upstream.barReason)));
  if (upstream.userId !== userId) {
    throw new TenureError("INVALID_CREDENTIALS", "The provider's session belongs to another user");
  }
  await change.revoke({ userId, provider, upstreamId }, "replaced");
  return userId;
}
