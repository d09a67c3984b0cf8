import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { API_KEY } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { clerkWebhook, withClerk } from "./support/clerk.ts";

describe.each(DATABASES)("an upstream session (%s)", (database) => {
  async function setUp(settings: Record<string, string> = {}) {
    const clerk = await withClerk(database, settings);
    const outcome = async (sid: string) => (await clerk.signIn({ sid })).outcome;
    return { ...clerk, outcome, backend: clerk.server.bearer(API_KEY) };
  }

  test("has one live session, however many exchanges race", async () => {
    const { signIn } = await setUp();
    const devices = await Promise.all(Array.from({ length: 8 }, () => signIn()));
    const standings = await Promise.all(devices.map(({ client }) => standing(client)));
    expect(standings.sort()).toEqual([...Array(7).fill("SESSION_REVOKED replaced"), "live"]);
    expect(new Set(devices.map(({ user }) => user.id)).size).toBe(1);
  });

  test("is not barred by sign-out, eviction or expiry", async () => {
    const { server, signIn, outcome } = await setUp({ TENURE_MAX_SESSIONS: "1" });
    await (await signIn({ sid: "a" })).client.trpc.auth.signOut.mutate();
    const again = await signIn({ sid: "a" });
    await signIn({ sid: "b" });
    expect(await standing(again.client)).toBe("SESSION_REVOKED evicted");
    expect(await outcome("a")).toBe("ok");

    server.clock.advance(301);
    await server.tenure.sweeper.expire();
    expect(await outcome("a")).toBe("ok");
  });

  test("is barred by a revoke of the user's or an admin's, and a refused exchange changes nothing", async () => {
    const { signIn, outcome, backend } = await setUp();
    const [own, lost, stolen] = [await signIn({ sid: "a" }), await signIn({ sid: "b" }), await signIn({ sid: "c" })];
    await own.client.trpc.session.revoke.mutate({ sessionId: lost.session.id });
    await backend.trpc.admin.sessions.revoke.mutate({ sessionId: stolen.session.id });

    const refused = await signIn({ sid: "b", role: "owner" });
    expect([refused.status, refused.outcome, refused.client.lastSetCookie]).toEqual([401, "SESSION_REVOKED", []]);
    expect([refused.endReason, (await signIn({ sid: "c" })).endReason]).toEqual(["revoked", "admin"]);
    expect((await own.client.trpc.session.get.query())?.user.role).toBe("user");
    expect([await outcome("c"), await outcome("a")]).toEqual(["SESSION_REVOKED", "ok"]);
  });

  test("is barred by the reuse of a refresh token", async () => {
    const { server, signIn, outcome } = await setUp();
    const { tokens } = await signIn({ sid: "a" }, { transport: "token" });
    const { refresh } = server.client().trpc.session;
    await refresh.mutate(await refresh.mutate(tokens));
    server.clock.advance(31);
    await expect(refresh.mutate(tokens)).rejects.toThrow("refresh token");
    expect(await outcome("a")).toBe("SESSION_REVOKED");
  });

  test("is barred by revoke-all even if its session had run out, unless it is the one kept", async () => {
    const { server, signIn, outcome } = await setUp();
    await signIn({ sid: "ran out" });
    await signIn({ sid: "another user's", sub: "user_bob" });
    server.clock.advance(301);
    await signIn({ sid: "live" });
    const { client } = await signIn({ sid: "kept" });

    expect(await client.trpc.session.revokeAll.mutate()).toEqual({ revokedCount: 1, keptCurrent: true });
    expect([await outcome("ran out"), await outcome("live")]).toEqual(["SESSION_REVOKED", "SESSION_REVOKED"]);
    expect((await signIn({ sid: "another user's", sub: "user_bob" })).outcome).toBe("ok");

    const kept = await signIn({ sid: "kept" });
    await kept.client.trpc.session.revokeAll.mutate({ keepCurrent: false });
    expect([await outcome("kept"), await outcome("new")]).toEqual(["SESSION_REVOKED", "ok"]);
  });

  test("is barred by an admin's revoke-all, also after retention has deleted its session", async () => {
    const { server, signIn, outcome, backend } = await setUp({ TENURE_RETENTION: "1d" });
    const { user } = await signIn({ sid: "a" });
    server.clock.advance(301);
    await server.tenure.sweeper.expire();
    server.clock.advance(2 * 86_400);
    await server.tenure.sweeper.purge();

    await backend.call(`DELETE /api/admin/users/${user.id}/sessions`);
    server.clock.advance(2 * 86_400);
    await server.tenure.sweeper.purge();
    expect(await outcome("a")).toBe("SESSION_REVOKED");
  });

  test("is barred by the provider's sign-out before it was ever seen, for that provider only", async () => {
    const { deliver, outcome, backend } = await setUp();
    await deliver(clerkWebhook("session.ended", "a"));
    const { body } = await backend.call("DELETE /api/admin/providers/clerk/sessions/b%2Fc");
    await backend.call("DELETE /api/admin/providers/authkit/sessions/d");

    expect(body.data).toEqual({ revokedCount: 0 });
    expect([await outcome("a"), await outcome("b/c")]).toEqual(["SESSION_REVOKED", "SESSION_REVOKED"]);
    expect(await outcome("d")).toBe("ok");
    const ended = await backend.trpc.admin.sessions.revokeUpstream.mutate({ provider: "clerk", id: "d" });
    expect(ended).toEqual({ revokedCount: 1 });
  });

  test("leaves no session when the provider's sign-out races its exchange", async () => {
    const { signIn, deliver } = await setUp();
    for (let round = 0; round < 15; round++) {
      const sid = `sess_${round}`;
      if (round % 2) await signIn({ sid });
      const [device, reply] = await Promise.all([signIn({ sid }), deliver(clerkWebhook("session.ended", sid))]);
      expect(reply.status).toBe(200);
      expect(device.outcome).toMatch(/^(ok|SESSION_REVOKED)$/);
      expect(await standing(device.client)).toMatch(/^(SESSION_REVOKED provider|UNAUTHORIZED)$/);
    }
  });

  test("leaves no session when a revoke that succeeded races another exchange", async () => {
    const { signIn, backend } = await setUp();
    for (let round = 0; round < 15; round++) {
      const sid = `sess_${round}`;
      const { session } = await signIn({ sid });
      const revoke = backend.call("POST /trpc/admin.sessions.revoke", { sessionId: session.id });
      const [device, { status }] = await Promise.all([signIn({ sid }), revoke]);
      expect([status, device.outcome]).toEqual(status === 200 ? [200, "SESSION_REVOKED"] : [404, "ok"]);
    }
  });

  test("cannot be claimed by another user", async () => {
    const { signIn } = await setUp();
    const { client } = await signIn();
    expect((await signIn({ sub: "user_bob" })).outcome).toBe("INVALID_CREDENTIALS");
    expect(await standing(client)).toBe("live");
  });
});
