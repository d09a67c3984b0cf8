// Revoking everyone cannot wait for a million rows to change. It starts a new epoch instead, and everything that
// reads a session compares the session's epoch with the current one.
import type { EndReason, SessionRecord } from "@tenure/core";
import type { Client } from "../database.ts";
import type { CutoffArray } from "../sql/columns.ts";
import { type StoredSession, sessionOf } from "./rows.ts";

export interface Cutoff {
  epoch: number;
  at: number;
  /** How far the background job has got with recording the ends. `null` when it has nothing to do. */
  sweptTo: string | null;
}

export const CUTOFF_ROW = { id: 1 } as const;

const NEVER: Cutoff = { epoch: 0, at: 0, sweptTo: null };

export function cutoffOf(values: CutoffArray): Cutoff {
  return values ? { epoch: values[0], at: values[1], sweptTo: values[2] } : NEVER;
}

export async function readCutoff(client: Client): Promise<Cutoff> {
  const row = await client.cutoff.findUnique({ where: CUTOFF_ROW });
  return cutoffOf(row && [row.epoch, row.createdAt.getTime(), row.sweptTo]);
}

/**
 * Why a session that is not yet recorded as ended is over all the same, or `null` if it is not. An older release
 * writes no epoch. Such a session is from before the cut-off unless it appeared after all of those were recorded.
 */
export function cutoffReason(session: Pick<StoredSession, "epoch" | "expiresAt">, cutoff: Cutoff): EndReason | null {
  const isCutOff = session.epoch === null ? cutoff.sweptTo !== null : session.epoch < cutoff.epoch;
  if (!isCutOff) return null;
  return Number(session.expiresAt) <= cutoff.at ? "expired" : "admin";
}

export async function findLive(client: Client, userId: string, now: Date): Promise<SessionRecord[]> {
  const cutoff = await readCutoff(client);
  const rows = await client.session.findMany({ where: { userId, endedAt: null, expiresAt: { gt: now } } });
  return rows.filter((row) => !cutoffReason(row, cutoff)).map(sessionOf);
}
