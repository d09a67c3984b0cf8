import type { AuditRecord, RevokeReason, RevokeTarget } from "@tenure/core";
import type { Change, Revoked } from "./change.ts";
import type { Write } from "./group-writer.ts";

type NamedSessions = RevokeTarget & { kind: "sessions" | "own" };

/** A revoke that names its sessions touches nothing else, so it can share a commit. */
export function revokeInGroup(target: NamedSessions, reason: RevokeReason, now: number): Write<number> {
  const [ids, ownerId] = target.kind === "own" ? [[target.id], target.userId] : [target.ids];
  return { ids, apply: (ledger) => ids.filter((id) => ledger.revoke(id, reason, now, ownerId)).length };
}

export async function revokeInChange(
  change: Change,
  target: RevokeTarget,
  reason: RevokeReason,
  audit: AuditRecord | undefined,
): Promise<number> {
  const { length } = await revokeTarget(change, target, reason);
  // Naming a session that is not live is an error, and changes nothing.
  if (length > 0 || target.kind === "user") await change.audit(audit);
  return length;
}

async function revokeTarget(change: Change, target: RevokeTarget, reason: RevokeReason): Promise<Revoked[]> {
  const { client, now } = change;
  switch (target.kind) {
    case "sessions":
      return change.revoke({ id: { in: target.ids } }, reason);
    case "own":
      return change.revoke({ id: target.id, userId: target.userId }, reason);
    case "user": {
      const { userId, keepId } = target;
      await change.lockUser({ id: userId });
      const kept = keepId === null ? null : await client.session.findUnique({ where: { id: keepId } });
      await change.bar({ userId, ...(kept?.upstreamId && { upstreamId: { not: kept.upstreamId } }) }, reason);
      return change.revoke({ userId, ...(keepId && { id: { not: keepId } }) }, reason);
    }
    case "upstream": {
      const { provider, upstreamId } = target;
      const { userId } = await client.upstreamSession.upsert({
        where: { provider_upstreamId: { provider, upstreamId } },
        create: { provider, upstreamId, barredAt: now, barReason: reason },
        update: { barredAt: now, barReason: reason },
      });
      return userId === null ? [] : change.revoke({ userId, provider, upstreamId }, reason);
    }
  }
}
