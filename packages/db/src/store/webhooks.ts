import type { WebhookStore } from "@tenure/core";
import type { Database } from "../database.ts";
import { beforeSeq, pageOf } from "./pages.ts";
import { dateOrNull, deliveryOf, endpointOf } from "./rows.ts";

export function createWebhookStore(database: Database): WebhookStore {
  return {
    async createEndpoint({ events, createdAt, disabledAt, ...endpoint }) {
      const data = {
        ...endpoint,
        events: events.join(),
        createdAt: new Date(createdAt),
        disabledAt: dateOrNull(disabledAt),
      };
      await database.write((client) => client.webhookEndpoint.create({ data }));
    },

    async findEndpoint(id) {
      const row = await database.read((client) => client.webhookEndpoint.findUnique({ where: { id } }));
      return row ? endpointOf(row) : undefined;
    },

    async listEndpoints() {
      const rows = await database.read((client) =>
        client.webhookEndpoint.findMany({ orderBy: [{ createdAt: "asc" }, { id: "asc" }] }),
      );
      return rows.map(endpointOf);
    },

    async updateEndpoint(id, change) {
      const data = "disabledAt" in change ? { disabledAt: dateOrNull(change.disabledAt) } : change;
      await database.write((client) => client.webhookEndpoint.updateMany({ where: { id }, data }));
    },

    async deleteEndpoint(id) {
      await database.write((client) => client.webhookEndpoint.deleteMany({ where: { id } }));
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
          where: { endpointId, ...isDue },
          orderBy: { nextAttemptAt: "asc" },
          take: limit,
          select: { id: true },
        }),
      );
      if (due.length === 0) return [];
      // Asks again whether each is due, so that of two nodes that both saw it only one gets it.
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

    async requeue(id, now) {
      const data = { state: "pending", nextAttemptAt: new Date(now) };
      return (await database.write((client) => client.webhookDelivery.updateMany({ where: { id }, data }))).count > 0;
    },
  };
}
