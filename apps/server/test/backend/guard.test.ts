import { SignJWT } from "jose";
import { describe, expect, test } from "vitest";
import { API_KEY, testServer } from "../support/index.ts";
import { rawRequest } from "../support/raw-request.ts";
import { serverForAll } from "../support/server-for-all.ts";

const server = serverForAll({
  settings: { TENURE_PUBLIC_URL: "https://example.com/id", TENURE_ALLOWED_ORIGINS: "https://wiki.example.com" },
});
const PAGE = { "sec-fetch-mode": "navigate", accept: "text/html" };
const ON_WIKI = { "x-forwarded-proto": "https", "x-forwarded-host": "wiki.example.com" };

const ask = (route: string, headers: Record<string, string>, body?: string | Buffer) =>
  rawRequest(server.url, route.replace(/ |$/, " /id/api/auth/guard"), headers, body);

async function signIn(transport: "cookie" | "token" = "cookie") {
  const input = { user: { externalId: crypto.randomUUID() }, transport };
  const { data } = (await server.bearer(API_KEY).call("POST /id/api/admin/sessions", input)).body;
  const headers: Record<string, string> =
    transport === "token"
      ? { authorization: `Bearer ${data.tokens.token}` }
      : { cookie: data.setCookie[0].split(";")[0] };
  return { headers, userId: data.user.id, tokens: data.tokens };
}

async function nextOf(route: string, headers: Record<string, string>) {
  const reply = await ask(route, { ...PAGE, ...headers });
  const location = new URL(reply.headers.location);
  expect([reply.status, location.href.split("&")[0]]).toEqual([302, "https://example.com/id/sign-in?remember=1"]);
  return location.searchParams.get("next");
}

const jwtFor = (audience: string) =>
  new SignJWT().setProtectedHeader({ alg: "HS256" }).setAudience(audience).sign(new Uint8Array(32));

test.each(["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "PROPFIND"])(
  "%s is judged by its session, at the guard and at any path below it",
  async (method) => {
    const { headers, userId } = await signIn();
    for (const path of ["", "/", "/a/b.js?c=d", `/${"long".repeat(100)}`]) {
      expect(await ask(`${method} ${path}`, headers)).toMatchObject({
        status: 200,
        headers: { "x-tenure-user-id": userId },
      });
      expect((await ask(`${method} ${path}`, {})).status).toBe(401);
    }
  },
);

test("a body is ignored, even one that is large, garbled, or announced and never sent", async () => {
  const { headers } = await signIn();
  const statuses = [
    await ask(
      "POST",
      { ...headers, "content-type": "application/json", connection: "keep-alive" },
      Buffer.alloc(100_000, 0xff),
    ),
    await ask("POST", { ...headers, "content-type": ";;;" }, "x"),
    await ask("POST", { ...headers, "content-length": "5000000" }),
  ].map(({ status }) => status);
  expect(statuses).toEqual([200, 200, 200]);
});

test("a lookalike of Tenure's headers is refused", async () => {
  expect((await ask("GET", { ...(await signIn()).headers, "x-tenure-admin": "1" })).status).toBe(403);
});

describe("signed out", () => {
  test("a page navigation goes to the sign-in page, with its own address as next", async () => {
    const uri = "/a%20b,c?d=1&e=%26&remember=0";
    const wiki = `https://wiki.example.com${uri}`;
    expect(await nextOf("GET", { ...ON_WIKI, "x-forwarded-uri": uri })).toBe(wiki);
    expect(await nextOf(`GET ${uri}`, { host: "wiki.example.com" })).toBe(wiki);
    expect(await nextOf("GET ?a=b", { host: "example.com:443" })).toBe("https://example.com/?a=b");
    expect(await nextOf("GET /api/auth/guard", { "x-forwarded-host": "example.com, inner" })).toBe(
      "https://example.com/api/auth/guard",
    );
    expect(await nextOf("GET", { ...ON_WIKI, "x-forwarded-uri": "@evil.example" })).toBe(
      "https://wiki.example.com/@evil.example",
    );
  });

  test.each<Record<string, string>>([
    { "x-forwarded-host": "evil.example" },
    { "x-forwarded-host": "wiki.example.com@evil.example" },
    { "x-forwarded-host": "not a host" },
    { "x-forwarded-proto": "http" },
    { "x-forwarded-proto": "blob:https" },
  ])("next is left out with %o", async (headers) => {
    expect(await nextOf("GET", { ...ON_WIKI, ...headers })).toBeNull();
  });

  test("without Sec-Fetch-Mode, only a read that accepts HTML is a navigation", async () => {
    expect((await ask("GET", { accept: "text/html,*/*" })).status).toBe(302);
    for (const headers of [{ accept: "*/*" }, { ...PAGE, "sec-fetch-mode": "cors" }]) {
      expect((await ask("GET", headers)).status).toBe(401);
    }
    for (const method of ["POST", "OPTIONS"]) {
      expect((await ask("GET", { accept: "text/html", "x-forwarded-method": method })).status).toBe(401);
    }
  });

  test("the application's own sign-in page is used if it has one", async () => {
    const own = await testServer({ settings: { TENURE_SIGN_IN_URL: "https://app.example/login?lang=en" } });
    const { headers } = await rawRequest(own.url, "GET /api/auth/guard/a", PAGE);
    expect(headers.location).toBe(
      `https://app.example/login?lang=en&remember=1&next=${encodeURIComponent(`${own.url}/a`)}`,
    );
  });
});

describe("a request from a sibling subdomain", () => {
  const sibling = { origin: "https://blog.example.com", "x-forwarded-host": "tool.example.com" };

  test.each<[string, Record<string, string>]>([
    ["POST", {}],
    ["POST", { "x-forwarded-method": "GET" }],
    ["GET", { "x-forwarded-method": "DELETE", "sec-fetch-site": "same-site" }],
    ["GET", { "sec-websocket-key": "a key" }],
  ])("is refused as a %s with %o, unless a Bearer token of Tenure's authenticates it", async (method, extra) => {
    const statusWith = async (headers: Record<string, string>) =>
      (await ask(method, { ...sibling, ...extra, ...headers })).status;
    const { headers } = await signIn();
    expect(await statusWith(headers)).toBe(403);
    expect(await statusWith({ ...headers, authorization: "Bearer the-application's-own" })).toBe(403);
    expect(await statusWith((await signIn("token")).headers)).toBe(200);
    expect(await statusWith({})).toBe(401);
  });

  test("may read, while the application's own host and an allowed origin may write", async () => {
    const headers = { ...(await signIn()).headers, ...sibling };
    expect((await ask("GET", headers)).status).toBe(200);
    for (const origin of ["https://tool.example.com", "https://wiki.example.com"]) {
      expect((await ask("POST", { ...headers, origin })).status).toBe(200);
    }
  });
});

test.each(["verify", "guard"])(
  "at %s, another's Bearer token is ignored, and one of Tenure's decides alone",
  async (name) => {
    const { headers, userId } = await signIn();
    const other = await signIn("token");
    const userWith = async (token: string) => {
      const reply = await rawRequest(server.url, `GET /id/api/auth/${name}`, {
        ...headers,
        authorization: `Bearer ${token}`,
      });
      return reply.headers["x-tenure-user-id"] ?? reply.status;
    };
    for (const token of ["glsa_123", "", "a.b.c", await jwtFor("grafana")]) expect(await userWith(token)).toBe(userId);
    for (const token of [other.tokens.token, other.tokens.accessToken])
      expect(await userWith(token)).toBe(other.userId);
    for (const token of ["st_unknown", await jwtFor("tenure")]) expect(await userWith(token)).toBe(401);
  },
);
