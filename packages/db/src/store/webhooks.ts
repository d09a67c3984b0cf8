import type { AuditRecord, WebhookStore } from "@tenure/core";
import type { Client, Database } from "../database.ts";
import { addAuditEntry } from "./audit.ts";
import { beforeSeq, pageOf } from "./pages.ts";
import { dateOrNull, deliveryOf, endpointOf } from "./rows.ts";

const DELIVERIES_PER_DELETE = 500;

export function createWebhookStore(database: Database): WebhookStore {
  /** Makes an update, and records it if it found its row. */
  const audited = (
    audit: AuditRecord | undefined,
    update: (client: Client) => Promise<{ count: number }>,
  ): Promise<boolean> =>
    database.transaction(async (client) => {
      const { count } = await update(client);
      if (count > 0) await addAuditEntry(client, audit);
      return count > 0;
    });

  return {
    async createEndpoint({ id, url, sealedSecret, events, createdAt, disabledAt }, audit) {
      const times = { createdAt: new Date(createdAt), disabledAt: dateOrNull(disabledAt) };
      const data = { id, url, sealedSecret, events: events.join(), ...times };
      await audited(audit, (client) => client.webhookEndpoint.createMany({ data }));
    },

    async findEndpoint(id) {
      const row = await database.read((client) =>
        client.webhookEndpoint.findUnique({ where: { id, deletedAt: null } }),
      );
      return row ? endpointOf(row) : undefined;
    },

    async listEndpoints() {
      const rows = await database.read((client) =>
        client.webhookEndpoint.findMany({ where: { deletedAt: null }, orderBy: [{ createdAt: "asc" }, { id: "asc" }] }),
      );
      return rows.map(endpointOf);
    },

    async updateEndpoint(id, { disabledAt }, audit) {
      const data = { disabledAt: dateOrNull(disabledAt) };
      await audited(audit, (client) => client.webhookEndpoint.updateMany({ where: { id, deletedAt: null }, data }));
    },

    replaceSecrets(endpoint, { sealedSecret, previous }, audit) {
      const where = { id: endpoint.id, sealedSecret: endpoint.sealedSecret, deletedAt: null };
      const data = {
        sealedSecret,
        previousSecret: previous?.sealedSecret ?? null,
        previousUntil: dateOrNull(previous?.until ?? null),
      };
      return audited(audit, (client) => client.webhookEndpoint.updateMany({ where, data }));
    },

    async deleteEndpoint(id, now, audit) {
      // Disabled too, which is what stops its deliveries on an older node.
      const data = { deletedAt: new Date(now), disabledAt: new Date(now) };
      await audited(audit, (client) => client.webhookEndpoint.updateMany({ where: { id, deletedAt: null }, data }));
      await finishDeletingEndpoint(database);
    },

    async listDeliveries(endpointId, { cursor, limit }) {
      const where = { endpointId, eventSeq: beforeSeq(cursor) };
      const rows = await database.read((client) =>
        client.webhookDelivery.findMany({
          where,
          orderBy: { eventSeq: "desc" },
          take: limit + 1,
          include: { event: true },
        }),
      );
      return pageOf(rows, limit, ({ eventSeq }) => String(eventSeq), deliveryOf);
    },

    async claim({ endpointId, now, until, limit }) {
      const isDue = { nextAttemptAt: { lte: new Date(now) } };
      const due = await database.read((client) =>
        client.webhookDelivery.findMany({
          where: { endpointId, ...isDue, endpoint: { deletedAt: null } },
          orderBy: { nextAttemptAt: "asc" },
          take: limit,
          select: { id: true },
        }),
      );
      if (due.length === 0) return [];
      // Check again that each delivery is due, so that only one node gets it when two have seen it.
      const claimed = await database.write((client) =>
        client.webhookDelivery.updateManyAndReturn({
          where: { id: { in: due.map(({ id }) => id) }, ...isDue },
          data: { nextAttemptAt: new Date(until) },
          include: { event: true },
        }),
      );
      return claimed.sort((a, b) => Number(a.eventSeq - b.eventSeq)).map(deliveryOf);
    },

    recordAttempts: (attempts, now) =>
      database.transaction(async (client) => {
        for (const { id, nextAttemptAt, ...outcome } of attempts) {
          const times = { nextAttemptAt: dateOrNull(nextAttemptAt), lastAttemptAt: new Date(now) };
          const data = { ...outcome, ...times, attempts: { increment: 1 } };
          await client.webhookDelivery.updateMany({ where: { id, state: "pending" }, data });
        }
      }),

    requeue(id, now, audit) {
      const where = { id, endpoint: { deletedAt: null } };
      const data = { state: "pending", nextAttemptAt: new Date(now) };
      return audited(audit, (client) => client.webhookDelivery.updateMany({ where, data }));
    },
  };
}

/** Deletes some of a deleted endpoint's deliveries, and the endpoint with the last of them. False if there is none. */
export async function finishDeletingEndpoint(database: Database): Promise<boolean> {
  const endpoint = await database.read((client) =>
    client.webhookEndpoint.findFirst({ where: { deletedAt: { not: null } }, select: { id: true } }),
  );
  if (!endpoint) return false;
  const deliveries = await database.read((client) =>
    client.webhookDelivery.findMany({
      where: { endpointId: endpoint.id },
      orderBy: { eventSeq: "asc" },
      take: DELIVERIES_PER_DELETE,
      select: { id: true },
    }),
  );
  await database.write((client) =>
    deliveries.length < DELIVERIES_PER_DELETE
      ? client.webhookEndpoint.deleteMany({ where: endpoint })
      : client.webhookDelivery.deleteMany({ where: { id: { in: deliveries.map(({ id }) => id) } } }),
  );
  return true;
}
