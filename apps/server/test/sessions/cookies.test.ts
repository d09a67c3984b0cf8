import { describe, expect, test } from "vitest";
import { newAccount, parseSetCookie, signUp, vouch } from "../support/devices.ts";
import { type Client, testServer } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { DAY, MINUTE } from "../support/time.ts";

const server = serverForAll();

const attributesSet = ({ lastSetCookie }: Client) =>
  Object.fromEntries(lastSetCookie.map(parseSetCookie).map(({ name, attributes }) => [name, attributes]));
const sessionIdFor = async (headers: Record<string, string>) =>
  (await server.client(headers).trpc.session.get.query())?.session.id;

const HTTPS = { TENURE_PUBLIC_URL: "https://id.example.com" };

test.each([
  ["on http://localhost", {}, "tenure_session", []],
  ["where https ends at a proxy", HTTPS, "__Host-tenure_session", ["Secure"]],
  [
    "with a domain",
    { ...HTTPS, TENURE_COOKIE_DOMAIN: "example.com" },
    "tenure_session",
    ["Domain=example.com", "Secure"],
  ],
  ["with a name that was set", { ...HTTPS, TENURE_COOKIE_NAME: "crocante_session" }, "crocante_session", ["Secure"]],
])("%s, cookies are set and cleared with the same attributes", async (_, settings, sealed, extra) => {
  const server = await testServer({
    settings: { TENURE_SIGNUP: "on", TENURE_TRUSTED_PROXIES: "127.0.0.1", ...settings },
  });
  const lasting = (seconds: number) => ["HttpOnly", `Max-Age=${seconds}`, "Path=/", "SameSite=Strict", ...extra].sort();
  const client = server.client({ "x-forwarded-proto": extra.includes("Secure") ? "http" : "https" });

  await signUp(server, newAccount(), client);
  expect(attributesSet(client)).toEqual({ [sealed]: lasting(300) });
  server.clock.advance(MINUTE);
  await client.call("POST /api/auth/renew");
  expect(attributesSet(client)).toEqual({ [sealed]: lasting(300) });
  if (sealed !== "tenure_session") {
    expect(await standing(server.client({ cookie: `tenure_session=${client.cookies.get(sealed)}` }))).toBe(
      "UNAUTHORIZED",
    );
  }

  await signUp(server, { ...newAccount(), transport: "jwt-cookie" }, client);
  expect(attributesSet(client)).toEqual({ accessToken: lasting(900), refreshToken: lasting(7 * DAY) });
  await client.call("POST /api/auth/logout");
  expect(attributesSet(client)).toEqual({ [sealed]: lasting(0), accessToken: lasting(0), refreshToken: lasting(0) });
});

test.each(["POST /api/auth/logout", "POST /trpc/auth.signOut"])(
  "%s succeeds and clears a cookie that is expired, revoked or garbled",
  async (route) => {
    const [expired, revoked, garbled] = [await vouch(server), await vouch(server), await vouch(server)];
    await revoked.client.copy().call(route);
    garbled.client.cookies.set("tenure_session", "%garbled");
    server.clock.advance(5 * MINUTE);
    for (const { client } of [expired, revoked, garbled]) {
      expect([(await client.call(route)).status, client.cookieHeader]).toEqual([200, ""]);
    }
  },
);

test("no body shows a token to a client that holds only cookies", async () => {
  for (const transport of ["cookie", "jwt-cookie"]) {
    const client = server.client();
    const bodies = [await client.call("POST /api/auth/register", { ...newAccount(), transport })];
    const reads = ["/api/v1/session", "/api/auth/sessions", "/auth/validate-session", "/trpc/session.history"];
    for (const path of reads) bodies.push(await client.call(`GET ${path}`));
    bodies.push(await client.call("POST /trpc/session.renew"), await client.call("POST /api/auth/sessions/refresh"));
    expect(bodies.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200, 200, 400]);
    expect(JSON.stringify(bodies.map(({ body }) => body))).not.toMatch(/"(st_|rt_|eyJ)/);
  }
});

describe("among several credentials", () => {
  test("a stale cookie of the same name hides nothing, in either order", async () => {
    const [expired, revoked] = [await vouch(server), await vouch(server)];
    await revoked.client.copy().trpc.auth.signOut.mutate();
    server.clock.advance(5 * MINUTE);
    const { id, client } = await vouch(server);
    for (const stale of [
      expired.client.cookieHeader,
      revoked.client.cookieHeader,
      "tenure_session=x",
      "tenure_session=",
    ]) {
      expect(await sessionIdFor({ cookie: `${stale}; ${client.cookieHeader}` })).toBe(id);
      expect(await sessionIdFor({ cookie: `${client.cookieHeader}; ${stale}` })).toBe(id);
    }
  });

  test("another application's malformed cookie is ignored", async () => {
    const { id, client } = await vouch(server);
    for (const foreign of [
      "a=%",
      "flag",
      'json={"a": [1, "b;c"]}',
      `big=${"x".repeat(6000)}`,
      'q="',
      "=",
      ";;",
      "ü=ÿ",
    ]) {
      expect(await sessionIdFor({ cookie: `${foreign}; ${client.cookieHeader}; ${foreign}` }), foreign).toBe(id);
    }
  });

  test("the first valid cookie wins: sealed, refreshToken, accessToken, session_token", async () => {
    const sealed = await vouch(server);
    const [a, b, c] = await Promise.all([1, 2, 3].map(() => vouch(server, { transport: "token" })));
    const cookie = [
      `session_token=${c.tokens.token}`,
      `accessToken=${b.tokens.accessToken}`,
      `refreshToken=${a.tokens.refreshToken}`,
      sealed.client.cookieHeader,
    ].join("; ");
    for (const { id, client } of [sealed, a, b, c]) {
      expect(await sessionIdFor({ cookie })).toBe(id);
      await client.trpc.auth.signOut.mutate();
    }
    expect(await sessionIdFor({ cookie })).toBeUndefined();
  });

  test("a Bearer header decides alone, and other schemes are ignored", async () => {
    const [browser, app] = [await vouch(server), await vouch(server, { transport: "token" })];
    const beside = (authorization: string) => sessionIdFor({ cookie: browser.client.cookieHeader, authorization });
    expect(await beside(`Bearer ${app.tokens.token}`)).toBe(app.id);
    expect(await beside("Bearer garbled")).toBeUndefined();
    expect(await beside("Basic YWRhOnNlY3JldA==")).toBe(browser.id);
    expect(await beside(`Token ${app.tokens.token}`)).toBe(browser.id);
  });
});

test("under a base path every route is served there, and only there", async () => {
  const server = await testServer({ settings: { TENURE_PUBLIC_URL: "https://example.com/a/b/", TENURE_SIGNUP: "on" } });
  const client = server.client({ origin: "https://example.com" });
  await client.call("POST /a/b/trpc/auth.signUp", newAccount());
  expect(attributesSet(client)["__Host-tenure_session"]).toContain("Path=/");
  const paths = [
    "/trpc/session.list",
    "/api/v1/user",
    "/auth/validate-session",
    "/api/auth/sessions",
    "/healthz",
    "/docs",
  ];
  for (const path of [...paths, "/.well-known/jwks.json"]) {
    expect((await client.call(`GET /a/b${path}`)).status, path).toBe(200);
    expect((await client.call(`GET ${path}`)).status, path).toBe(404);
  }
});
