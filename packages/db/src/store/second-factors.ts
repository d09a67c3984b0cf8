import { type CodeState, type SecondFactorRecord, type SecondFactorStore, TenureError } from "@tenure/core";
import type { Database } from "../database.ts";
import type { SecondFactor } from "../generated/sqlite/client.ts";
import type { Change, Changes } from "./change.ts";

export function createSecondFactorStore(database: Database, changes: Changes): SecondFactorStore {
  return {
    saveEnrolment: ({ expiresAt, ...enrolment }, now) =>
      changes.run(now, async (change) => {
        // Under the lock, so that nothing is left of a user who is being deleted.
        if (!(await change.lockUser({ id: enrolment.userId }))) return;
        const row = { ...enrolment, expiresAt: new Date(expiresAt) };
        await change.client.totpEnrolment.upsert({ where: { sessionId: row.sessionId }, create: row, update: row });
      }),

    async findEnrolment(sessionId) {
      const row = await database.read((client) => client.totpEnrolment.findUnique({ where: { sessionId } }));
      return row ? { ...row, expiresAt: row.expiresAt.getTime() } : undefined;
    },

    judge: ({ userId, passwordHash }, now, judge) =>
      changes.run(now, async (change) => {
        const { client } = change;
        if (!(await change.lockUser({ id: userId, passwordHash }))) return undefined;
        const include = { user: { select: { disabledAt: true } } } as const;
        const row = await client.secondFactor.findUnique({ where: { userId }, include });
        if (!row) return undefined;
        if (row.user.disabledAt) throw new TenureError("USER_DISABLED");

        const verdict = judge(factorOf(row));
        if (verdict.state) await client.secondFactor.updateMany({ where: { userId }, data: columnsOf(verdict.state) });
        if (verdict.state === null) await removeSecondFactor(change, userId);
        return verdict;
      }),

    remove: (userId, now, audit) =>
      changes.run(now, async (change) => {
        if (await removeSecondFactor(change, userId)) await change.audit(audit);
      }),

    findSealedWith: (keyIds, take) =>
      database.read((client) =>
        client.secondFactor.findMany({
          where: { keyId: { in: keyIds } },
          take,
          select: { userId: true, sealedSecret: true },
        }),
      ),

    countSealedWithNoneOf: (keyIds) =>
      database.read((client) => client.secondFactor.count({ where: { keyId: { notIn: keyIds } } })),

    reseal: (secrets) =>
      database.transaction(async (client) => {
        // In one order on every node, so that two which start together cannot deadlock.
        for (const { userId, from, to } of secrets.toSorted((a, b) => (a.userId < b.userId ? -1 : 1))) {
          await client.secondFactor.updateMany({ where: { userId, sealedSecret: from }, data: to });
        }
      }),
  };
}

/** Locks the user's row. False, with nothing changed, if the user already has a second factor. */
export async function addSecondFactor(change: Change, userId: string, factor: SecondFactorRecord): Promise<boolean> {
  const { secondFactor, totpEnrolment } = change.client;
  if (!(await change.lockUser({ id: userId, mfaEnabled: false }, { mfaEnabled: true }))) return false;
  const { sealedSecret, keyId } = factor;
  await secondFactor.create({ data: { userId, sealedSecret, keyId, ...columnsOf(factor) } });
  await totpEnrolment.deleteMany({ where: { userId } });
  return true;
}

async function removeSecondFactor(change: Change, userId: string): Promise<boolean> {
  await change.lockUser({ id: userId }, { mfaEnabled: false });
  return (await change.client.secondFactor.deleteMany({ where: { userId } })).count > 0;
}

function factorOf(row: SecondFactor): SecondFactorRecord {
  const { sealedSecret, keyId, lastStep, wrongCodes, passwordStamp } = row;
  const recoveryHashes = row.recoveryHashes.split(",").filter(Boolean);
  const lastWrongAt = row.lastWrongAt?.getTime() ?? null;
  return { sealedSecret, keyId, lastStep, recoveryHashes, wrongCodes, lastWrongAt, passwordStamp };
}

function columnsOf(state: CodeState): Pick<SecondFactor, keyof CodeState> {
  const { lastStep, wrongCodes, passwordStamp } = state;
  const lastWrongAt = state.lastWrongAt === null ? null : new Date(state.lastWrongAt);
  return { lastStep, recoveryHashes: state.recoveryHashes.join(","), wrongCodes, lastWrongAt, passwordStamp };
}
