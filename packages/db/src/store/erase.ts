import { UNKNOWN_DEVICE } from "@tenure/core";
import type { Client, Database } from "../database.ts";
import type { Change } from "./change.ts";
import { chunksOf } from "./chunks.ts";
import { deviceColumns } from "./rows.ts";

const ROWS_PER_WRITE = 500;
/** Finding rows may read the user's whole history, so one search feeds several writes. */
const ROWS_PER_SEARCH = 4_000;

const ERASED_EVENT = {
  ipAddress: null,
  lastIpAddress: null,
  userAgent: null,
  country: null,
  region: null,
  city: null,
  actorName: null,
  ...deviceColumns(UNKNOWN_DEVICE),
};
const ERASED_SESSION = { ...ERASED_EVENT, claims: null, data: null, deviceKey: null };

type Erasure = (client: Client) => Promise<unknown>;

/** Ends the user's sessions and erases the account at once, with as much of its history as one write can take. */
export async function erase(change: Change, userId: string): Promise<void> {
  const { client, now } = change;
  if (!(await change.lockUser({ id: userId }))) return;
  await change.bar({ userId }, "user_deleted");
  // While the external id is still there, so that the application can recognise its user in the events.
  await change.revoke({ userId }, "user_deleted");

  await client.membership.deleteMany({ where: { userId } });
  await eraseSecrets(client, userId);
  const blank = { subject: null, email: null, name: null, passwordHash: null, lastSignInAt: null, disabledAt: null };
  await client.user.updateMany({
    where: { id: userId },
    data: { ...blank, role: "user", isAdmin: false, mfaEnabled: false, deletedAt: now },
  });
  for (const erasure of await findErasures(client, userId, ROWS_PER_WRITE)) await erasure(client);
  const isDone = (await findErasures(client, userId, 1)).length === 0;
  if (isDone) await client.user.updateMany({ where: { id: userId }, data: { erasedAt: now } });
}

/** Also catches a user whom an older release deleted, which leaves behind the columns that it does not know. */
export async function finishErasing(database: Database, erasedAt: Date): Promise<boolean> {
  const user = await database.read((client) =>
    client.user.findFirst({
      where: { deletedAt: { not: null }, erasedAt: null },
      orderBy: { deletedAt: "desc" },
      select: { id: true },
    }),
  );
  if (!user) return false;
  await database.write((client) => eraseSecrets(client, user.id));
  const erasures = await database.read((client) => findErasures(client, user.id, ROWS_PER_SEARCH));
  for (const erasure of erasures) await database.write(erasure);
  if (erasures.length === 0)
    await database.write((client) => client.user.updateMany({ where: user, data: { erasedAt } }));
  return true;
}

/** Deletes what the user could sign in or set a password with, apart from the password itself. */
async function eraseSecrets(client: Client, userId: string): Promise<void> {
  await client.secondFactor.deleteMany({ where: { userId } });
  await client.totpEnrolment.deleteMany({ where: { userId } });
  await client.resetLink.deleteMany({ where: { userId } });
}

/** The writes that erase the newest `take` rows of each kind that still say something about the user. */
async function findErasures(client: Client, userId: string, take: number): Promise<Erasure[]> {
  const sessions = await client.session.findMany({
    where: { userId, OR: differsFrom(ERASED_SESSION) },
    orderBy: { endedAt: "desc" },
    take,
    select: { id: true },
  });
  const newest = { orderBy: { seq: "desc" }, take, select: { seq: true } } as const;
  const events = await client.event.findMany({ where: { userId, OR: differsFrom(ERASED_EVENT) }, ...newest });
  // An entry about the user that an admin or a key caused holds their address, and not the user's.
  const isByUser = { OR: [{ actor: userId }, { target: userId, actor: null }] };
  const entries = await client.auditEntry.findMany({ where: { ...isByUser, ipAddress: { not: null } }, ...newest });

  return [
    ...inChunks(
      sessions,
      (rows) => (writer) =>
        writer.session.updateMany({ where: { id: { in: rows.map(({ id }) => id) } }, data: ERASED_SESSION }),
    ),
    ...inChunks(events, (rows) => (writer) => writer.event.updateMany({ where: among(rows), data: ERASED_EVENT })),
    ...inChunks(
      entries,
      (rows) => (writer) => writer.auditEntry.updateMany({ where: among(rows), data: { ipAddress: null } }),
    ),
  ];
}

function differsFrom(values: Record<string, string | null>): object[] {
  return Object.entries(values).map(([column, value]) => ({ [column]: { not: value } }));
}

function among(rows: { seq: bigint }[]): { seq: { in: bigint[] } } {
  return { seq: { in: rows.map(({ seq }) => seq) } };
}

function inChunks<Row>(rows: Row[], erasureOf: (chunk: Row[]) => Erasure): Erasure[] {
  return Array.from(chunksOf(rows, ROWS_PER_WRITE), (chunk) => erasureOf(chunk));
}
