import type { Store } from "@tenure/core";
import { EVENT_TYPES } from "@tenure/core";
import type { Database } from "../database.ts";
import { finishDeletingEndpoint } from "./webhooks.ts";

/** Looks for rows with a read first, so that a sweep with nothing to do takes no write lock. */
export async function purge(database: Database, cutoff: Parameters<Store["purge"]>[0]): Promise<boolean> {
  const take = cutoff.limit;
  const isOld = { lt: new Date(cutoff.retainAfter) };
  const isOver = { resetAt: { lte: new Date(cutoff.now) } };
  const hasExpired = { expiresAt: { lte: new Date(cutoff.now) } };
  const firstExpired = { where: hasExpired, orderBy: { expiresAt: "asc" }, take, select: { userId: true } } as const;
  // An event outlives retention for as long as a webhook is still trying to deliver it.
  const isSettled = { deliveries: { none: { state: "pending", endpoint: { disabledAt: null } } } };

  const { sessions, events, entries, users, limits, enrolments, links } = await database.read(async (client) => ({
    sessions: await client.session.findMany({
      where: { endedAt: isOld },
      orderBy: { endedAt: "asc" },
      take,
      select: { id: true },
    }),
    events: await client.event.findMany({
      where: { type: { in: [...EVENT_TYPES] }, createdAt: isOld, ...isSettled },
      orderBy: [{ type: "asc" }, { createdAt: "asc" }],
      take,
      select: { seq: true },
    }),
    entries: await client.auditEntry.findMany({
      where: { createdAt: isOld },
      orderBy: { createdAt: "asc" },
      take,
      select: { seq: true },
    }),
    users: await client.user.findMany({
      // Only once its history is erased, since nothing else would lead the job to the events that outlive it.
      where: { deletedAt: isOld, erasedAt: { not: null } },
      orderBy: { deletedAt: "asc" },
      take,
      select: { id: true },
    }),
    limits: await client.rateLimit.findMany({
      where: isOver,
      orderBy: { resetAt: "asc" },
      take,
      select: { key: true },
    }),
    enrolments: await client.totpEnrolment.findMany(firstExpired),
    links: await client.resetLink.findMany(firstExpired),
  }));
  const most = Math.max(...[sessions, events, entries, users, limits, enrolments, links].map(({ length }) => length));
  const hasDeletedDeliveries = await finishDeletingEndpoint(database);
  if (most === 0) return hasDeletedDeliveries;

  await database.write(async (client) => {
    await client.session.deleteMany({ where: { id: { in: sessions.map(({ id }) => id) } } });
    await client.event.deleteMany({ where: { seq: { in: events.map(({ seq }) => seq) } } });
    await client.auditEntry.deleteMany({ where: { seq: { in: entries.map(({ seq }) => seq) } } });
    // After their sessions, which would otherwise all be deleted in this one statement.
    await client.user.deleteMany({ where: { id: { in: users.map(({ id }) => id) }, sessions: { none: {} } } });
    // Check the time again, because a new rate limit window may have started for that key.
    await client.rateLimit.deleteMany({ where: { key: { in: limits.map(({ key }) => key) }, ...isOver } });
    const userId = { in: [...enrolments, ...links].map((row) => row.userId) };
    await client.totpEnrolment.deleteMany({ where: { userId, ...hasExpired } });
    await client.resetLink.deleteMany({ where: { userId, ...hasExpired } });
  });
  return most === take || hasDeletedDeliveries;
}
