import { TenureError } from "@tenure/core";
import { DATABASES } from "@tenure/testing";
import { describe, expect, test, vi } from "vitest";
import { parseSetCookie, signUp, vouch } from "../support/devices.ts";
import { API_KEY } from "../support/index.ts";
import { operator } from "../support/operator.ts";
import { standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { DAY, HOUR, inSeconds } from "../support/time.ts";

const CHECK_KEY = "a-key-that-may-only-check-sessions";

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database, settings: { TENURE_CHECK_KEYS: CHECK_KEY } });
  const send = (checks: unknown[]) => server.bearer(CHECK_KEY).call("POST /api/admin/sessions/check", { checks });
  const check = async (...checks: unknown[]) => (await send(checks)).body.data.results;
  const renewing = async (cookie: string) => (await check({ cookie, renew: true }))[0];

  test("each entry gets its own result, in order, and a malformed one affects no other", async () => {
    const [browser, app, gone] = [
      await vouch(server),
      await vouch(server, { transport: "token" }),
      await vouch(server),
    ];
    const goneCookie = gone.client.cookieHeader;
    await gone.client.trpc.auth.signOut.mutate();
    const cookie = browser.client.cookieHeader;
    const logged = server.logs.length;

    const results = await check(
      { cookie },
      { cookie, token: app.tokens.token },
      { cookie, token: "the-application's-own" },
      { cookie, token: "st_forged" },
      { cookie: goneCookie },
      {},
      { cookie, ipAddress: "unknown" },
      "text",
    );
    expect(results[0]).toEqual({ valid: true, session: browser.session, user: browser.user, data: {} });
    expect(results.slice(1).map(({ session, reason }) => session?.id ?? reason)).toEqual([
      ...[app.id, browser.id, "UNAUTHORIZED", "SESSION_REVOKED", "UNAUTHORIZED", "BAD_REQUEST", "BAD_REQUEST"],
    ]);
    expect(results[6].message).toBe("ipAddress: must be an IP address");
    expect(server.logs.slice(logged)).toEqual([]);
  });

  test("a batch may have 100 entries and 1 MiB", async () => {
    const batch = (count: number, bytes: number) => send(Array(count).fill({ cookie: "x".repeat(bytes) }));
    const replies = [await batch(100, 10_000), await batch(101, 1), await batch(100, 11_000)];
    expect(replies.map(({ status }) => status)).toEqual([200, 400, 413]);
  });

  test("a cookie is renewed at half its window or after a day, and again if the reply was lost", async () => {
    for (const [remember, dueAfter, ttl] of [
      [false, 150, 300],
      [true, DAY, 7 * DAY],
    ] as const) {
      const cookie = (await vouch(server, { remember })).client.cookieHeader;
      server.clock.advance(dueAfter - 1);
      expect((await renewing(cookie)).setCookie).toBeUndefined();
      server.clock.advance(1);
      expect((await check({ cookie }))[0].setCookie).toBeUndefined();
      expect((await renewing(cookie)).session.expiresAt).toBe(inSeconds(server, ttl));

      const [offeredAgain] = (await renewing(cookie)).setCookie;
      expect(await renewing(offeredAgain.split(";")[0])).not.toHaveProperty("setCookie");
    }
  });

  test("a refreshToken cookie whose renewal was lost is offered another", async () => {
    const { cookieHeader } = (await vouch(server, { transport: "jwt-cookie", ttl: HOUR })).client;
    const withoutAccess = cookieHeader.replace(/accessToken=[^;]+/, "");
    server.clock.advance(HOUR / 2 - 1);
    expect(await renewing(withoutAccess)).not.toHaveProperty("setCookie");
    server.clock.advance(1);
    expect((await renewing(withoutAccess)).setCookie).toHaveLength(2);

    expect((await renewing(cookieHeader)).setCookie).toHaveLength(2);
    const { setCookie } = await renewing(withoutAccess);
    const received = setCookie.map((header: string) => header.split(";")[0]).join("; ");
    server.clock.advance(1);
    expect(await renewing(received)).not.toHaveProperty("setCookie");
  });

  test("a renewal that comes just too late is made after all if a parallel one kept the session live", async () => {
    const { client } = await vouch(server);
    server.clock.advance(299);
    const { extend } = server.store.sessions;
    vi.spyOn(server.store.sessions, "extend").mockImplementationOnce(async (extension) => {
      const isExtended = await extend({ ...extension, now: extension.now + 1_000 });
      await client.copy().trpc.session.renew.mutate();
      return isExtended;
    });
    expect(await renewing(client.cookieHeader)).toMatchObject({ valid: true, setCookie: [expect.any(String)] });
  });

  test("an expiry that cannot be recorded fails its own entry alone, or the batch if no entry is valid", async () => {
    const [overdue, live] = [await vouch(server), await vouch(server, { remember: true })];
    server.clock.advance(300);
    const failure = new TenureError("UNAVAILABLE");
    vi.spyOn(server.store.sessions, "expire").mockRejectedValueOnce(failure).mockRejectedValueOnce(failure);

    const entries = [overdue, live].map(({ client }) => ({ cookie: client.cookieHeader }));
    expect((await send(entries)).body.data?.results).toMatchObject([{ reason: "UNAVAILABLE" }, { valid: true }]);
    expect((await send([entries[0], {}])).status).toBe(503);
  });

  test("a renewal that would gain nothing is skipped, and one that fails leaves the request signed in", async () => {
    const capped = await vouch(server, { ttl: HOUR, maxLifetime: HOUR });
    const other = await vouch(server, { ttl: HOUR });
    server.clock.advance(0.75 * HOUR);
    vi.spyOn(server.store.sessions, "extend").mockReturnValueOnce(new Promise(() => {}));

    for (const { client, id } of [capped, other]) {
      const { session, setCookie } = await renewing(client.cookieHeader);
      expect([session.id, setCookie]).toEqual([id, undefined]);
    }
  });

  test("a Lax cookie stays Lax whichever route renews it, and others follow the setting", async () => {
    const sameSiteOf = ([header]: string[]) =>
      parseSetCookie(header).attributes.find((name) => name.startsWith("SameSite"));
    const [lax, usual] = [await vouch(server, { sameSite: "lax" }), await vouch(server)];
    server.clock.advance(200);
    expect(sameSiteOf((await renewing(lax.client.cookieHeader)).setCookie)).toBe("SameSite=Lax");
    for (const { client } of [lax, usual]) await client.call("POST /api/auth/renew");
    expect([lax, usual].map(({ client }) => sameSiteOf(client.lastSetCookie))).toEqual([
      "SameSite=Lax",
      "SameSite=Strict",
    ]);
  });

  test("a sign-in replaces the session whose cookie it is given, and status reports it", async () => {
    const [old, expired] = [await vouch(server, { remember: true }), await vouch(server)];
    const next = await vouch(server, { cookie: old.client.cookieHeader, remember: true });
    server.clock.advance(300);
    expect(await standing(old.client)).toBe("SESSION_REVOKED replaced");

    const sessionIds = [old.id, next.id, expired.id, "sess_deleted"];
    const { ended } = await server.bearer(CHECK_KEY).trpc.admin.sessions.status.mutate({ sessionIds });
    expect(ended.map(Object.values)).toEqual([
      [old.id, "replaced"],
      [expired.id, "expired"],
      ["sess_deleted", "expired"],
    ]);
  });

  test("a check key may verify, and nothing more", async () => {
    const { user, client, id } = await vouch(server);
    const key = server.bearer(CHECK_KEY);
    expect(await key.trpc.admin.sessions.verify.mutate({ cookie: client.cookieHeader })).toMatchObject({ valid: true });
    const routes = [
      "POST /api/admin/sessions",
      `PATCH /api/admin/sessions/${id}`,
      `DELETE /api/admin/users/${user.id}`,
    ];
    for (const route of [
      ...routes,
      "GET /trpc/admin.users.list",
      "POST /trpc/admin.sessions.revokeEveryone",
      "GET /metrics",
    ]) {
      expect((await key.call(route)).status, route).toBe(403);
    }
  });

  test("a changed user shows in the next check, and only a backend's user can be changed", async () => {
    const { client } = await vouch(server, { user: { externalId: "changing" } });
    const changes = {
      name: "Ada",
      role: "owner",
      organizations: [{ externalId: "acme", name: "Acme", role: "admin" }],
    };
    await server.bearer(API_KEY).call("PATCH /api/admin/users/external:changing", changes);
    await operator(server).users.update.mutate({ user: "external:changing", email: "Ada@Example.com" });
    expect((await client.trpc.session.get.query())?.user).toMatchObject({
      ...{ name: "Ada", role: "owner", email: "ada@example.com" },
      organizations: [{ name: "Acme", role: "admin" }],
    });

    const { user } = await signUp(server);
    const patch = async (ref: string) =>
      (await server.bearer(API_KEY).call(`PATCH /api/admin/users/${ref}`, changes)).status;
    expect([await patch(user.id), await patch("external:nobody")]).toEqual([400, 404]);
  });
});
