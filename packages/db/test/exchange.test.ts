import { DATABASES, freshDatabase } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { auditEntry, connectDirectly, MINUTE, NOW, start, testStore } from "./support/fixtures.ts";

function exchanging(upstreamId: string, role = "member", rest: object = {}) {
  const organizations = [{ externalId: role, name: `Of ${role}s`, role }];
  const profile = { externalId: "ada", role, mfaEnabled: role === "admin", organizations };
  return { kind: "exchange", provider: "clerk", upstreamId, profile, ...rest } as const;
}

describe.each(DATABASES)("on %s", (kind) => {
  async function open() {
    const database = await freshDatabase(kind);
    return { store: await testStore(database), sql: await connectDirectly(database) };
  }

  test("each session keeps the claims of its own exchange, also one that an older release started", async () => {
    const { store, sql } = await open();
    const released = await start(store, exchanging("laptop", "guest"));
    await sql(`UPDATE "Session" SET claims = NULL`);
    const [member, admin] = [await start(store, exchanging("phone")), await start(store, exchanging("desk", "admin"))];

    for (const { session, user } of [released, member, admin])
      expect((await store.sessions.find(session.id))?.user).toEqual(user);
    expect([released, member, admin].map(({ user }) => user.organizations[0].name)).toEqual([
      "Of guests",
      "Of members",
      "Of admins",
    ]);
    expect((await store.users.find({ id: admin.user.id }))?.user).toEqual(admin.user);
  });

  test("the time of sign-in is the provider's, or else the first exchange's, and is long ago if nobody knows it", async () => {
    const { store, sql } = await open();
    const later = async (claim) => (await start(store, claim, { at: NOW + MINUTE })).session.authenticatedAt;
    await start(store, exchanging("phone"));
    expect(await later(exchanging("phone"))).toBe(NOW);
    expect(await later(exchanging("desk", "member", { authenticatedAt: NOW - 5 }))).toBe(NOW - 5);
    await sql(`UPDATE "UpstreamSession" SET "authenticatedAt" = NULL`);
    expect(await later(exchanging("phone"))).toBe(0);
  });

  test("revoking everyone bars every upstream session that was exchanged before, and no later one", async () => {
    const { store, sql } = await open();
    await start(store, exchanging("released"));
    await sql(`UPDATE "UpstreamSession" SET epoch = NULL`);
    const { session } = await start(store, exchanging("signed-out"));
    await store.sessions.revoke({ kind: "sessions", ids: [session.id] }, "signed_out", NOW);
    await store.sessions.revokeEveryone(null, NOW, auditEntry());

    for (const id of ["released", "signed-out"]) {
      await expect(start(store, exchanging(id))).rejects.toMatchObject({ code: "SESSION_REVOKED", endReason: "admin" });
    }
    await start(store, exchanging("new"));
    expect((await start(store, exchanging("new"))).session.endReason).toBeNull();
  });

  test("an exchange that races a disable on another node leaves no live session", async () => {
    const database = await freshDatabase(kind);
    const [store, other] = [await testStore(database), await testStore(database)];
    const { user } = await start(store, exchanging("first"));
    for (let round = 0; round < 5; round++) {
      const racing = [1, 2, 3].map((device) => start(other, exchanging(`${round}-${device}`)));
      await Promise.allSettled([...racing, store.users.setDisabled(user.id, true, NOW)]);
      expect(await store.sessions.listLive(user.id, NOW)).toEqual([]);
      await expect(start(other, exchanging(`${round}-late`))).rejects.toMatchObject({ code: "USER_DISABLED" });
      await store.users.setDisabled(user.id, false, NOW);
    }
  });
});
