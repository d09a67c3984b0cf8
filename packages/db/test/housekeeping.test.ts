import { DATABASES, freshDatabase } from "@tenure/testing";
import { describe, expect, test, vi } from "vitest";
import { endpoint, MINUTE, NOW, start, testStore } from "./support/fixtures.ts";

describe.each(DATABASES)("on %s", (kind) => {
  test("a limit's count is exact across connections, and starts anew when its minute is over", async () => {
    const database = await freshDatabase(kind);
    const nodes = [await testStore(database), await testStore(database)];
    const add = async (node: number, now: number) => {
      const admit = vi.fn();
      await nodes[node % 2].limits.add({ key: "key", now, resetAt: now + MINUTE, admit });
      return admit.mock.lastCall?.[0];
    };

    const counts = await Promise.all(Array.from({ length: 20 }, (_, node) => add(node, NOW)));
    expect(new Set(counts.map(({ count }) => count)).size).toBe(20);
    expect(await add(0, NOW + MINUTE - 1)).toEqual({ count: 21, resetAt: NOW + MINUTE });
    expect(await add(0, NOW + MINUTE)).toEqual({ count: 1, resetAt: NOW + 2 * MINUTE });
  });

  test("each due delivery is claimed by one node, and by another once the claim runs out", async () => {
    const database = await freshDatabase(kind);
    const nodes = [await testStore(database), await testStore(database)];
    await nodes[0].webhooks.createEndpoint(endpoint("whe_1"));
    for (let count = 0; count < 6; count++) await start(nodes[0]);
    const claim = (now: number) => ({ endpointId: "whe_1", now, until: now + MINUTE, limit: 10 });

    const claimed = await Promise.all([...nodes, ...nodes].map(({ webhooks }) => webhooks.claim(claim(NOW))));
    expect(claimed.flat()).toHaveLength(6);
    expect(await nodes[1].webhooks.claim(claim(NOW + MINUTE - 1))).toEqual([]);
    expect(await nodes[1].webhooks.claim(claim(NOW + MINUTE))).toHaveLength(6);
  });

  test("purging takes what is past retention in batches, but no live session and no undelivered event", async () => {
    const store = await testStore(kind);
    const ended = [await start(store), await start(store), await start(store)].map(({ session }) => session.id);
    await store.sessions.revoke({ kind: "sessions", ids: ended }, "revoked", NOW);
    await store.webhooks.createEndpoint(endpoint());
    const live = await start(store);

    const cutoff = { now: NOW + MINUTE, retainAfter: NOW + 1, limit: 2 };
    expect(await store.purge(cutoff)).toBe(true);
    while (await store.purge(cutoff));

    expect(await Promise.all(ended.map((id) => store.sessions.find(id)))).toEqual([undefined, undefined, undefined]);
    expect(await store.sessions.find(live.session.id)).toBeDefined();
    const { items } = await store.events.list({}, { limit: 10 });
    expect(items.map(({ session }) => session.id)).toEqual([live.session.id]);
  });
});
