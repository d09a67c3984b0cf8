import { setImmediate } from "node:timers/promises";
import { until } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { API_KEY } from "../support/index.ts";
import { startHost } from "./host.ts";
import { advance, hostForAll, waiting } from "./scripted-host.ts";

const PAGE = { accept: "text/html", "sec-fetch-mode": "navigate" };
let secretsRead = 0;

const host = hostForAll((app) => {
  const { session, required } = app.tenure;
  const pause = () => new Promise<void>((resolve) => waiting.push(resolve));
  app.get("/both", { onRequest: [session, pause, required] }, async () => "in");
  app.get("/slow-send", { onRequest: required, onSend: () => setImmediate() }, async () => ++secretsRead);
  app.get("/by-query", async (request) => {
    await app.tenure.checkSession(request);
    request.headers.authorization = `Bearer ${request.query.token}`;
    return app.tenure.requireSession(request);
  });
  app.get("/called", async (request, reply) => required(request, reply).then(() => ++secretsRead));
});

describe("the hooks", () => {
  test("tell a visitor who is signed in from one who is not", async () => {
    const browser = await host.signedIn();
    expect((await browser.call("GET /required")).body.current).toEqual(browser.signedIn);
    expect((await host.client().call("GET /session")).body.current).toBeNull();
    expect(await host.client().call("GET /required")).toMatchObject({
      status: 401,
      body: { success: false, error: { code: "UNAUTHORIZED" } },
    });
  });

  test.each(["/slow-send", "/called"])("stop the handler of %s", async (path) => {
    expect([(await host.client().call(`GET ${path}`)).status, secretsRead]).toEqual([401, 0]);
  });

  test("send a page to sign-in with its path and query, and never loop there", async () => {
    const open = (url: string, method = "GET") => host.inject({ method, url, headers: PAGE });
    expect(await open("/required?tab=1")).toMatchObject({
      statusCode: 302,
      headers: { location: "/sign-in?next=%2Frequired%3Ftab%3D1" },
    });
    expect(await open("/required", "POST")).toMatchObject({ statusCode: 303, headers: { location: "/sign-in" } });
    expect((await open("/sign-in?next=%2F")).statusCode).toBe(200);
  });

  test("share one check, and the next request sees a revoke", async () => {
    const browser = await host.signedIn();
    const both = browser.call("GET /both");
    await until("the first hook", () => waiting.length === 1);
    await browser.copy().call("POST /open?do=signOut");
    waiting.pop()();
    expect((await both).body).toBe("in");
    expect((await browser.call("GET /required")).body.error.code).toBe("SESSION_REVOKED");
  });

  test("refuse a write from another origin only when the cookie would authenticate it", async () => {
    const browser = await host.signedIn();
    const sibling = { origin: "https://sibling.example", "sec-fetch-site": "same-site" };
    const statusOf = async (client, route: string, headers) => (await client.call(route, undefined, headers)).status;
    expect(await statusOf(browser, "POST /session", sibling)).toBe(403);
    expect(await statusOf(browser, "POST /required", { ...sibling, authorization: "Bearer theirs" })).toBe(403);
    expect(await statusOf(browser, "GET /open?do=signOut", sibling)).toBe(403);
    expect(await statusOf(browser, "GET /required", { ...sibling, authorization: "Bearer theirs" })).toBe(200);
    expect(await statusOf(browser, "POST /required", { ...sibling, origin: "https://friend.example" })).toBe(200);
    expect(await statusOf(host.client(), "POST /session?do=signIn,required,checkSession", sibling)).toBe(200);

    const { tokens } = (await host.signedIn({ transport: "token" })).signedIn;
    expect(
      await statusOf(host.client(), "POST /required", { ...sibling, authorization: `Bearer ${tokens.token}` }),
    ).toBe(200);
  });
});

describe("a session that is read again in the same request", () => {
  test.each(["cookie", "jwt-cookie", "token"])("is the one that was just started, as a %s", async (transport) => {
    const browser = await host.signedIn();
    const { body } = await browser.call("POST /required?do=startSession,checkSession,check,required", { transport });
    const ids = [...body.results.slice(0, 3), body.current].map(({ session }) => session.id);
    expect(new Set(ids).size).toBe(1);
    expect(ids).not.toContain(browser.signedIn.session.id);
  });

  test("is that of a token which the application has put in the header since", async () => {
    const { tokens, user } = (await host.signedIn({ transport: "token" })).signedIn;
    expect((await host.client().call(`GET /by-query?token=${tokens.token}`)).body.user).toEqual(user);
  });

  test("is gone after a sign-out", async () => {
    const { body } = await (await host.signedIn()).call("POST /required?do=signOut,checkSession,check");
    expect(body).toEqual({ current: null, results: [null, null, null] });
  });

  test("has the data of an update", async () => {
    const browser = await host.signedIn({ data: { kept: 1, gone: 2 } });
    const { body } = await browser.call("POST /required?do=update,required", { gone: null, added: 3 });
    expect([body.results[0], body.current.data]).toEqual(Array(2).fill({ kept: 1, added: 3 }));
  });
});

describe("session controls", () => {
  test("data is left out of the results that applications send to browsers", async () => {
    const { body } = await host
      .client()
      .call("POST /session?do=startSession,checkSession", { data: { plan: "private" } });
    expect(body.current.data).toEqual({ plan: "private" });
    expect(JSON.stringify(body.results)).not.toContain("private");
  });

  test("an update that is too large, or has no session, is refused and changes nothing", async () => {
    const browser = await host.signedIn({ data: { kept: 1 } });
    const refused = await browser.call("POST /open?do=update", { large: "x".repeat(5000) });
    expect([refused.status, refused.body.message]).toEqual([400, expect.stringContaining("4 KiB")]);
    expect((await browser.call("GET /required")).body.current.data).toEqual({ kept: 1 });
    expect((await host.client().call("POST /open?do=update", {})).status).toBe(401);
  });

  test("a sign-in may shorten the limits, and may not lengthen them", async () => {
    const first = await host.signedIn();
    const second = await host.signedIn({ ...first.input, maxSessions: 1, ttl: 60 });
    expect((await first.call("GET /required")).status).toBe(401);
    advance(61);
    expect((await second.call("GET /required")).body.error.code).toBe("SESSION_EXPIRED");
    expect((await host.client().call("POST /open?do=signIn", { ttl: 1e9 })).status).toBe(400);
  });

  test("`recent` asks for a new sign-in once the last is too old", async () => {
    const browser = await host.signedIn({ authenticatedAt: new Date(Date.now() - 300_000).toISOString() });
    expect((await browser.call("GET /recent")).status).toBe(200);
    advance(301);
    expect(await browser.call("GET /recent")).toMatchObject({
      status: 403,
      body: { error: { code: "REAUTHENTICATION_REQUIRED" } },
    });
    await browser.call("POST /open?do=signIn", { user: browser.input.user });
    expect((await browser.call("GET /recent")).status).toBe(200);
  });

  test("an impersonation is marked, is never recent, and is in the audit log", async () => {
    const actor = { id: "staff-7", name: "Grace" };
    const browser = await host.signedIn({ actor });
    expect((await browser.call("GET /required")).body.current.session.actor).toEqual(actor);
    expect((await browser.call("GET /recent")).status).toBe(403);
    const log = await host.client({ authorization: `Bearer ${API_KEY}` }).call("GET /tenure/trpc/admin.audit.list");
    expect(log.body.result.data.entries).toMatchObject([{ action: "sessions.create", actor: "plugin" }]);
  });
});

test.each([{ signInUrl: "//elsewhere.example" }, { sameSite: "none" }])("the option %o stops the start", (options) =>
  expect(startHost({ options })).rejects.toThrow(`${Object.keys(options)[0]} must be`),
);
