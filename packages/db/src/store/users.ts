import { type AccountRecord, normalizeEmail, TenureError, type UserStore, visibleEmail } from "@tenure/core";
import type { Client, Database } from "../database.ts";
import type { Prisma } from "../generated/sqlite/client.ts";
import { findSpellings } from "../sql/email-spellings.ts";
import { addAuditEntry } from "./audit.ts";
import { type Change, type Changes, sqlOf } from "./change.ts";
import { erase, finishErasing } from "./erase.ts";
import { pageOf, readCursor } from "./pages.ts";
import { createPasswordUser } from "./password-users.ts";
import { profileColumns, replaceMemberships } from "./profiles.ts";
import { accountOf, WITH_ORGANIZATIONS } from "./rows.ts";

/** How many of a user's ended sessions still make their networks known ones. */
const REMEMBERED_SIGN_INS = 500;

export function createUserStore(database: Database, changes: Changes): UserStore {
  const spellingsOf = (email: string): Promise<string[]> =>
    database.read((client) => findSpellings(sqlOf(client), database.dialect, email));

  return {
    find: (key) => database.read((client) => findAccount(client, key)),

    findSpellings: spellingsOf,

    async findPassword(email) {
      const where = { subject_provider: { subject: email, provider: "password" } };
      const user = await database.read((client) => client.user.findUnique({ where }));
      return user?.passwordHash ? { userId: user.id, passwordHash: user.passwordHash } : undefined;
    },

    async search(query, { cursor, limit }) {
      const spellings = query?.includes("@") ? await spellingsOf(query) : [];
      const where = { deletedAt: null, AND: [matching(query, spellings), olderThan(cursor)] };
      const rows = await database.read((client) =>
        client.user.findMany({
          where,
          orderBy: [{ createdAt: "desc" }, { id: "desc" }],
          take: limit + 1,
          include: WITH_ORGANIZATIONS,
        }),
      );
      return pageOf(rows, limit, ({ createdAt, id }) => `${createdAt.getTime()}.${id}`, accountOf);
    },

    signInAddresses: (email) => database.read((client) => findSignInAddresses(client, email)),

    create: (user, now, audit) =>
      changes.run(now, async (change) => {
        const userId = await createPasswordUser(change, user);
        await change.audit(audit && { ...audit, target: userId });
        return requireAccount(change.client, userId);
      }),

    update: (userId, profile, audit) =>
      database.transaction(async (client) => {
        const where = { id: userId, deletedAt: null };
        await client.user.updateMany({ where, data: { deletedAt: null, ...profileColumns(profile) } });
        const { provider } = await requireAccount(client, userId);
        if (profile.organizations) await replaceMemberships(client, provider, userId, profile.organizations);
        await addAuditEntry(client, audit);
        return requireAccount(client, userId);
      }),

    setAdmin: (userId, isAdmin, { audit, mustLeaveAnAdmin } = {}) =>
      changes.run(audit?.createdAt ?? 0, async (change) => {
        if (mustLeaveAnAdmin && !isAdmin) await requireAnotherAdmin(change, userId);
        await change.lockUser({ id: userId }, { isAdmin });
        await change.audit(audit);
      }),

    setDisabled: (userId, isDisabled, now, { audit, mustLeaveAnAdmin } = {}) =>
      changes.run(now, async (change) => {
        if (mustLeaveAnAdmin && isDisabled) await requireAnotherAdmin(change, userId);
        if (isDisabled) await disable(change, userId);
        else await change.lockUser({ id: userId }, { disabledAt: null });
        await change.audit(audit);
        return requireAccount(change.client, userId);
      }),

    resetPassword: (userId, passwordHash, now, audit) =>
      changes.run(now, async (change) => {
        await change.lockUser({ id: userId }, { passwordHash });
        await change.audit(audit);
        return (await change.revoke({ userId }, "password_changed")).length;
      }),

    async erase(userId, now, { audit, mustLeaveAnAdmin } = {}) {
      await changes.run(now, async (change) => {
        if (mustLeaveAnAdmin) await requireAnotherAdmin(change, userId);
        await erase(change, userId);
        await change.audit(audit);
      });
      changes.announce([userId]);
    },

    finishErasing: (now) => finishErasing(database, new Date(now)),
  };
}

async function disable(change: Change, userId: string): Promise<void> {
  await change.lockUser({ id: userId });
  // Disabling again keeps the first time.
  await change.lockUser({ id: userId, disabledAt: null }, { disabledAt: change.now });
  await change.client.resetLink.deleteMany({ where: { userId } });
  await change.bar({ userId }, "admin");
  await change.revoke({ userId }, "admin");
}

/** Locks another admin's row as well, so that two admins who remove each other cannot both succeed. */
async function requireAnotherAdmin(change: Change, userId: string): Promise<void> {
  const isActiveAdmin = { isAdmin: true, disabledAt: null, deletedAt: null };
  if (!(await change.lockUser({ id: userId, ...isActiveAdmin }))) return;
  while (true) {
    const where = { id: { not: userId }, ...isActiveAdmin };
    const other = await change.client.user.findFirst({ where, select: { id: true } });
    if (!other) throw new TenureError("FORBIDDEN", "This is the last admin. Make another user an admin first");
    if (await change.lockUser({ id: other.id, ...isActiveAdmin })) return;
  }
}

/** The same queries for an email that has no account, so that their time does not show whether it has one. */
async function findSignInAddresses(client: Client, email: string): Promise<string[]> {
  const where = { subject_provider: { subject: email, provider: "password" } };
  const userId = (await client.user.findUnique({ where, select: { id: true } }))?.id ?? "";
  const recent = (endedAt: null | { not: null }): Promise<{ ipAddress: string | null }[]> =>
    client.session.findMany({
      where: { userId, endedAt, actorId: null },
      orderBy: { endedAt: "desc" },
      take: REMEMBERED_SIGN_INS,
      select: { ipAddress: true },
    });
  const rows = [...(await recent(null)), ...(await recent({ not: null }))];
  return [...new Set(rows.flatMap(({ ipAddress }) => ipAddress ?? []))];
}

export async function requireAccount(client: Client, id: string): Promise<AccountRecord> {
  const account = await findAccount(client, { id });
  if (!account) throw new TenureError("NOT_FOUND", "User not found");
  return account;
}

export async function findAccount(client: Client, key: Prisma.UserWhereInput): Promise<AccountRecord | undefined> {
  const row = await client.user.findFirst({ where: { ...key, deletedAt: null }, include: WITH_ORGANIZATIONS });
  return row ? accountOf(row) : undefined;
}

/** A range rather than `LIKE`: it uses the index on both databases, and `%` and `_` stay text. */
function matching(query: string | undefined, spellings: string[]): Prisma.UserWhereInput {
  if (query === undefined) return {};
  const prefixes = new Set([normalizeEmail(query), visibleEmail(query)]);
  const ranges = Array.from(prefixes, (prefix) => ({ email: { gte: prefix, lt: `${prefix}\u{10ffff}` } }));
  return { OR: [{ id: query }, { subject: { in: [query, ...spellings] } }, ...ranges] };
}

function olderThan(cursor: string | null | undefined): Prisma.UserWhereInput {
  if (!cursor) return {};
  const [time, id = ""] = readCursor(cursor, /^(\d{1,14})\.(\w+)$/);
  const createdAt = new Date(Number(time));
  return { createdAt: { lte: createdAt }, OR: [{ createdAt: { lt: createdAt } }, { id: { lt: id } }] };
}
