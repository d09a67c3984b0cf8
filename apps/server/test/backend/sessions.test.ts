import { COMMAND } from "@tenure/core";
import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { ADA, API_KEY } from "../support/index.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { CHROME, FIREFOX } from "../support/user-agents.ts";

const cookieOf = (setCookie: string[]) => setCookie.map((cookie) => cookie.split(";")[0]).join("; ");

describe.each(DATABASES)("the backend API (%s)", (database) => {
  const server = serverForAll({ database });
  const call = (route: string, body?: unknown) => server.bearer(API_KEY).call(route, body);
  const create = async (user: object, rest = {}) =>
    (await call("POST /api/admin/sessions", { user, ...rest })).body.data;
  const verify = async (input: object) => (await call("POST /api/admin/sessions/verify", input)).body.data;

  test("starts a session for the user's device, and gives its cookie to pass on", async () => {
    const organizations = [{ externalId: "o1", name: "Acme", role: "owner" }];
    const user = { externalId: "first", email: " Ada@Example.COM", name: "Ada", role: "editor", mfaEnabled: true };
    const input = { user: { ...user, organizations }, ipAddress: "::ffff:203.0.113.7", userAgent: FIREFOX };
    const { body, headers } = await call("POST /api/admin/sessions", input);

    expect(headers.getSetCookie()).toEqual([]);
    expect(body).toEqual({
      success: true,
      data: {
        session: expect.objectContaining({ provider: "api", ipAddress: "203.0.113.7", userAgent: FIREFOX, ttl: 300 }),
        user: {
          ...user,
          id: expect.stringMatching(/^usr_/),
          email: ADA.email,
          isAdmin: false,
          organizations: [{ id: expect.stringMatching(/^org_/), name: "Acme", role: "owner" }],
        },
        setCookie: [expect.stringMatching(/^tenure_session=.*; Max-Age=300;.*HttpOnly/)],
        headers: {},
        data: {},
      },
    });
    const { session, setCookie } = body.data;
    const browser = server.client({ cookie: cookieOf(setCookie) });
    expect(await browser.trpc.session.get.query()).toMatchObject({ session, user: body.data.user });
  });

  test("verifies every kind of credential, and says why one is refused", async () => {
    const user = { externalId: "verified" };
    const sealed = await create(user);
    const jwt = await create(user, { transport: "jwt-cookie" });
    const { tokens, setCookie } = await create(user, { transport: "token" });
    const cookie = `a=%; ${cookieOf(sealed.setCookie)}`;

    expect(setCookie).toEqual([]);
    expect(await verify({ cookie })).toEqual({ valid: true, session: sealed.session, user: sealed.user, data: {} });
    expect(await verify({ cookie: cookieOf(jwt.setCookie) })).toMatchObject({ session: { id: jwt.session.id } });
    for (const token of [tokens.token, tokens.accessToken]) expect((await verify({ token })).valid).toBe(true);
    for (const input of [{ token: tokens.refreshToken }, { token: API_KEY }, { token: "" }, { cookie: "" }]) {
      expect(await verify(input)).toEqual({ valid: false, reason: "UNAUTHORIZED" });
    }

    server.clock.advance(900);
    expect(await verify({ cookie })).toEqual({ valid: false, reason: "SESSION_EXPIRED" });
    expect(await verify({ token: tokens.accessToken })).toEqual({ valid: false, reason: "TOKEN_EXPIRED" });
    await call("DELETE /api/admin/users/external:verified/sessions");
    expect(await verify({ token: tokens.token })).toEqual({ valid: false, reason: "SESSION_REVOKED" });
  });

  test("keeps the fields left out, and replaces the organizations", async () => {
    const [a, b] = ["a", "b"].map((externalId) => ({ externalId, name: externalId, role: "member" }));
    const first = await create({
      externalId: "kept",
      name: "Ada",
      role: "editor",
      mfaEnabled: true,
      organizations: [a],
    });
    expect((await create({ externalId: "kept" })).user).toEqual(first.user);

    const { user } = await create({ externalId: "kept", name: null, mfaEnabled: false, organizations: [b] });
    expect(user).toMatchObject({ id: first.user.id, name: null, role: "editor", mfaEnabled: false });
    expect((await verify({ cookie: cookieOf(first.setCookie) })).user.organizations).toMatchObject([{ name: "b" }]);
    expect((await create({ externalId: "kept", organizations: [] })).user.organizations).toEqual([]);
  });

  test("keeps every cookie under 1 KB for a user with 200 organizations and long labels", async () => {
    const organizations = Array.from({ length: 200 }, (_, n) => ({ externalId: `o${n}`, name: `Org ${n}`, role: "r" }));
    // JSON spells a control character in six bytes, the most that any takes.
    const user = { externalId: "x".repeat(256), name: "名".repeat(1024), role: "\u0001".repeat(64), organizations };
    for (const transport of ["cookie", "jwt-cookie"]) {
      const { setCookie } = await create(user, { transport });
      for (const cookie of setCookie) expect(Buffer.byteLength(cookie)).toBeLessThan(1024);
      const verified = (await verify({ cookie: cookieOf(setCookie) })).user;
      expect(verified.organizations).toMatchObject(organizations.map(({ name }) => ({ name })));
    }
  });

  test("makes one user and one organization of parallel first sign-ins", async () => {
    const organizations = ["p", "q"].map((externalId) => ({ externalId, name: "Shared", role: "member" }));
    const started = await Promise.all(
      Array.from({ length: 12 }, (_, n) => create({ externalId: `parallel ${n % 3}`, organizations })),
    );
    expect(new Set(started.map(({ user }) => user.id)).size).toBe(3);
    expect(new Set(started.map(({ user }) => JSON.stringify(user.organizations))).size).toBe(1);
  });

  test("lists and revokes by either id, whatever the application's id holds", async () => {
    const externalId = `auth0|a/b?c=%@é ${"x".repeat(200)}`;
    const { user } = await create({ externalId });
    await create({ externalId });
    const bystander = await create({ externalId: externalId.toUpperCase() });
    const path = `/api/admin/users/external:${encodeURIComponent(externalId)}/sessions`;

    const { data } = (await call(`GET ${path}`)).body;
    expect(data).toMatchObject({ total: 2, sessions: [{ isCurrent: false }, { isCurrent: false }] });
    expect((await call(`GET /api/admin/users/${user.id}/sessions`)).body.data).toEqual(data);
    expect((await call(`DELETE ${path}`)).body.data).toEqual({ revokedCount: 2 });
    expect((await call(`DELETE ${path}`)).body.data).toEqual({ revokedCount: 0 });
    expect((await verify({ cookie: cookieOf(bystander.setCookie) })).valid).toBe(true);
    for (const unknown of ["usr_unknown", "external:unknown", "external:"]) {
      expect((await call(`DELETE /api/admin/users/${unknown}/sessions`)).body.error.code).toBe("NOT_FOUND");
    }
  });

  test("joins no accounts by email, makes no admin, and gives no password", async () => {
    const one = await create({ externalId: "one", email: ADA.email, role: "admin", isAdmin: true }, { isAdmin: true });
    const two = await create({ externalId: "two", email: ADA.email });
    const own = await server.client().trpc.auth.signUp.mutate(ADA);
    expect(new Set([one, two, own].map(({ user }) => user.id)).size).toBe(3);

    const browser = server.client({ cookie: cookieOf(one.setCookie) });
    expect((await browser.call("GET /trpc/admin.overview")).status).toBe(403);
    const change = { currentPassword: ADA.password, newPassword: "another unguessable phrase" };
    await expect(browser.trpc.auth.changePassword.mutate(change)).rejects.toThrow("has no password here");
  });

  test.each([
    ["user", {}],
    ["user.externalId", { user: { externalId: "" } }],
    ["user.externalId", { user: { externalId: "a\0" } }],
    ["user.name", { user: { externalId: "bad", name: "\ud800" } }],
    ["user.organizations.0.name", { user: { externalId: "bad", organizations: [{ externalId: "o", role: "r" }] } }],
    ["ipAddress", { user: { externalId: "bad" }, ipAddress: "localhost" }],
    ["userAgent", { user: { externalId: "bad" }, userAgent: "\0" }],
  ])("names %s when it is bad", async (field, input) => {
    const { status, body } = await call("POST /api/admin/sessions", input);
    expect([status, body.error.message.split(": ")[0]]).toEqual([400, field]);
  });

  test("takes nothing but an API key, not even an admin's session", async () => {
    const { tokens, user } = await create({ externalId: "admin" }, { transport: "token" });
    await server.tenure.users.setAdmin(COMMAND, user.id, true);
    const routes = [
      "POST /api/admin/sessions",
      "POST /api/admin/sessions/verify",
      `GET /api/admin/users/${user.id}/sessions`,
      `DELETE /api/admin/users/${user.id}/sessions`,
      `DELETE /api/admin/users/${user.id}`,
      "DELETE /api/admin/providers/clerk/sessions/a",
      "POST /trpc/admin.sessions.create",
    ];
    for (const route of routes) {
      const clients = [server.client(), server.bearer(`${API_KEY}x`), server.bearer(tokens.token)];
      const replies = await Promise.all(clients.map((client) => client.call(route)));
      expect(replies, route).toMatchObject([{ status: 401 }, { status: 401 }, { status: 403 }]);
    }
  });
});

describe.each(DATABASES)("the backend API with binding on (%s)", (database) => {
  const server = serverForAll({ database, settings: { TENURE_IP_BINDING: "exact", TENURE_DEVICE_BINDING: "on" } });
  const user = { externalId: "bound" };
  const device = { ipAddress: "203.0.113.7", userAgent: CHROME };

  test.each(["ipAddress", "userAgent"])("requires %s", async (field) => {
    const { sessions } = server.bearer(API_KEY).trpc.admin;
    const partial = { ...device, [field]: undefined };
    await expect(sessions.create.mutate({ user, ...partial })).rejects.toThrow(`${field}: is required`);
    await expect(sessions.verify.mutate({ token: "any", ...partial })).rejects.toThrow(`${field}: is required`);
  });

  test("judges the device that is reported, not the application's server", async () => {
    const { sessions } = server.bearer(API_KEY).trpc.admin;
    const cookie = cookieOf((await sessions.create.mutate({ user, ...device })).setCookie);
    for (const other of [{ ipAddress: "203.0.113.8" }, { userAgent: FIREFOX }]) {
      const verdict = await sessions.verify.mutate({ cookie, ...device, ...other });
      expect(verdict).toEqual({ valid: false, reason: "BINDING_MISMATCH" });
    }
    expect((await sessions.verify.mutate({ cookie, ...device })).valid).toBe(true);
  });
});
