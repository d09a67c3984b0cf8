import { type Claim, END_REASONS, type EndReason, refusalError, refusalOfEnded, TenureError } from "@tenure/core";
import type { UpstreamSession } from "../generated/sqlite/client.ts";
import type { Change } from "./change.ts";
import type { Cutoff } from "./cutoff.ts";
import { saveProfile } from "./profiles.ts";
import { claimsOf, oneOf } from "./rows.ts";
import type { Admitted } from "./start-session.ts";
import { findAccount, requireAccount } from "./users.ts";

type Exchange = Claim & { kind: "exchange" };

interface Bar {
  reason: EndReason;
  at: number;
}

/** The time of a sign-in whose age nobody knows. It is never recent. */
const LONG_AGO = 0;

/** Admits a provider's user unless that provider's session is barred, and replaces its earlier Tenure session. */
export async function exchange(change: Change, claim: Exchange, cutoff: Cutoff): Promise<Admitted> {
  const { client, now } = change;
  const { provider, upstreamId, profile } = claim;
  await keepEarlierClaims(change, claim);
  const userId = await saveProfile(client, provider, profile, now);

  const signedInAt = Math.min(claim.authenticatedAt ?? Infinity, now.getTime());
  if (upstreamId === null) return { userId, authenticatedAt: signedInAt };

  const key = { provider, upstreamId };
  const where = { provider_upstreamId: key };
  // Where ids are reused, the provider's own time tells one sign-in from the next, so it is stored as it came.
  const providerTime = claim.isIdReusable ? claim.authenticatedAt : undefined;
  const fresh = { userId, authenticatedAt: new Date(providerTime ?? signedInAt), epoch: cutoff.epoch };
  // This is a write, so it waits for any revoke or provider sign-out that is blocking the same row.
  const upstream = await client.upstreamSession.upsert({ where, create: { ...key, ...fresh }, update: { provider } });
  const knownSince = upstream.authenticatedAt?.getTime() ?? LONG_AGO;
  const bar = barOf(upstream, cutoff);

  if (providerTime !== undefined && isAnotherSignIn({ userId, at: providerTime }, upstream, bar)) {
    // If the id has gone to another user, the provider has ended the session that had it.
    if (upstream.userId && upstream.userId !== userId)
      await change.revoke({ ...key, userId: upstream.userId }, "provider");
    await client.upstreamSession.updateMany({ where: key, data: { ...fresh, barredAt: null, barReason: null } });
  } else if (bar) {
    // Disabling a user bars their sessions too, but signing in at the provider again would not help them.
    if ((await requireAccount(client, userId)).disabledAt !== null) throw new TenureError("USER_DISABLED");
    throw refusalError(refusalOfEnded(bar.reason));
  } else if (upstream.userId !== userId) {
    throw new TenureError("INVALID_CREDENTIALS", "The provider's session belongs to another user");
  }

  return {
    userId,
    succeeds: await change.revoke({ userId, ...key }, "replaced"),
    authenticatedAt: claim.authenticatedAt === undefined ? Math.min(knownSince, now.getTime()) : signedInAt,
  };
}

/**
 * Whether a session id that the provider reuses stands for a sign-in other than the stored one. To lift a bar, it must
 * be later than the bar, and also later than the stored sign-in. Otherwise a provider whose clock is ahead would make
 * the barred sign-in itself look new.
 */
function isAnotherSignIn(
  signIn: { userId: string; at: number },
  stored: UpstreamSession,
  bar: Bar | undefined,
): boolean {
  const isLater = signIn.at > (stored.authenticatedAt?.getTime() ?? LONG_AGO);
  return bar ? isLater && signIn.at > bar.at : isLater || signIn.userId !== stored.userId;
}

/** Revoking everyone bars every upstream session that was exchanged before it, without writing to their rows. */
function barOf(upstream: UpstreamSession, cutoff: Cutoff): Bar | undefined {
  const isCutOff = (upstream.epoch ?? 0) < cutoff.epoch;
  if (!upstream.barReason && !isCutOff) return undefined;
  const at = Math.max(upstream.barredAt?.getTime() ?? 0, isCutOff ? cutoff.at : 0);
  return { reason: oneOf(END_REASONS, upstream.barReason ?? "admin"), at };
}

/** A session that an older release started shows its user's claims, which this exchange is about to overwrite. */
async function keepEarlierClaims(change: Change, { provider, profile }: Exchange): Promise<void> {
  const key = { provider, subject: profile.externalId };
  const account = (await change.lockUser(key)) && (await findAccount(change.client, key));
  if (!account) return;
  await change.client.session.updateMany({
    where: { userId: account.user.id, endedAt: null, claims: null },
    data: { claims: claimsOf(account.user) },
  });
}
