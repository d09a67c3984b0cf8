import type { AuditRecord, AuditStore } from "@tenure/core";
import type { Client, Database } from "../database.ts";
import { beforeSeq, pageOf } from "./pages.ts";

export function createAuditStore(database: Database): AuditStore {
  return {
    add: (entry) => database.write((client) => addAuditEntry(client, entry)),

    async list({ action, actor, target }, { cursor, limit }) {
      const where = {
        seq: beforeSeq(cursor),
        ...(action && { action }),
        ...(actor && { actor }),
        ...(target && { target }),
      };
      const rows = await database.read((client) =>
        client.auditEntry.findMany({ where, orderBy: { seq: "desc" }, take: limit + 1 }),
      );
      return pageOf(
        rows,
        limit,
        ({ seq }) => String(seq),
        ({ seq: _, createdAt, ...entry }) => ({ ...entry, createdAt: createdAt.getTime() }),
      );
    },
  };
}

export async function addAuditEntry(client: Client, entry: AuditRecord | undefined): Promise<void> {
  if (entry)
    await client.auditEntry.create({ data: { ...entry, createdAt: new Date(entry.createdAt) }, select: { seq: true } });
}
