import { type AuditRecord, refusalError, refusalOfEnded } from "@tenure/core";
import type { Database } from "../database.ts";
import type { Change } from "./change.ts";
import { chunksOf } from "./chunks.ts";
import { CUTOFF_ROW, cutoffReason, readCutoff } from "./cutoff.ts";

/** Each step looks at this many times its limit, since many of the rows may have ended long ago. */
const ROWS_PER_LIMIT = 5;

export async function revokeEveryone(change: Change, keepId: string | null, audit: AuditRecord): Promise<void> {
  const { client, now: createdAt } = change;
  const before = await readCutoff(client);
  const { epoch } = await client.cutoff.upsert({
    where: CUTOFF_ROW,
    create: { ...CUTOFF_ROW, epoch: 1, createdAt, sweptTo: "" },
    update: { epoch: { increment: 1 }, createdAt, sweptTo: "" },
  });
  if (keepId !== null) {
    // If another admin's call came first, this one's session has ended and must not come back.
    const wasSwept = before.epoch === epoch - 1 && before.sweptTo === null;
    const wasLive = { OR: [{ epoch: epoch - 1 }, ...(wasSwept ? [{ epoch: null }] : [])] };
    const { count } = await client.session.updateMany({
      where: { id: keepId, endedAt: null, ...wasLive },
      data: { epoch },
    });
    if (count === 0) throw refusalError(refusalOfEnded("admin"));
  }
  await change.audit(audit);
}

/** Walks the sessions in the order of their ids, and stores its place so that any node can carry on. */
export async function finishRevokingEveryone(
  database: Database,
  limit: number,
  settle: (ids: string[]) => Promise<unknown>,
): Promise<boolean> {
  const cutoff = await database.read(readCutoff);
  const { epoch, sweptTo } = cutoff;
  if (sweptTo === null) return false;

  const take = limit * ROWS_PER_LIMIT;
  const rows = await database.read((client) =>
    client.session.findMany({
      where: { id: { gt: sweptTo } },
      orderBy: { id: "asc" },
      take,
      select: { id: true, epoch: true, expiresAt: true, endReason: true },
    }),
  );
  const ids = rows.filter((row) => row.endReason === null && cutoffReason(row, cutoff)).map(({ id }) => id);
  for (const chunk of chunksOf(ids, limit)) await settle(chunk);

  const data = { sweptTo: rows[take - 1]?.id ?? null };
  await database.write((client) => client.cutoff.updateMany({ where: { ...CUTOFF_ROW, epoch, sweptTo }, data }));
  return data.sweptTo !== null;
}
