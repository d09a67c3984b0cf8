import type { LogoutTarget, OidcStore } from "@tenure/core";
import type { Database } from "../database.ts";
import type { Change, Changes } from "./change.ts";
import { revokeInChange } from "./revoke.ts";
import { accountOf, WITH_ORGANIZATIONS } from "./rows.ts";

export function createOidcStore(database: Database, changes: Changes): OidcStore {
  return {
    async findUsers(email) {
      const where = { email, provider: "oidc", deletedAt: null };
      return (await database.read((client) => client.user.findMany({ where, include: WITH_ORGANIZATIONS }))).map(
        accountOf,
      );
    },

    logOut: (token, target, now) =>
      changes.run(now, async (change) => {
        // In the same transaction, so that a logout that failed can be sent again. The row is a count of the token's
        // uses, and the background job deletes it like any other count that has run out.
        const key = `logoutToken:${token.id}`;
        const { count } = await change.client.rateLimit.upsert({
          where: { key },
          create: { key, count: 1, resetAt: new Date(token.rememberUntil) },
          update: { count: { increment: 1 } },
        });
        if (count === 1) await endSessions(change, target);
        return count === 1;
      }),
  };
}

async function endSessions(change: Change, target: LogoutTarget): Promise<void> {
  if ("upstreamId" in target) {
    await revokeInChange(
      change,
      { kind: "upstream", provider: "oidc", upstreamId: target.upstreamId },
      "provider",
      undefined,
    );
    return;
  }
  const where = { subject_provider: { subject: target.subject, provider: "oidc" } };
  const user = await change.client.user.findUnique({ where, select: { id: true } });
  if (user && (await change.lockUser({ id: user.id }))) {
    await change.revoke({ userId: user.id, createdAt: { lt: new Date(target.begunBefore) } }, "provider");
  }
}
