import {
  type AccountRecord,
  type NewPasswordUser,
  newId,
  normalizeEmail,
  TenureError,
  UNKNOWN_DEVICE,
  type UserStore,
} from "@tenure/core";
import type { Client, Database } from "../database.ts";
import { isUniqueViolation } from "../failures.ts";
import type { Prisma } from "../generated/sqlite/client.ts";
import type { Change, Changes } from "./change.ts";
import { pageOf, readCursor } from "./pages.ts";
import { accountOf, deviceColumns, WITH_ORGANIZATIONS } from "./rows.ts";

export function createUserStore(database: Database, changes: Changes): UserStore {
  return {
    find: (key) => database.read((client) => findAccount(client, key)),

    async findPassword(email) {
      const where = { subject_provider: { subject: email, provider: "password" } };
      const user = await database.read((client) => client.user.findUnique({ where }));
      return user?.passwordHash ? { userId: user.id, passwordHash: user.passwordHash } : undefined;
    },

    async search(query, { cursor, limit }) {
      const where = { deletedAt: null, AND: [matching(query), olderThan(cursor)] };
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

    create: (user, now) =>
      database.transaction(async (client) =>
        requireAccount(client, await createPasswordUser(client, { ...user, createdAt: new Date(now) })),
      ),

    async setAdmin(id, isAdmin) {
      await database.write((client) => client.user.updateMany({ where: { id, deletedAt: null }, data: { isAdmin } }));
    },

    resetPassword: (userId, passwordHash, now) =>
      changes.run(now, async (change) => {
        await change.lockUser({ id: userId }, { passwordHash });
        return change.revoke({ userId }, "password_changed");
      }),

    async erase(userId, now) {
      await changes.run(now, (change) => erase(change, userId));
      changes.announce([userId]);
    },
  };
}

export async function createPasswordUser(
  client: Client,
  user: NewPasswordUser & { createdAt: Date; lastSignInAt?: Date; isAdmin?: boolean },
): Promise<string> {
  const id = newId("usr");
  try {
    await client.user.create({ data: { id, provider: "password", subject: user.email, ...user } });
    return id;
  } catch (error) {
    throw isUniqueViolation(error) ? new TenureError("EMAIL_TAKEN") : error;
  }
}

export async function requireAccount(client: Client, id: string): Promise<AccountRecord> {
  const account = await findAccount(client, { id });
  if (!account) throw new TenureError("NOT_FOUND", "User not found");
  return account;
}

async function findAccount(client: Client, key: Prisma.UserWhereInput): Promise<AccountRecord | undefined> {
  const row = await client.user.findFirst({ where: { ...key, deletedAt: null }, include: WITH_ORGANIZATIONS });
  return row ? accountOf(row) : undefined;
}

/** A range rather than `LIKE`: it uses the index on both databases, and `%` and `_` stay text. */
function matching(query: string | undefined): Prisma.UserWhereInput {
  if (query === undefined) return {};
  const prefix = normalizeEmail(query);
  return { OR: [{ id: query }, { subject: query }, { email: { gte: prefix, lt: `${prefix}\u{10ffff}` } }] };
}

function olderThan(cursor: string | null | undefined): Prisma.UserWhereInput {
  if (!cursor) return {};
  const [time, id = ""] = readCursor(cursor, /^(\d{1,14})\.(\w+)$/);
  const createdAt = new Date(Number(time));
  return { createdAt: { lte: createdAt }, OR: [{ createdAt: { lt: createdAt } }, { id: { lt: id } }] };
}

async function erase(change: Change, userId: string): Promise<void> {
  const { client, now } = change;
  if (!(await change.lockUser({ id: userId }))) return;
  await change.bar({ userId }, "user_deleted");
  await change.revoke({ userId }, "user_deleted");
  // Now, while the external id is still there for the application to recognise its user by.
  await change.writeEvents();

  const anonymous = { ipAddress: null, userAgent: null, ...deviceColumns(UNKNOWN_DEVICE) };
  await client.session.updateMany({ where: { userId }, data: anonymous });
  await client.event.updateMany({ where: { userId }, data: anonymous });
  await client.membership.deleteMany({ where: { userId } });
  const blank = { subject: null, email: null, name: null, passwordHash: null, lastSignInAt: null };
  await client.user.updateMany({
    where: { id: userId },
    data: { ...blank, role: "user", isAdmin: false, mfaEnabled: false, deletedAt: now },
  });
}
