import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fastifyStatic from "@fastify/static";
import { scratchFolder, until } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { startHost } from "./host.ts";
import { advance, DAY, hostForAll, scriptedRoutes, waiting } from "./scripted-host.ts";

const host = hostForAll((app) => {
  const root = scratchFolder();
  writeFileSync(join(root, "file.txt"), "a file");
  app.register(async (files) => {
    files.addHook("onRequest", app.tenure.required);
    await files.register(fastifyStatic, { root, prefix: "/files", maxAge: "1h" });
  });
  app.post("/late", async (request, reply) => {
    reply.hijack().raw.flushHeaders();
    const outcome = app.tenure.startSession(request, reply, { user: { externalId: "late" } });
    reply.raw.end(await outcome.then(String, ({ message }) => message));
  });
});

const namesOf = (lines: string[]) => lines.map((line) => line.split("=")[0]);

describe("renewing", () => {
  test.each(["/session", "/required", "/released"])(
    "%s renews a day-old cookie, again if that is lost",
    async (path) => {
      const browser = await host.signedIn();
      const cookiesOf = async (client) => (await client.fetch(path)).headers.getSetCookie();
      expect(await cookiesOf(browser)).toEqual([]);
      advance(DAY + 1);
      expect(await cookiesOf(browser.copy())).toHaveLength(1);
      expect(await cookiesOf(browser)).toEqual([expect.stringMatching(/SameSite=Lax/)]);
      expect(await cookiesOf(browser)).toEqual([]);
      advance(6.5 * DAY);
      expect((await browser.fetch(path)).status).toBe(200);
    },
  );

  test("with no options nothing renews, the cookie is Strict, and a session lasts five minutes", async () => {
    const browser = await (await startHost({ after: scriptedRoutes })).logIn();
    expect(browser.lastSetCookie).toEqual([expect.stringMatching(/Max-Age=300.*SameSite=Strict/)]);
    advance(200);
    for (const path of ["/released", "/required"])
      expect((await browser.fetch(path)).headers.getSetCookie()).toEqual([]);
  });

  test("a route that polls, a WebSocket handshake and `check` do not extend the session", async () => {
    const browser = await host.dueForRenewal();
    await browser.call("GET /poll");
    await host.inject({ url: "/required", headers: { cookie: browser.cookieHeader, upgrade: "websocket" } });
    const { body } = await browser.call("GET /open?do=check");
    expect(body.results[0].session.expiresAt).toBe(browser.signedIn.session.expiresAt);
  });

  test("near the absolute lifetime, one of twenty requests sets a cookie", async () => {
    const browser = await host.signedIn({ ttl: 600, maxLifetime: 700 });
    advance(400);
    let renewals = 0;
    for (let count = 0; count < 20; count++) {
      advance(10);
      expect((await browser.call("GET /required")).status).toBe(200);
      renewals += browser.lastSetCookie.length;
    }
    expect(renewals).toBe(1);
  });

  test("a slow request's renewal does not overwrite the cookie of a newer sign-in", async () => {
    const browser = await host.dueForRenewal();
    const slow = browser.call("GET /required?do=wait");
    await until("the handler", () => waiting.length === 1);
    await browser.call("POST /open?do=signIn", browser.input);
    waiting.pop()();
    expect((await slow).headers.getSetCookie()).toEqual([]);
    expect((await browser.call("GET /required")).status).toBe(200);
  });
});

describe("a reply that sets the cookie", () => {
  test.each(["/required?do=cache", "/files/file.txt", "/open?do=startSession,cache", "/open?do=signOut,cache"])(
    "is never cacheable: %s",
    async (path) => {
      const browser = await host.dueForRenewal();
      const { status, headers } = await browser.call(`GET ${path}`);
      expect([status, headers.get("cache-control"), headers.get("cdn-cache-control")]).toEqual([
        200,
        "private, no-store",
        null,
      ]);
      expect(namesOf(browser.lastSetCookie)).toContain("tenure_session");
    },
  );

  test("is the only kind whose caching is changed", async () => {
    const { headers } = await (await host.signedIn()).call("GET /required?do=cache");
    expect(headers.get("cache-control")).toBe("public, s-maxage=600");
  });

  test.each(["response", "stream", "raw"])("keeps the status and cookies of the handler's own %s", async (kind) => {
    const browser = await host.dueForRenewal();
    const { status, headers, body } = await browser.call(`GET /required?as=${kind}`);
    expect([status, body, headers.get("cache-control")]).toEqual([201, "own", "private, no-store"]);
    expect(namesOf(browser.lastSetCookie)).toEqual(["own", "tenure_session"]);
  });

  test.each(["signIn,cookie", "cookie,startSession,startSession"])(
    "sets it once after a renewal and %s",
    async (steps) => {
      const browser = await host.dueForRenewal();
      const { body } = await browser.call(`POST /required?do=${steps}`, browser.input);
      expect(namesOf(browser.lastSetCookie)).toEqual(["own", "tenure_session"]);
      const { sessions } = (await browser.call("GET /tenure/api/auth/sessions")).body.data;
      expect(sessions).toMatchObject([{ id: body.current.session.id, isCurrent: true }]);
    },
  );

  test("clears it when a renewal is followed by a sign-out", async () => {
    const browser = await host.dueForRenewal();
    const stolen = browser.copy();
    await browser.call("POST /required?do=signOut");
    expect(browser.lastSetCookie.filter((line) => line.startsWith("tenure_session="))).toEqual([
      expect.stringContaining("Max-Age=0"),
    ]);
    expect((await stolen.call("GET /required")).status).toBe(401);
  });
});

test("a sign-in after the headers were sent throws, and the old session lives on", async () => {
  const browser = await host.signedIn();
  expect((await browser.call("POST /late")).body).toContain("headers were already sent");
  expect((await browser.call("GET /required")).status).toBe(200);
});

test("a sign-in over https refuses a cookie that would not be Secure", async () => {
  const { app } = await startHost({ server: { trustProxy: true }, after: scriptedRoutes });
  const reply = await app.inject({ url: "/open?do=signIn", headers: { "x-forwarded-proto": "https" } });
  expect([reply.statusCode, reply.cookies]).toEqual([500, []]);
  expect(reply.json().message).toContain("TENURE_PUBLIC_URL");
});

test("a __Host- cookie is found, renewed and cleared, and a sign-in passes on the offer to bind it", async () => {
  const settings = { TENURE_PUBLIC_URL: "https://app.example/tenure", TENURE_DBSC: "on" };
  const browser = (await startHost({ options: { renew: true }, settings, after: scriptedRoutes })).client();
  expect((await browser.call("POST /open?do=signIn")).headers.has("secure-session-registration")).toBe(true);
  advance(DAY + 1);
  await browser.call("GET /required");
  expect(browser.lastSetCookie).toEqual([expect.stringMatching(/^__Host-tenure_session=.+Secure/)]);
  await browser.call("POST /open?do=signOut");
  expect(browser.lastSetCookie).toContainEqual(expect.stringMatching(/^__Host-tenure_session=;.*Secure/));
});
