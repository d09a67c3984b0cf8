import { describe, expect, test } from "vitest";
import { CREDENTIALS, newAccount, parseSetCookie, refresh, signUp, vouch } from "../support/devices.ts";
import { API_KEY } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { DAY, inSeconds, MINUTE } from "../support/time.ts";
import { describedApi } from "./described.ts";

const server = serverForAll();
const api = describedApi(server);
const namesSet = (headers: Headers) => headers.getSetCookie().map((header) => parseSetCookie(header).name);

describe("status style", () => {
  test("says exactly whether there is a session, and until when in milliseconds", async () => {
    const { client } = await vouch(server);
    const expiresAt = server.clock.now() + 300_000;
    expect((await api.call(client, "GET /api/auth/session")).body).toEqual({ hasSession: true, expiresAt });
    const stranger = await api.call(server.client(), "GET /api/auth/session");
    expect([stranger.status, stranger.body]).toEqual([200, { hasSession: false }]);
  });

  test("renews again and again, each time with a new cookie", async () => {
    const { client } = await vouch(server);
    for (let round = 0; round < 3; round++) {
      const before = client.cookieHeader;
      server.clock.advance(4 * MINUTE);
      expect((await api.call(client, "POST /api/auth/renew")).body).toEqual({ success: true });
      expect(client.cookieHeader).not.toBe(before);
      expect((await client.call("GET /api/auth/session")).body.expiresAt).toBe(server.clock.now() + 300_000);
    }
  });

  test("gives other errors their message and code", async () => {
    const { tokens } = await vouch(server, { transport: "token" });
    const { body } = await api.call(server.bearer(tokens.accessToken), "POST /api/auth/renew");
    expect(body).toEqual({ error: expect.stringMatching(/access token/), code: "FORBIDDEN" });
  });
});

describe("data style", () => {
  test("gives the session, with a Bearer session token echoed and the last extension", async () => {
    const reported = { ipAddress: "203.0.113.7", userAgent: "curl/8.5.0" };
    const { client, id, user, session, tokens } = await vouch(server, { transport: "token", ...reported });
    server.clock.advance(MINUTE);
    await client.call("POST /api/auth/renew");
    const times = {
      createdAt: session.createdAt,
      updatedAt: inSeconds(server, 0),
      expiresAt: inSeconds(server, 7 * DAY),
    };
    server.clock.advance(2 * MINUTE);
    await standing(client);
    await server.tenure.activity.flush();

    expect((await api.call(client, "GET /api/v1/session")).body).toEqual({
      data: { id, userId: user.id, token: tokens.token, ...times, ...reported },
    });
    expect((await api.call(client, "GET /api/v1/user")).body).toEqual({ data: user });
  });

  const others = Object.entries(CREDENTIALS).filter(([name]) => name !== "a Bearer session token");
  test.each(others)("gives for %s a stable reference that authenticates nothing", async (_, [transport, headersOf]) => {
    const client = server.client(headersOf(await vouch(server, { transport })));
    const { token } = (await client.call("GET /api/v1/session")).body.data;
    expect(token).toHaveLength(32);
    await client.call("POST /api/auth/renew");
    expect((await client.call("GET /api/v1/session")).body.data.token).toBe(token);
    expect(await standing(server.bearer(token))).toBe("UNAUTHORIZED");
    expect(await standing(server.client({ cookie: `session_token=${token}` }))).toBe("UNAUTHORIZED");
  });

  test("answers an unknown path in its own shape", async () => {
    const { status, body } = await server.client().call("GET /api/v1/nothing");
    expect([status, body]).toEqual([404, { error: { code: "NOT_FOUND", message: expect.any(String) } }]);
  });
});

describe("validate style", () => {
  const validate = (cookie?: string) => api.call(server.client(cookie ? { cookie } : {}), "GET /auth/validate-session");
  const jwtCookies = async () => {
    const { client, session } = await vouch(server, { transport: "jwt-cookie" });
    const pair = (name: string) => `${name}=${client.cookies.get(name)}`;
    return { client, session, access: pair("accessToken"), refreshing: pair("refreshToken") };
  };

  test("gives exactly four fields of the user, and no cookie while the access token is valid", async () => {
    const account = newAccount();
    const { client } = await signUp(server, { ...account, name: "Ada", transport: "jwt-cookie" });
    const { body, headers } = await validate(client.cookieHeader);
    const user = { name: "Ada", email: account.email, mfaEnabled: false, role: "user" };
    expect(body).toEqual({ authenticated: true, user });
    expect(namesSet(headers)).toEqual([]);
  });

  test("restores an access token that is missing, expired, garbled or another session's", async () => {
    const { client, session, access, refreshing } = await jwtCookies();
    server.clock.advance(15 * MINUTE);
    for (const beside of ["", access, "accessToken=garbled", (await jwtCookies()).access]) {
      const { status, headers } = await validate(`${beside}; ${refreshing}`);
      expect([status, namesSet(headers)]).toEqual([200, ["accessToken"]]);
      const { value, attributes } = parseSetCookie(headers.getSetCookie()[0]);
      expect(attributes).toEqual(["HttpOnly", "Max-Age=900", "Path=/", "SameSite=Strict"]);
      expect((await server.bearer(value).trpc.session.get.query())?.session.id).toBe(session.id);
    }
    expect((await client.trpc.session.get.query())?.session.expiresAt).toBe(session.expiresAt);
  });

  test("refuses by the first row that fits", async () => {
    const { access } = await jwtCookies();
    server.clock.advance(15 * MINUTE);
    const badRefresh = [401, { error: "Invalid or expired refresh token" }];
    const rows = {
      "refreshToken=garbled": badRefresh,
      "refreshToken=garbled; accessToken=garbled": badRefresh,
      "": [401, { error: "No access token provided" }],
      "theme=dark": [401, { error: "No access token provided" }],
      "accessToken=garbled": [403, { authenticated: false }],
      [`${access.slice(0, -10)}AAAAAAAAAA`]: [403, { authenticated: false }],
      [access]: [401, { authenticated: false }],
      "tenure_session=garbled": [401, { authenticated: false }],
    };
    for (const [cookie, expected] of Object.entries(rows)) {
      const { status, body, headers } = await validate(cookie);
      expect([status, body], cookie).toEqual(expected);
      expect(namesSet(headers)).toEqual([]);
    }
  });

  test("takes a valid access token beside a refresh token that is not", async () => {
    expect((await validate(`refreshToken=garbled; ${(await jwtCookies()).access}`)).status).toBe(200);
  });
});

describe("envelope style", () => {
  test("wraps what the procedures give", async () => {
    const account = newAccount();
    const client = server.client();
    const registered = await api.call(client, "POST /api/auth/register", account);
    const { serverTime: _, ...current } = (await client.trpc.session.get.query()) ?? {};
    expect(registered.body).toEqual({ success: true, data: current });
    expect((await api.call(client, "GET /api/auth/sessions/current")).body).toEqual({ success: true, data: current });

    const { tokens } = (await api.call(client, "POST /api/auth/login", { ...account, transport: "token" })).body.data;
    const list = await client.trpc.session.list.query();
    expect((await api.call(client, "GET /api/auth/sessions")).body).toEqual({ success: true, data: list });
    const refreshed = await api.call(client, "POST /api/auth/sessions/refresh", tokens);
    expect(refreshed.body).toEqual({
      success: true,
      data: { session: await client.trpc.session.refresh.mutate(tokens) },
    });
  });

  test("words a revoke, and counts in the singular and the plural", async () => {
    const { client, user } = await vouch(server);
    const { id } = await vouch(server, { user });
    expect((await api.call(client, `DELETE /api/auth/sessions/${id}`)).body).toEqual({
      success: true,
      data: { revoked: true },
      message: "Session revoked successfully",
    });
    for (const [revokedCount, counted] of [
      [0, "0 sessions"],
      [1, "1 session"],
      [3, "3 sessions"],
    ] as const) {
      for (let made = 0; made < revokedCount; made++) await vouch(server, { user });
      expect((await api.call(client, "DELETE /api/auth/sessions")).body).toEqual({
        success: true,
        data: { revokedCount, keptCurrent: true },
        message: `${counted} revoked successfully`,
      });
    }
  });

  test("gives each failure its code and status", async () => {
    const account = newAccount();
    await signUp(server, account);
    const failures = [
      ["POST /api/auth/register", account, 409, "EMAIL_TAKEN"],
      ["POST /api/auth/login", { ...account, password: "not the password" }, 401, "INVALID_CREDENTIALS"],
      ["POST /api/auth/exchange", { provider: "clerk", credential: "x" }, 400, "BAD_REQUEST"],
      ["POST /api/auth/sessions/refresh", { refreshToken: "rt_x" }, 401, "INVALID_REFRESH_TOKEN"],
      ["GET /api/auth/sessions", undefined, 401, "UNAUTHORIZED"],
    ] as const;
    for (const [route, input, status, code] of failures) {
      const reply = await api.call(server.client(), route, input);
      expect([reply.status, reply.body]).toEqual([
        status,
        { success: false, error: { code, message: expect.any(String) } },
      ]);
    }
  });

  test("describes its 429", async () => {
    const replies = [];
    for (let count = 0; count < 11; count++) replies.push(await refresh(server, "rt_x"));
    expect(replies[10].status).toBe(429);
    api.check("POST /api/auth/sessions/refresh", replies[10]);
  });
});

test("the routes for backends and operators answer as the document says", async () => {
  const backend = server.bearer(API_KEY);
  const user = {
    externalId: "42",
    email: "ada@example.com",
    organizations: [{ externalId: "o", name: "O", role: "r" }],
  };
  await api.call(backend, "POST /api/admin/sessions", { user, transport: "token" });
  const succeeding = [
    "GET /api/admin/users/external:42/sessions",
    "DELETE /api/admin/users/external:42/sessions",
    "DELETE /api/admin/users/external:42",
    "DELETE /api/admin/providers/clerk/sessions/sess_1",
    ...["/healthz", "/readyz", "/metrics", "/.well-known/jwks.json", "/openapi.json", "/docs"].map(
      (path) => `GET ${path}`,
    ),
  ];
  for (const route of succeeding) {
    const { status, headers } = await api.call(backend, route);
    expect(status, route).toBe(200);
    expect(headers.get("cache-control") === "no-store", route).toBe(!/jwks|openapi|docs/.test(route));
  }
  for (const route of succeeding.slice(0, 3)) expect((await api.call(backend, route)).status, route).toBe(404);
});
