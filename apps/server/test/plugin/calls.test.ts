import { DATABASES, freshDatabase } from "@tenure/testing";
import { initTRPC } from "@trpc/server";
import { type CreateFastifyContextOptions, fastifyTRPCPlugin } from "@trpc/server/adapters/fastify";
import type { FastifyInstance } from "fastify";
import { expect, test } from "vitest";
import { gatedPostgres } from "../outages/gate.ts";
import { ADA } from "../support/index.ts";
import { FIREFOX } from "../support/user-agents.ts";
import { startHost } from "./host.ts";

const ELSEWHERE = "https://elsewhere.example";
const READS = ["GET /required", "GET /hooked", "GET /guarded", "GET /trpc/read"];
const WRITES = ["POST /required", "POST /hooked", "POST /guarded", "POST /trpc/write", "POST /checked"];

async function guardedRoutes(app: FastifyInstance) {
  app.all("/required", app.tenure.requireSession);
  app.all("/hooked", { onRequest: app.tenure.requireSession }, async () => "in");
  app.all("/guarded", { onRequest: app.tenure.required }, async () => "in");
  app.all("/checked", async (request) => ({ current: await app.tenure.checkSession(request) }));

  const t = initTRPC.context<CreateFastifyContextOptions>().create();
  const signedIn = t.procedure.use(async ({ ctx, next }) =>
    next({ ctx: await app.tenure.requireTrpcSession(ctx.req) }),
  );
  const router = t.router({ read: signedIn.query(({ ctx }) => ctx.user.name), write: signedIn.mutation(() => "done") });
  const createContext = (context: CreateFastifyContextOptions) => context;
  await app.register(fastifyTRPCPlugin, { prefix: "/trpc", trpcOptions: { router, createContext } });
}

/** The distinct statuses that these routes answer with. */
async function statuses(client, routes: string[], headers = {}) {
  const bodyOf = (route: string) => (route.startsWith("POST") ? {} : undefined);
  const replies = await Promise.all(routes.map((route) => client.call(route, bodyOf(route), headers)));
  return [...new Set(replies.map(({ status }) => status))];
}

test.each(DATABASES)("a session that the host starts passes its guards until it is revoked (%s)", async (kind) => {
  const host = await startHost({ after: guardedRoutes, settings: { DATABASE_URL: (await freshDatabase(kind)).url } });
  expect(await statuses(host.client(), READS)).toEqual([401]);
  expect((await host.client().call("GET /checked")).body).toEqual({ current: null });

  const browser = await host.logIn({}, host.client({ "user-agent": FIREFOX }));
  expect(browser.signedIn.session).toMatchObject({ ipAddress: "127.0.0.1", device: { browser: "Firefox" } });
  expect(await statuses(browser, [...READS, ...WRITES])).toEqual([200]);
  expect((await browser.call("GET /required")).body).toEqual(browser.signedIn);
  expect((await browser.call("GET /checked")).body).toEqual({ current: browser.signedIn });
  expect((await browser.call("GET /trpc/read")).body).toEqual({ result: { data: "Ada" } });

  await (await host.logIn()).call("DELETE /tenure/api/auth/sessions");
  expect(await statuses(browser, READS)).toEqual([401]);
  expect((await browser.call("GET /required")).body.code).toBe("SESSION_REVOKED");
});

test("starting a session replaces the browser's old one, and keeps the host's own cookies", async () => {
  const host = await startHost({
    before: (app) => app.addHook("onRequest", async (_request, reply) => void reply.header("set-cookie", "theme=dark")),
  });
  const browser = await host.logIn({ transport: "jwt-cookie" }, await host.logIn());
  expect(browser.lastSetCookie.map((cookie) => cookie.split("=")[0])).toEqual(["theme", "accessToken", "refreshToken"]);
  expect((await browser.call("GET /tenure/api/auth/sessions")).body.data.total).toBe(1);
});

test("a bad user is refused by the field's name", async () => {
  const { status, body } = await (await startHost()).client().call("POST /login", { user: { externalId: "a\0" } });
  expect([status, body.message]).toEqual([400, expect.stringMatching(/^user\.externalId: /)]);
});

test("another site cannot write or open a WebSocket with the cookie, but a Bearer can", async () => {
  const allowed = "https://allowed.example";
  const host = await startHost({ after: guardedRoutes, settings: { TENURE_ALLOWED_ORIGINS: allowed } });
  const browser = await host.logIn();

  expect(await statuses(browser, WRITES, { origin: ELSEWHERE })).toEqual([403]);
  expect(await statuses(browser, WRITES, { "sec-fetch-site": "cross-site" })).toEqual([403]);
  const headers = { cookie: browser.cookieHeader, origin: ELSEWHERE, upgrade: "websocket" };
  expect((await host.app.inject({ url: "/hooked", headers })).statusCode).toBe(403);
  expect(await statuses(browser, READS, { origin: ELSEWHERE })).toEqual([200]);
  for (const origin of [host.url, allowed]) expect(await statuses(browser, WRITES, { origin })).toEqual([200]);

  const { tokens } = (await host.logIn({ transport: "token" })).signedIn;
  const app = host.client({ authorization: `Bearer ${tokens.token}`, origin: ELSEWHERE });
  expect(await statuses(app, WRITES)).toEqual([200]);
});

test("an outage is a 503 from every call, and its cause goes no further than the log", async () => {
  const gate = await gatedPostgres();
  const host = await startHost({
    settings: { DATABASE_URL: gate.database.url },
    after(app) {
      app.get("/thrown", (request) => app.tenure.requireSession(request).catch(({ cause }) => ({ cause })));
      return guardedRoutes(app);
    },
  });
  const browser = await host.logIn();

  gate.down();
  expect(await statuses(browser, [...READS, ...WRITES])).toEqual([503]);
  expect((await browser.call("POST /login", { user: { externalId: "42" } })).status).toBe(503);
  expect((await browser.call("GET /thrown")).body).toEqual({});
});

test("nobody can sign up past the host's guards, unless the host opens sign-up", async () => {
  const signUp = async (settings = {}) =>
    (await (await startHost({ settings })).client().call("POST /tenure/api/auth/register", ADA)).status;
  expect([await signUp(), await signUp({ TENURE_SIGNUP: "on" })]).toEqual([403, 200]);
});

test("the client's address follows Tenure's trusted proxies, not the host's", async () => {
  const addressBy = async (settings = {}) => {
    const host = await startHost({ server: { trustProxy: true }, settings });
    return (await host.logIn({}, host.client({ "x-forwarded-for": "203.0.113.7" }))).signedIn.session.ipAddress;
  };
  expect([await addressBy(), await addressBy({ TENURE_TRUSTED_PROXIES: "127.0.0.1" })]).toEqual([
    "127.0.0.1",
    "203.0.113.7",
  ]);
});
