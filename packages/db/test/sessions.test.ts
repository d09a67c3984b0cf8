import { DATABASES, freshDatabase } from "@tenure/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type OpenStore, openStore } from "../src/index.ts";
import { MINUTE, NOW, seen, start, vouched } from "./support/fixtures.ts";

describe.each(DATABASES)("sessions on %s", (kind) => {
  let store: OpenStore;
  beforeAll(async () => {
    store = await openStore(await freshDatabase(kind));
  });
  afterAll(() => store.close());

  const stored = async (id: string) => (await store.sessions.find(id))?.session;
  const eventsOf = async (userId: string) =>
    (await store.events.list({ userId }, { limit: 100 })).items.map(({ type, reason }) => reason ?? type).reverse();

  test("the check's query and Prisma's both give back exactly what was stored", async () => {
    const organizations = [
      { externalId: "z", name: 'Zeta "✓"', role: "owner" },
      { externalId: "a", name: "[1]", role: "member" },
    ];
    const profile = { externalId: "round-trip", email: "a@example.com", name: "{}", mfaEnabled: true, organizations };
    const { session, user } = await start(store, { kind: "vouched", profile });

    expect(await store.sessions.find(session.id)).toEqual({ session, user });
    expect(await store.sessions.listLive(user.id, NOW)).toEqual([session]);
    expect(user.organizations.map(({ name }) => name)).toEqual(['Zeta "✓"', "[1]"]);
    expect(await store.sessions.find("sess_unknown")).toBeUndefined();
  });

  test("no millisecond is rounded to another", async () => {
    for (const offset of [0, 1, 376, 377, 876, 877]) {
      const { session } = await start(store, vouched(), { at: NOW + offset });
      expect(await stored(session.id)).toEqual(session);
    }
  });

  test("thirty sign-ins at once leave ten live sessions, and twenty evictions", async () => {
    const claim = vouched();
    const started = await Promise.all(Array.from({ length: 30 }, () => start(store, claim)));
    const userId = started[0].user.id;

    expect(await store.sessions.listLive(userId, NOW)).toHaveLength(10);
    expect((await eventsOf(userId)).filter((event) => event === "evicted")).toHaveLength(20);
  });

  test("the least recently active session is evicted, and of equals the oldest", async () => {
    const claim = vouched();
    const [first, second, third] = [
      await start(store, claim),
      await start(store, claim, { at: NOW + 1 }),
      await start(store, claim, { at: NOW + 2 }),
    ].map(({ session }) => session.id);
    const at = NOW + MINUTE;
    await store.sessions.recordActivity({ seen: seen([first, second], at, at), used: [] });

    await start(store, claim, { at: at + 1, maxSessions: 3 });
    expect((await stored(third))?.endReason).toBe("evicted");
    await start(store, claim, { at: at + 2, maxSessions: 3 });
    expect([(await stored(first))?.endReason, (await stored(second))?.endReason]).toEqual(["evicted", null]);
  });

  test("of two sign-ups with one email at once, one gets EMAIL_TAKEN", async () => {
    const claim = { kind: "sign-up", user: { email: "twin@example.com", name: null, passwordHash: "hash" } } as const;
    const results = await Promise.allSettled([start(store, claim), start(store, claim)]);
    const outcomes = results.map((result) => (result.status === "fulfilled" ? "made" : result.reason.code));
    expect(outcomes.sort()).toEqual(["EMAIL_TAKEN", "made"]);
  });

  test("no session from the old password survives a change that it races", async () => {
    const user = { email: "race@example.com", name: null, passwordHash: "old" };
    const { session } = await start(store, { kind: "sign-up", user });
    const old = { userId: session.userId, passwordHash: "old" };
    const signIns = () => Array.from({ length: 4 }, () => start(store, { kind: "password", ...old }).catch(() => {}));

    const before = signIns();
    const change = start(store, { kind: "password-change", ...old, sessionId: session.id, newPasswordHash: "new" });
    await Promise.all([...before, ...signIns()]);

    const changed = await change;
    expect(await store.sessions.listLive(session.userId, NOW)).toEqual([changed.session]);
    await expect(start(store, { kind: "password", ...old })).rejects.toMatchObject({ code: "INVALID_CREDENTIALS" });
  });

  test("a session revoked while its new password was being hashed changes nothing", async () => {
    const user = { email: "late@example.com", name: null, passwordHash: "old" };
    const { session } = await start(store, { kind: "sign-up", user });
    await store.sessions.revoke({ kind: "sessions", ids: [session.id] }, "admin", NOW);

    const claim = { userId: session.userId, sessionId: session.id, passwordHash: "old", newPasswordHash: "new" };
    await expect(start(store, { kind: "password-change", ...claim })).rejects.toMatchObject({ endReason: "admin" });
    expect(await store.users.findPassword(user.email)).toMatchObject({ passwordHash: "old" });
  });

  test("a renew, refresh or activity write that lands after a revoke leaves the session ended", async () => {
    const { session } = await start(store);
    const { id } = session;
    await store.sessions.revoke({ kind: "sessions", ids: [id] }, "revoked", NOW);

    const late = { id, now: NOW + 1, expiresAt: NOW + 10 * MINUTE };
    expect(await store.sessions.extend(late)).toBe(false);
    expect(await store.sessions.rotate({ ...late, generation: 0 })).toBe(false);
    await store.sessions.recordActivity({ seen: seen([id], NOW + MINUTE, NOW), used: [] });
    expect(await stored(id)).toEqual({ ...session, endReason: "revoked" });
  });

  test("a session cannot be extended at the moment that it expires", async () => {
    const { id, expiresAt } = (await start(store)).session;
    expect(await store.sessions.extend({ id, now: expiresAt, expiresAt: expiresAt + MINUTE })).toBe(false);
    expect(await store.sessions.extend({ id, now: expiresAt - 1, expiresAt: expiresAt + MINUTE })).toBe(true);
  });

  test("of ten rotations of one generation, one wins and one event is written", async () => {
    const { id, userId } = (await start(store)).session;
    const rotation = { id, generation: 0, now: NOW + 1, expiresAt: NOW + 6 * MINUTE };
    const won = await Promise.all(Array.from({ length: 10 }, () => store.sessions.rotate(rotation)));

    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await stored(id)).toMatchObject({ generation: 1, usedGeneration: 0, rotatedAt: NOW + 1 });
    expect(await eventsOf(userId)).toEqual(["session.created", "session.refreshed"]);
  });

  test("activity moves at most once a minute, and a use is never unmarked", async () => {
    const { id } = (await start(store)).session;
    for (const generation of [0, 1]) await store.sessions.rotate({ id, generation, now: NOW, expiresAt: NOW + MINUTE });
    const record = (at: number, generation: number) =>
      store.sessions.recordActivity({ seen: seen([id], at, at - MINUTE), used: [{ id, generation }] });

    await record(NOW + MINUTE, 2);
    await record(NOW + MINUTE + 500, 1);
    expect(await stored(id)).toMatchObject({ lastActiveAt: NOW + MINUTE, usedGeneration: 2 });
  });

  test("a revoke and an expiry that race give exactly one final event", async () => {
    const { id, userId, expiresAt } = (await start(store)).session;
    await Promise.all([
      store.sessions.expire({ id }, expiresAt),
      store.sessions.revoke({ kind: "sessions", ids: [id] }, "revoked", expiresAt - 1),
      store.sessions.expire({ id }, expiresAt),
    ]);
    expect(await eventsOf(userId)).toHaveLength(2);
  });

  test("a revoke reaches only the sessions that it names", async () => {
    const claim = vouched();
    const [kept, other, stranger] = [await start(store, claim), await start(store, claim), await start(store)];
    const userId = kept.user.id;

    expect(await store.sessions.revoke({ kind: "own", userId, id: stranger.session.id }, "revoked", NOW)).toBe(0);
    expect(await store.sessions.revoke({ kind: "sessions", ids: [] }, "revoked", NOW)).toBe(0);
    expect(await store.sessions.revoke({ kind: "user", userId, keepId: kept.session.id }, "revoked_all", NOW)).toBe(1);
    const reasons = await Promise.all(
      [kept, other, stranger].map(async ({ session }) => (await stored(session.id))?.endReason),
    );
    expect(reasons).toEqual([null, "revoked_all", null]);
  });

  test("an undefined user id is an error, not every user", async () => {
    const { session } = await start(store);
    await expect(
      store.sessions.revoke({ kind: "user", userId: undefined, keepId: null }, "admin", NOW),
    ).rejects.toThrow(/undefined/);
    expect((await stored(session.id))?.endReason).toBeNull();
  });

  test("an exchange that races the provider's sign-out leaves no live session", async () => {
    for (let round = 0; round < 5; round++) {
      const upstream = { provider: "clerk", upstreamId: `race-${round}` } as const;
      const claim = { kind: "exchange", ...upstream, profile: { externalId: "racer" } } as const;
      const { user } = await start(store, claim);
      await Promise.allSettled([
        start(store, claim),
        store.sessions.revoke({ kind: "upstream", ...upstream }, "provider", NOW),
        start(store, claim),
      ]);
      expect(await store.sessions.listLive(user.id, NOW)).toEqual([]);
    }
  });

  test("a device is new only for a user who had others", async () => {
    const claim = vouched();
    const { user } = await start(store, claim);
    await start(store, claim);
    await start(store, claim, { browser: "Safari" });
    const { items } = await store.events.list({ userId: user.id }, { limit: 10 });
    expect(items.map(({ session }) => session.newDevice)).toEqual([true, false, false]);
  });
});
