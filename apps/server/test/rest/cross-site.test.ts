import { expect, test } from "vitest";
import { newAccount, vouch } from "../support/devices.ts";
import { testServer } from "../support/index.ts";
import { liveSessions } from "../support/operator.ts";
import { standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { describedApi } from "./described.ts";

const APP = "https://app.example";
const FOREIGN = "https://foreign.example";
const NATIVE_APPS = ["capacitor://localhost", "tauri://localhost", "app://.", "safari-web-extension://3F2A-B1"];
const server = serverForAll({ settings: { TENURE_ALLOWED_ORIGINS: `${APP}, ${NATIVE_APPS.join("/, ")}` } });
const api = describedApi(server);

async function renewStatus(headers: Record<string, string>, on = server) {
  return (await (await vouch(on)).client.call("POST /api/auth/renew", undefined, headers)).status;
}

test.each([{ origin: FOREIGN }, { "sec-fetch-site": "cross-site" }])(
  "every write is refused with %o",
  async (headers) => {
    const { client, user, id, session } = await vouch(server);
    server.clock.advance(1);
    const input = { ...newAccount(), sessionId: id, keepCurrent: false };
    // A signature authorizes the calls for device-bound cookies, and a 403 would delete the browser's binding.
    for (const { route } of api.operations().filter(({ route }) => !/^GET|\/dbsc\//.test(route))) {
      const reply = await api.call(client, route.replace(/{\w+}/g, id), input, headers);
      expect([reply.status, reply.body.code ?? reply.body.error.code], route).toEqual([403, "FORBIDDEN"]);
      expect(client.lastSetCookie).toEqual([]);
    }
    for (const path of ["auth.signUp", "auth.signOut", "session.renew", "session.revokeAll", "auth.signOut?batch=1"]) {
      const { status, body } = await client.call(`POST /trpc/${path}`, input, headers);
      expect([status, body.error.data.reason], path).toEqual([403, "FORBIDDEN"]);
    }
    expect(await liveSessions(server, user)).toEqual([{ ...session, isCurrent: false }]);
  },
);

test("a form that another site posts to tRPC signs nobody out", async () => {
  const { client } = await vouch(server);
  const body = new FormData();
  body.set("field", "value");
  const response = await client.fetch("/trpc/auth.signOut", { method: "POST", body, headers: { origin: FOREIGN } });
  expect(response.status).toBe(403);
  expect(await standing(client)).toBe("live");
});

test("a mutation cannot be made by a GET, which a link could send", async () => {
  const { client } = await vouch(server);
  expect((await client.call("GET /trpc/auth.signOut")).status).toBe(405);
  expect((await client.call("GET /api/auth/logout")).status).toBe(404);
  expect(await standing(client)).toBe("live");
});

test("an origin must match whole", async () => {
  const lookalikes = ["", "http://app.example", `${APP}:8443`, `${APP}.foreign.example`, "https://sub.app.example"];
  for (const origin of [...lookalikes, "http://localhost:1", `${APP}, ${FOREIGN}`]) {
    expect(await renewStatus({ origin, "sec-fetch-site": "same-origin" }), origin).toBe(403);
  }
});

test("a page that hides its origin may write only if the browser says that it is Tenure's own", async () => {
  expect(await renewStatus({ origin: "null", "sec-fetch-site": "same-origin" })).toBe(200);
  expect(await renewStatus({ origin: "null" })).toBe(403);
  for (const site of ["same-site", "cross-site", "none"]) {
    expect(await renewStatus({ origin: "null", "sec-fetch-site": site }), site).toBe(403);
  }
});

test.each(NATIVE_APPS)("an app at %s can be allowed, without allowing others of its scheme", async (origin) => {
  const { client } = await vouch(server);
  const reply = await client.call("POST /api/auth/renew", undefined, { origin, "sec-fetch-site": "cross-site" });
  expect([reply.status, reply.headers.get("access-control-allow-origin")]).toEqual([200, origin]);
  expect(await renewStatus({ origin: `${origin}x` })).toBe(403);
});

test.each(["/api/auth/logout", "/trpc/auth.signOut"])(
  "a refusal at %s names the origin and both settings",
  async (path) => {
    const { body } = await server.client({ origin: FOREIGN }).call(`POST ${path}`);
    for (const name of [FOREIGN, "TENURE_PUBLIC_URL", "TENURE_ALLOWED_ORIGINS"])
      expect(body.error.message).toContain(name);
  },
);

test("a write passes from an allowed origin, from any name of loopback, and from what is no browser", async () => {
  const { port } = new URL(server.url);
  for (const origin of [APP, `http://localhost:${port}`, `http://127.0.0.1:${port}`, `http://[::1]:${port}`]) {
    expect(await renewStatus({ origin, "sec-fetch-site": "cross-site" }), origin).toBe(200);
  }
  for (const site of ["same-origin", "same-site", "none"])
    expect(await renewStatus({ "sec-fetch-site": site })).toBe(200);
  expect(await renewStatus({})).toBe(200);
});

test("loopback is a foreign origin once the public URL is not loopback, whatever the request says its host is", async () => {
  const deployed = await testServer({ settings: { TENURE_PUBLIC_URL: "https://id.example" } });
  expect(await renewStatus({ origin: "https://id.example" }, deployed)).toBe(200);
  for (const origin of [deployed.url, "https://localhost", FOREIGN]) {
    expect(await renewStatus({ origin, "x-forwarded-host": new URL(origin).host }, deployed), origin).toBe(403);
  }
});

test.each(["GET /api/auth/session", "GET /api/v1/user", "GET /trpc/session.get", "POST /trpc/session.renew"])(
  "the reply to %s, failed or not, can be read by an allowed origin only",
  async (route) => {
    const allowed = (await server.client({ origin: APP }).call(route)).headers;
    expect(allowed.get("access-control-allow-origin")).toBe(APP);
    expect(allowed.get("access-control-allow-credentials")).toBe("true");
    expect(allowed.get("access-control-expose-headers")).toContain("Retry-After");
    expect(allowed.get("vary")).toContain("Origin");
    const foreign = (await server.client({ origin: FOREIGN }).call(route)).headers;
    expect(foreign.has("access-control-allow-origin")).toBe(false);
  },
);

test.each(["/api/auth/sessions/sess_1", "/trpc/auth.signIn"])(
  "a preflight of %s passes for an allowed origin only",
  async (path) => {
    const asked = {
      "access-control-request-method": "DELETE",
      "access-control-request-headers": "authorization,trpc-accept",
    };
    const allowed = await server.client({ origin: APP, ...asked }).call(`OPTIONS ${path}`);
    expect(allowed.status).toBe(204);
    expect(Object.fromEntries(allowed.headers)).toMatchObject({
      "access-control-allow-origin": APP,
      "access-control-allow-credentials": "true",
      "access-control-allow-methods": expect.stringContaining("DELETE"),
      "access-control-allow-headers": "authorization,trpc-accept",
    });
    const foreign = await server.client({ origin: FOREIGN, ...asked }).call(`OPTIONS ${path}`);
    expect([...foreign.headers.keys()].filter((name) => name.startsWith("access-control"))).toEqual([]);
  },
);
