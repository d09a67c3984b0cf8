import { DATABASES, freshDatabase } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { connectDirectly, endpoint, NOW, start, testStore, vouched } from "./support/fixtures.ts";

const COPIES = 1_200;

/** Copies the rows of a table, with these columns replaced by expressions of the copy's number `n`. */
async function multiply(sql, table: string, replaced: Record<string, string>) {
  const columns = Object.keys((await sql(`SELECT * FROM "${table}" LIMIT 1`))[0]);
  await sql(`WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${COPIES})
    INSERT INTO "${table}" SELECT ${columns.map((column) => replaced[column] ?? `"${column}"`).join()} FROM "${table}", numbers`);
}

describe.each(DATABASES)("on %s", (kind) => {
  async function open() {
    const database = await freshDatabase(kind);
    const sql = await connectDirectly(database);
    const count = async (from: string) => Number((await sql(`SELECT count(*) AS total FROM ${from}`))[0].total);
    return { store: await testStore(database), sql, count };
  }

  test("a user with a long history is signed out and gone at once, and the history is erased in batches", async () => {
    const { store, sql, count } = await open();
    const { id, userId } = (await start(store, vouched("ada"))).session;
    await multiply(sql, "Event", { seq: "-n" });
    await store.sessions.revoke({ kind: "sessions", ids: [id] }, "signed_out", NOW);
    await multiply(sql, "Session", { id: "'sess_' || n" });
    const live = await start(store, vouched("ada"));
    const left = async () => [
      await count(`"Session" WHERE "ipAddress" IS NOT NULL`),
      await count(`"Event" WHERE "ipAddress" IS NOT NULL`),
    ];

    await store.users.erase(userId, NOW + 1);
    expect((await store.sessions.find(live.session.id))?.session).toMatchObject({
      endReason: "user_deleted",
      ipAddress: null,
    });
    expect(await store.users.find({ id: userId })).toBeUndefined();
    expect(await left()).toEqual([702, 704]);
    while (await store.users.finishErasing(NOW + 2));
    expect(await left()).toEqual([0, 0]);
  });

  test("an endpoint with many deliveries is gone at once, and they are deleted in batches", async () => {
    const { store, sql, count } = await open();
    await store.webhooks.createEndpoint(endpoint("whe_1"));
    await start(store);
    await multiply(sql, "WebhookDelivery", { id: "'msg_' || n" });

    await store.webhooks.deleteEndpoint("whe_1", NOW);
    await start(store);
    expect(await store.webhooks.listEndpoints()).toEqual([]);
    expect(await store.webhooks.claim({ endpointId: "whe_1", now: NOW, until: NOW + 1, limit: 1 })).toEqual([]);
    expect(await count(`"WebhookDelivery"`)).toBe(701);
    while (await store.purge({ now: NOW, retainAfter: 0, limit: 200 }));
    expect([await count(`"WebhookDelivery"`), await count(`"WebhookEndpoint"`)]).toEqual([0, 0]);
  });
});
