import { appRouter } from "@tenure/api";
import { HAS_POSTGRES, openWatch, until } from "@tenure/testing";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { Metrics } from "../../src/metrics.ts";
import { restRoutes } from "../../src/rest/routes.ts";
import { vouchFor } from "../support/devices.ts";
import { ADA, API_KEY, type TestServer, testServer } from "../support/index.ts";
import { operator, subscribe } from "../support/operator.ts";
import { outcomeOf } from "../support/outcomes.ts";
import { webhookServer } from "../webhooks/courier.ts";
import { gatedPostgres } from "./gate.ts";

/** These need no database, or a provider before it. */
const UNAFFECTED = /dbsc\/register|healthz|metrics|well-known|openapi|docs|exchange|\/webhook$|auth\.options/;

/** Every route and procedure, from the app's own tables, with a genuine credential and input that it would accept. */
async function everyCall(server: TestServer) {
  const [browser, jwtBrowser] = [server.client(), server.client()];
  await browser.trpc.auth.signUp.mutate(ADA);
  await jwtBrowser.trpc.auth.signIn.mutate({ ...ADA, transport: "jwt-cookie" });
  const { tokens, id, user } = await vouchFor(server);
  const users = [browser, jwtBrowser, server.bearer(tokens.token), server.bearer(tokens.accessToken)];
  const input = {
    ...{ ...ADA, currentPassword: ADA.password, newPassword: ADA.password, ...tokens, sessionId: id, user: user.id },
    ...{ isAdmin: true, id, deliveryId: id, provider: "clerk", url: (await subscribe(server)).url },
    ...{ checks: [{ token: tokens.token }], sessionIds: [id], data: {}, disabled: true },
  };

  const rest = restRoutes(server.store, new Metrics(server.tenure)).map(({ method, path }) => ({
    method,
    path: path.replace(":provider", "clerk").replace(/:\w+/, id),
  }));
  const procedures = Object.entries<{ _def: { type: string } }>(appRouter._def.procedures as never)
    .filter(([, { _def }]) => _def.type !== "subscription")
    .map(([path, { _def }]) => ({ method: _def.type === "query" ? "GET" : "POST", path: `/trpc/${path}` }));

  return [...rest, ...procedures]
    .filter(({ path }) => !UNAFFECTED.test(path))
    .flatMap(({ method, path }) => {
      const body = /admin\/sessions$|sessions\.create/.test(path) ? { user: { externalId: "bob" } } : input;
      const query = method === "GET" ? `?input=${encodeURIComponent(JSON.stringify(body))}` : "";
      return (path.includes("admin") ? [server.bearer(API_KEY)] : users).map((client) => async () => ({
        route: `${method} ${path}`,
        ...(await client.call(`${method} ${path}${query}`, method === "GET" ? undefined : body)),
      }));
    });
}

describe.runIf(HAS_POSTGRES).each(["down", "silent"] as const)("while Postgres is %s", (outage) => {
  test("every route answers 503, touches no cookie, and works again with no restart", async () => {
    const gate = await gatedPostgres();
    const server = await webhookServer({ database: gate.database, background: true });
    const calls = await everyCall(server);
    const bystander = await vouchFor(server, "bystander");

    gate[outage]();
    const [watch, ...replies] = await Promise.all([
      openWatch(server.url, bystander.headers),
      ...calls.map((call) => call()),
    ]);
    expect(replies.length).toBeGreaterThan(100);
    expect(replies.filter(({ status }) => status !== 503).map(({ route, status }) => [route, status])).toEqual([]);
    expect(watch.heard).toEqual(["error:UNAVAILABLE"]);
    for (const { route, headers, body } of replies) {
      const isStatusCheck = route === "GET /api/auth/session";
      expect(headers.getSetCookie(), route).toEqual([]);
      expect(headers.get("cache-control"), route).toBe("no-store");
      expect(headers.get("content-type"), route).toMatch(isStatusCheck ? /^text\/plain/ : /^application\/json/);
      if (isStatusCheck) expect(() => JSON.parse(body)).toThrow();
      else if (route !== "GET /auth/validate-session") expect(JSON.stringify(body), route).toContain("UNAVAILABLE");
      expect(JSON.stringify(body), route).not.toMatch(/127\.0\.0\.1|postgres|prisma|authenticated/i);
    }
    expect((await server.client().call("GET /healthz")).status).toBe(200);

    await gate.back();
    await until("checks to work", async () => (await server.client().call("GET /readyz")).status === 200);
    await until("writes to work", async () => (await outcomeOf(bystander.trpc.session.renew.mutate())) === "ok");
    expect(server.logs.filter((line) => JSON.parse(line).level >= 50)).toEqual([]);
  });

  test("open streams wait, and then hear what they missed; webhooks and activity catch up", async () => {
    const gate = await gatedPostgres();
    const server = await webhookServer({ database: gate.database, background: true });
    const other = await testServer({ database: gate.direct, clock: server.clock });
    const [ada, bob] = [await vouchFor(server), await vouchFor(server, "bob")];
    const hook = await subscribe(server);
    const [revoked, kept] = [await openWatch(server.url, ada.headers), await openWatch(server.url, bob.headers)];
    server.clock.advance(120);
    await bob.trpc.session.get.query();

    gate[outage]();
    await operator(other).sessions.revoke.mutate({ sessionId: ada.id });
    await until("the outage to be noticed", () => server.logs.some((line) => line.includes("Following sessions")));
    server.clock.advance(600);
    expect([revoked.heard, kept.heard]).toEqual([["ready"], ["ready"]]);

    await gate.back();
    await revoked.closed;
    expect([revoked.heard, kept.heard, kept.isOpen()]).toEqual([["ready", "ended:admin"], ["ready"], true]);
    await until("the webhook", () => hook.received.length > 0);
    await until("the activity", async () => {
      const { sessions } = await operator(other).sessions.list.query({ user: bob.user.id });
      return sessions[0]?.lastActiveAt !== bob.session.lastActiveAt;
    });
  });
});

test.runIf(HAS_POSTGRES)(
  "while another connection locks a session's row, checks go on and its revoke gets 503",
  async () => {
    const server = await testServer({ database: "postgres" });
    const ada = await vouchFor(server);
    const locker = new pg.Client(server.database.url);
    onTestFinished(() => locker.end());
    await locker.connect();
    await locker.query('BEGIN; SELECT 1 FROM "Session" FOR UPDATE');

    // More than there are connections for.
    const revokes = Promise.all(Array.from({ length: 15 }, () => outcomeOf(ada.trpc.auth.signOut.mutate())));
    expect(await ada.trpc.session.get.query()).not.toBeNull();
    expect(new Set(await revokes)).toEqual(new Set(["UNAVAILABLE"]));

    await locker.query("ROLLBACK");
    await until("writes to work", async () => (await outcomeOf(ada.trpc.auth.signOut.mutate())) === "ok");
    expect(await ada.trpc.session.get.query()).toBeNull();
  },
);
