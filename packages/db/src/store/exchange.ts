import { type Claim, END_REASONS, type EndReason, refusalError, refusalOfEnded, TenureError } from "@tenure/core";
import type { UpstreamSession } from "../generated/sqlite/client.ts";
import type { Change } from "./change.ts";
import type { Cutoff } from "./cutoff.ts";
import { saveProfile } from "./profiles.ts";
import { claimsOf, oneOf } from "./rows.ts";
import type { Admitted } from "./start-session.ts";
import { findAccount } from "./users.ts";

type Exchange = Claim & { kind: "exchange" };

/** The time of a sign-in whose age nobody knows. It is never recent. */
const LONG_AGO = 0;

/** Admits a provider's user unless that provider's session is barred, and replaces its earlier Tenure session. */
export async function exchange(change: Change, claim: Exchange, cutoff: Cutoff): Promise<Admitted> {
  const { client, now } = change;
  const { provider, upstreamId, profile } = claim;
  await keepEarlierClaims(change, claim);
  const userId = await saveProfile(client, provider, profile, now);

  const where = { provider_upstreamId: { provider, upstreamId } };
  const signedInAt = Math.min(claim.authenticatedAt ?? Infinity, now.getTime());
  const fresh = { userId, authenticatedAt: new Date(signedInAt), epoch: cutoff.epoch };
  // A write, so that it waits for a revoke or a provider's sign-out that is barring this very row.
  let upstream = await client.upstreamSession.upsert({
    where,
    create: { provider, upstreamId, ...fresh },
    update: { provider },
  });

  const bar = barOf(upstream, cutoff);
  if (bar && claim.isIdReusable && (claim.authenticatedAt ?? LONG_AGO) > bar.at) {
    const data = { ...fresh, barredAt: null, barReason: null };
    upstream = await client.upstreamSession.upsert({ where, create: { provider, upstreamId, ...data }, update: data });
  } else if (bar) {
    throw refusalError(refusalOfEnded(bar.reason));
  }
  if (upstream.userId !== userId) {
    throw new TenureError("INVALID_CREDENTIALS", "The provider's session belongs to another user");
  }

  const firstExchangedAt = upstream.authenticatedAt?.getTime() ?? LONG_AGO;
  return {
    userId,
    succeeds: await change.revoke({ userId, provider, upstreamId }, "replaced"),
    authenticatedAt: claim.authenticatedAt === undefined ? firstExchangedAt : signedInAt,
  };
}

/** Revoking everyone bars every upstream session that was exchanged before it, without writing to their rows. */
function barOf(upstream: UpstreamSession, cutoff: Cutoff): { reason: EndReason; at: number } | undefined {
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
