import { type NewResetLink, passwordStamp, type ResetLinkStore, TenureError } from "@tenure/core";
import type { Client, Database } from "../database.ts";
import type { Changes } from "./change.ts";
import { createPasswordUser } from "./password-users.ts";
import { requireAccount } from "./users.ts";

export function createResetLinkStore(database: Database, changes: Changes): ResetLinkStore {
  return {
    issue: (userId, link, now, audit) =>
      changes.run(now, async (change) => {
        await change.lockUser({ id: userId });
        const user = await change.client.user.findFirst({ where: { id: userId, deletedAt: null } });
        if (!user) throw new TenureError("NOT_FOUND", "User not found");
        if (user.disabledAt) throw new TenureError("USER_DISABLED", "This user is disabled, please enable them first");
        await saveLink(change.client, user, link);
        await change.audit(audit);
      }),

    invite: (user, link, now, audit) =>
      changes.run(now, async (change) => {
        const { client } = change;
        const id = await createPasswordUser(change, { ...user, passwordHash: null });
        await saveLink(client, { id, passwordHash: null }, link);
        await change.audit({ ...audit, target: id });
        return requireAccount(client, id);
      }),

    async find(tokenHash) {
      const include = { user: { select: { email: true, isAdmin: true, passwordHash: true } } } as const;
      const row = await database.read((client) => client.resetLink.findUnique({ where: { tokenHash }, include }));
      // A deleted user has no email.
      if (!row?.user.email) return undefined;
      const { userId, user, expiresAt, ...link } = row;
      return { ...link, expiresAt: expiresAt.getTime(), account: { ...user, userId, email: row.user.email } };
    },

    redeem: ({ tokenHash, account: { userId, passwordHash } }, newPasswordHash, now) =>
      changes.run(now, async (change) => {
        if (!(await change.lockUser({ id: userId, passwordHash }))) return undefined;
        if ((await change.client.resetLink.deleteMany({ where: { tokenHash } })).count === 0) return undefined;
        await change.lockUser({ id: userId }, { passwordHash: newPasswordHash });
        return (await change.revoke({ userId }, "password_changed")).length;
      }),
  };
}

async function saveLink(
  client: Client,
  user: { id: string; passwordHash: string | null },
  link: NewResetLink,
): Promise<void> {
  const row = {
    ...link,
    userId: user.id,
    expiresAt: new Date(link.expiresAt),
    passwordStamp: passwordStamp(user.passwordHash),
  };
  await client.resetLink.upsert({ where: { userId: user.id }, create: row, update: row });
}
