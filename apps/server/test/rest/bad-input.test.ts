import { once } from "node:events";
import { get } from "node:http";
import { DATABASES } from "@tenure/testing";
import { afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { type Device, newAccount, signIn, signUp, vouch } from "../support/devices.ts";
import { API_KEY, type Client } from "../support/index.ts";
import { liveSessions } from "../support/operator.ts";
import { outcomeOf, standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { BAD_FIELDS } from "./bad-fields.ts";
import { describedApi } from "./described.ts";

const JSON_TYPE = "application/json";
const TRPC_WRITES = ["auth.signIn", "auth.signOut", "session.renew", "session.revokeAll"];

const BAD_BODIES: [name: string, status: number, type: string, body: string | Uint8Array][] = [
  ["cut short", 400, JSON_TYPE, '{"password": "a secret that must not come back'],
  ["of spaces", 400, JSON_TYPE, "  "],
  ["of bytes that are not UTF-8", 400, JSON_TYPE, new Uint8Array([0xff, 0xfe, 0x00, 0x7b])],
  ["in Latin-1", 400, JSON_TYPE, Buffer.from('{"password": "äöüäöüäö"}', "latin1")],
  ["nested without end", 400, JSON_TYPE, "[".repeat(60_000)],
  ["over 64 KiB", 413, JSON_TYPE, JSON.stringify({ padding: "x".repeat(64 * 1024) })],
  ["sent as a form", 415, "application/x-www-form-urlencoded", "keepCurrent=false"],
  ["sent as text", 415, "text/plain", "{}"],
  ["sent as multipart", 415, "multipart/form-data; boundary=x", "--x--"],
  ["of a garbled type", 415, ";;;", "{}"],
];

async function send(client: Client, route: string, type: string, body?: string | Uint8Array) {
  const [method, path] = route.split(" ");
  const response = await client.fetch(path, { method, body, headers: { "content-type": type } });
  return { status: response.status, headers: response.headers, body: await response.json() };
}

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database, settings: { TENURE_RATE_LIMITS: "off" } });
  const api = describedApi(server);
  let own: Device;
  let cookie: string;

  beforeAll(async () => {
    const account = newAccount();
    own = await signUp(server, account);
    await signIn(server, account);
    cookie = own.client.cookieHeader;
  });

  afterEach(async () => {
    expect(own.client.cookieHeader, "no cookie was set or cleared").toBe(cookie);
    expect(await liveSessions(server, own.user), "no session started or ended").toHaveLength(2);
    expect(server.logs.filter((line) => JSON.parse(line).level >= 50)).toEqual([]);
  });

  const callerOf = (route: string) => (/ \/(api\/admin|metrics)/.test(route) ? server.bearer(API_KEY) : own.client);
  const writes = () =>
    api
      .operations()
      .map(({ route }) => route.replace("{provider}", "clerk").replace("{user}", own.user.id).replace(/{\w+}/, own.id))
      .filter((route) => !route.startsWith("GET") && !route.endsWith("/webhook"));

  test.each(BAD_BODIES)("a body %s is a %i on every write", async (_, status, type, body) => {
    // Sign-out takes forms too.
    const isForm = /form|text/.test(type);
    // The batch check takes up to 1 MiB.
    const takesIt = (route: string) =>
      (isForm && route.endsWith("/logout")) || (status === 413 && route.endsWith("/check"));
    for (const route of writes().filter((route) => !takesIt(route))) {
      const reply = await send(callerOf(route), route, type, body);
      api.check(route, reply);
      expect([reply.status, reply.body.code ?? reply.body.error.code], route).toEqual([status, "BAD_REQUEST"]);
      expect(JSON.stringify(reply.body)).not.toContain("secret");
    }
    for (const path of TRPC_WRITES) {
      const reply = await send(own.client, `POST /trpc/${path}`, type, body);
      expect([reply.status, reply.body.error.data.reason], path).toEqual([status, "BAD_REQUEST"]);
      expect(JSON.stringify(reply.body)).not.toContain("secret");
    }
  });

  test.each(["null", "[]", '"text"', "7", "false"])("the body %s is no input", async (body) => {
    for (const { route, procedure } of BAD_FIELDS) {
      if (route) expect((await send(own.client, route, JSON_TYPE, body)).status, route).toBe(400);
      expect((await send(own.client, `POST /trpc/${procedure}`, JSON_TYPE, body)).status, procedure).toBe(400);
    }
  });

  test.each(BAD_FIELDS)(
    "a bad field of $procedure is a 400 that names it",
    async ({ route, procedure, valid, fields }) => {
      for (const [field, values] of Object.entries(fields)) {
        for (const value of values) {
          for (const door of [`POST /trpc/${procedure}`, route].filter((door) => door !== undefined)) {
            const { status, body } = await own.client.call(door, { ...valid, [field]: value });
            const seen = [status, body.error?.data?.reason ?? body.error?.code, body.error?.message.split(":")[0]];
            expect(seen, `${door} ${field}=${JSON.stringify(value)}`).toEqual([400, "BAD_REQUEST", field]);
          }
        }
      }
    },
  );

  test("a bad id in a path is a 4xx", async () => {
    const ids = ["", "%00", "%ED%A0%80", "%", "%ff", "%20", "%27%20OR%201=1--", "%25", "undefined", "x".repeat(9000)];
    const routes = api.operations().filter(({ route }) => /{(sessionId|user)}/.test(route));
    for (const { route } of routes) {
      for (const id of ids) {
        const { status } = await api.call(callerOf(route), route.replace(/{\w+}/, id));
        expect([400, 404], `${route} ${id.slice(0, 20)}`).toContain(status);
      }
    }
  });

  test("an empty session id is a 404, and not a revoke of all", async () => {
    for (const path of ["/", "/?all=1", "//"]) {
      expect((await own.client.call(`DELETE /api/auth/sessions${path}`, { keepCurrent: false })).status).toBe(404);
    }
  });

  test("a garbled, cut or oversized credential is refused by every route as none at all is", async () => {
    const sealed = cookie.slice(cookie.indexOf("=") + 1);
    const texts = ["x", "%", '"', "ÿþ", "a.b.c", "st_", sealed.slice(0, -1), `${sealed}A`, "A".repeat(7000)];
    const routes = api.operations().filter(({ security }) => security.some((choice) => "bearer" in choice));
    for (const { route } of routes.filter(({ route }) => !/logout|validate/.test(route))) {
      const { status, body } = await server.client().call(route);
      for (const text of texts) {
        const all = ["tenure_session", "refreshToken", "accessToken", "session_token"].map((name) => `${name}=${text}`);
        // Forward auth ignores a Bearer token that does not look like one of Tenure's.
        const authorization = `Bearer ${/verify|guard/.test(route) ? "st_" : ""}${text}`;
        for (const headers of [{ cookie: all.join("; ") }, { cookie, authorization }]) {
          const reply = await server.client(headers).call(route);
          expect([reply.status, reply.body, reply.headers.getSetCookie()], route).toEqual([status, body, []]);
        }
      }
    }
  });

  test("headers beyond the limit are a 431", async () => {
    const { status, body } = await own.client.call("GET /api/auth/session", undefined, { padding: "x".repeat(40_000) });
    expect([status, body]).toEqual([431, ""]);
  });

  test.each(["a b", "[", "x:99999", "user:password@x", ""])("the Host %j does not matter", async (host) => {
    const request = get(`${server.url}/trpc/session.get`, { setHost: false, headers: { host } });
    const [response] = await once(request, "response");
    expect(response.resume().statusCode).toBe(200);
  });

  test("an overlong password is refused by its length alone, before it is normalized", async () => {
    const normalize = vi.spyOn(String.prototype, "normalize");
    onTestFinished(() => normalize.mockRestore());
    const password = `a${"\u0301".repeat(16_000)}${"\u0323".repeat(16_000)}`;
    expect((await own.client.call("POST /api/auth/login", { ...newAccount(), password })).status).toBe(400);
    expect(normalize.mock.contexts).not.toContain(password);
  });

  test("hundreds of cookies of one name cause a bounded number of reads", async () => {
    const { tokens } = await vouch(server, { transport: "token" });
    const forged = `${tokens.token.slice(0, -8)}AAAAAAAA`;
    const find = vi.spyOn(server.store.sessions, "find");
    onTestFinished(() => find.mockRestore());
    const flood = server.client({ cookie: Array(300).fill(`session_token=${forged}`).join("; ") });
    expect(await standing(flood)).toBe("UNAUTHORIZED");
    expect(find).toHaveBeenCalledTimes(16);
  });

  test.each(["a\0b", "a\ud800b"])("%j is a 400 in any text of an admin's", async (text) => {
    const { users, sessions, events, webhooks } = server.bearer(API_KEY).trpc.admin;
    const calls = [
      users.list.query({ query: text }),
      users.get.query({ user: text }),
      sessions.revoke.mutate({ sessionId: text }),
      events.list.query({ userId: text }),
      webhooks.create.mutate({ url: `https://hooks.example/${text}` }),
      webhooks.deliveries.query({ id: text }),
      webhooks.retry.mutate({ deliveryId: text }),
    ];
    expect(await Promise.all(calls.map(outcomeOf))).toEqual(calls.map(() => "BAD_REQUEST"));
  });

  test("a garbled tRPC request is a 4xx in tRPC's shape, with no stack", async () => {
    const history = (input: unknown) => `GET /trpc/session.history?input=${encodeURIComponent(JSON.stringify(input))}`;
    const requests = [
      ...["", "nothing", "session", "__proto__", "constructor", "session.get.x", "%00", "%"].map(
        (path) => `GET /trpc/${path}`,
      ),
      ...["input={", "input=%ff", "batch=1&input=7", "batch=1&input=null"].map(
        (query) => `GET /trpc/session.history?${query}`,
      ),
      ...[0, 101, 1.5, "5"].map((limit) => history({ limit })),
      ...["\0", "\ud800", "", 7].map((cursor) => history({ cursor })),
      "GET /trpc/session.get?connectionParams={",
      "GET /trpc/session.get,auth.signOut?batch=1",
      "POST /trpc/session.get,auth.signOut?batch=1",
      "POST /trpc/session.list",
      "PUT /trpc/auth.signOut",
    ];
    for (const request of requests) {
      const { status, body } = await own.client.call(request);
      expect([400, 404, 405], `${request} ${JSON.stringify(body)}`).toContain(status);
      const reason = [body].flat()[0].error?.data?.reason;
      expect(["BAD_REQUEST", "NOT_FOUND"], `${request} ${JSON.stringify(body)}`).toContain(reason);
      expect(JSON.stringify(body)).not.toMatch(/stack|node_modules|\.ts/);
    }
  });

  test("a cursor that Tenure never gave out is no 500", async () => {
    for (const cursor of ["x", "-1", "1e400", "9".repeat(30), "evt_0"]) {
      const { status } = await own.client.call(`GET /trpc/session.history?input=${JSON.stringify({ cursor })}`);
      expect([200, 400], cursor).toContain(status);
    }
  });

  test("an empty body is the same as {}, whatever its type", async () => {
    const routes = [
      "POST /api/auth/renew",
      "DELETE /api/auth/sessions",
      "POST /trpc/session.revokeAll",
      "POST /api/auth/logout",
    ];
    for (const type of [JSON_TYPE, "text/plain", "application/x-www-form-urlencoded", ";;;"]) {
      const { client } = await vouch(server);
      for (const route of routes) expect((await send(client, route, type)).status, `${route} ${type}`).toBe(200);
      const { body } = await send(client, "POST /api/auth/login", type);
      expect(body).toEqual((await client.call("POST /api/auth/login", {})).body);
    }
  });

  test("`bearer` in any case, and a JSON type with a charset, are accepted", async () => {
    const { tokens, client } = await vouch(server, { transport: "token" });
    for (const scheme of ["bearer ", "BEARER ", "Bearer   "]) {
      expect(await standing(server.client({ authorization: scheme + tokens.token }))).toBe("live");
    }
    for (const route of ["DELETE /api/auth/sessions", "POST /trpc/session.revokeAll"]) {
      for (const type of ["application/json; charset=utf-8", "Application/JSON;charset=UTF-8"]) {
        expect((await send(client, route, type, '{"keepCurrent": true}')).status).toBe(200);
      }
    }
  });

  test("fields that an input does not have give no power", async () => {
    const extra = '"isAdmin": true, "role": "admin", "__proto__": {"isAdmin": true, "remember": true}';
    const body = `{${JSON.stringify(newAccount()).slice(1, -1)}, ${extra}}`;
    const reply = await send(server.client(), "POST /api/auth/register", JSON_TYPE, body);
    expect(reply.body.data).toMatchObject({ user: { isAdmin: false, role: "user" }, session: { ttl: 300 } });
  });
});
