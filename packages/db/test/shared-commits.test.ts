import { TenureError } from "@tenure/core";
import { DATABASES, freshDatabase, HAS_POSTGRES, until } from "@tenure/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { openDatabase } from "../src/open.ts";
import { createStore } from "../src/store/store.ts";
import { connectDirectly, endpoint, MINUTE, NOW, start, testStore } from "./support/fixtures.ts";

const extension = (id: string) => ({ id, now: NOW + 1, expiresAt: NOW + 9 * MINUTE });
const outcomeOf = (write: Promise<unknown>) =>
  write.then(String, (error) => (error instanceof TenureError ? error.code : "fault"));

describe.each(DATABASES)("on %s", (kind) => {
  test("writes that arrive together share one commit, in which writes to one session apply in turn", async () => {
    const { database } = await openDatabase(await freshDatabase(kind));
    onTestFinished(() => database.close());
    const store = createStore(database);
    await store.webhooks.createEndpoint({ ...endpoint("whe_1"), events: ["session.refreshed", "session.revoked"] });
    const { id, userId } = (await start(store)).session;
    const commit = vi.spyOn(database, "commit");

    const { sessions } = store;
    const outcomes = await Promise.all([
      sessions.rotate({ ...extension(id), generation: 0 }),
      sessions.rotate({ ...extension(id), generation: 0 }),
      sessions.revoke({ kind: "own", userId, id }, "revoked", NOW + 2),
      sessions.extend(extension(id)),
    ]);
    expect([outcomes, commit.mock.calls.length]).toEqual([[true, false, 1, false], 1]);
    const { items } = await store.webhooks.listDeliveries("whe_1", { limit: 10 });
    expect(items.map(({ event }) => event.type)).toEqual(["session.revoked", "session.refreshed"]);
  });

  test("a write that is refused, or is at fault, fails alone and is counted once", async () => {
    const store = await testStore(kind);
    const [good, bad] = [(await start(store)).session.id, (await start(store)).session.id];
    const charge = { key: "key", now: NOW, resetAt: NOW + MINUTE, admit: () => {} };
    const writes = [
      store.sessions.updateData(bad, { text: "x".repeat(5_000) }, NOW),
      store.sessions.extend(extension(good), charge),
    ];
    expect(await Promise.all(writes.map(outcomeOf))).toEqual(["BAD_REQUEST", "true"]);
    const faulty = store.sessions.updateData(bad, { number: 1n }, NOW);
    expect(await Promise.all([faulty, store.sessions.extend(extension(good), charge)].map(outcomeOf))).toEqual([
      "fault",
      "true",
    ]);
    expect(await store.limits.peek("key", NOW)).toMatchObject({ count: 2 });
  });

  test("writes past the queue's bound are refused at once, with a time to try again", async () => {
    const store = await testStore(kind);
    const { id } = (await start(store)).session;
    const accepted = Array.from({ length: 2_000 }, () => outcomeOf(store.sessions.extend(extension(id))));
    await expect(store.sessions.extend(extension(id))).rejects.toMatchObject({ code: "UNAVAILABLE", retryAfter: 1 });
    await Promise.all(accepted);
    expect(await store.sessions.extend(extension(id))).toBe(true);
  });
});

describe.runIf(HAS_POSTGRES)("on postgres", () => {
  test("a write that waits for a locked row does not hold up the others of its group", async () => {
    const database = await freshDatabase("postgres");
    const [store, sql] = [await testStore(database), await connectDirectly(database)];
    const [locked, free] = [(await start(store)).session.id, (await start(store)).session.id];
    await sql(`BEGIN; SELECT 1 FROM "Session" WHERE id = '${locked}' FOR UPDATE`);

    const waiting = store.sessions.extend(extension(locked));
    expect(await store.sessions.extend(extension(free))).toBe(true);
    expect(await Promise.race([waiting, "waiting"])).toBe("waiting");
    await sql("COMMIT");
    expect(await waiting).toBe(true);
  });

  test("many writes that wait for one locked row take one connection between them", async () => {
    const target = await freshDatabase("postgres");
    const [{ database }, sql] = [await openDatabase(target), await connectDirectly(target)];
    onTestFinished(() => database.close());
    const store = createStore(database);
    const { id } = (await start(store)).session;
    await sql(`BEGIN; SELECT 1 FROM "Session" WHERE id = '${id}' FOR UPDATE`);

    const { commit } = database;
    const commits = { underWay: 0, most: 0, ended: 0 };
    database.commit = (work) => {
      commits.most = Math.max(commits.most, ++commits.underWay);
      return commit(work).finally(() => {
        commits.underWay--;
        commits.ended++;
      });
    };
    const renew = () => store.sessions.extend(extension(id));
    const waiting = Array.from({ length: 50 }, renew);
    await until("the writes to be tried again", () => commits.ended >= 2);
    waiting.push(renew());
    await sql("COMMIT");
    expect([new Set(await Promise.all(waiting)), commits.most]).toEqual([new Set([true]), 1]);
  });

  test("revoke-all waits for a sign-in that holds the user's row, and ends its session too", async () => {
    const database = await freshDatabase("postgres");
    const [store, signIn, observer] = [
      await testStore(database),
      await connectDirectly(database),
      await connectDirectly(database),
    ];
    const { userId } = (await start(store)).session;
    await signIn(`BEGIN; UPDATE "User" SET name = 'signing in';
      CREATE TEMP TABLE copy AS SELECT * FROM "Session"; UPDATE copy SET id = 'sess_new'; INSERT INTO "Session" SELECT * FROM copy`);

    let isAnswered = false;
    const revoking = store.sessions.revoke({ kind: "user", userId, keepId: null }, "revoked_all", NOW).finally(() => {
      isAnswered = true;
    });
    const blocked = "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
    await until("the revoke to wait or answer", async () => isAnswered || (await observer(blocked)).length > 0);
    await signIn("COMMIT");
    expect(await revoking).toBe(2);
  });
});
