import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fastifyStatic from "@fastify/static";
import { scratchFolder } from "@tenure/testing";
import Fastify, { type FastifyInstance } from "fastify";
import { describe, expect, test } from "vitest";
import { tenure } from "../../src/plugin.ts";
import { startHost } from "./host.ts";

/** A host with its own way of doing everything. */
async function opinions(app: FastifyInstance) {
  const root = scratchFolder();
  writeFileSync(join(root, "file.txt"), "host's file");
  app.addContentTypeParser("application/json", { parseAs: "string" }, (_request, body, done) =>
    done(null, { ...JSON.parse(String(body)), parsedBy: "host" }),
  );
  app.setErrorHandler((_error, _request, reply) => reply.code(418).send("host's error"));
  app.setNotFoundHandler((_request, reply) => reply.code(404).send("host's 404"));
  app.get("/", async () => "host's home");
  app.post("/echo", async ({ body }) => body);
  app.get("/throws", () => Promise.reject(new Error("Oh no")));
  app.options("/*", async () => "host's preflight");
  await app.register(fastifyStatic, { root });
}

describe.each([
  { basePath: "/tenure", when: "before", ignoreTrailingSlash: false },
  { basePath: "/tenure", when: "after", ignoreTrailingSlash: true },
  { basePath: "", when: "before", ignoreTrailingSlash: true },
  { basePath: "", when: "after", ignoreTrailingSlash: false },
])("under $basePath, the host set up $when, ignoreTrailingSlash $ignoreTrailingSlash", (layout) => {
  const { basePath, when, ignoreTrailingSlash } = layout;
  const start = () => startHost({ basePath, [when]: opinions, server: { routerOptions: { ignoreTrailingSlash } } });

  test("the host's routes, parser and errors are its own", async () => {
    const browser = (await start()).client({ origin: "https://elsewhere.example" });
    const bodyOf = async (route: string, body?: unknown) => (await browser.call(route, body)).body;

    const home = await browser.call("GET /");
    expect(home.body).toBe("host's home");
    expect([...home.headers.keys()].filter((name) => /^(x-|cache|vary|content-security)/.test(name))).toEqual([]);
    expect(await bodyOf("GET /file.txt")).toBe("host's file");
    expect(await bodyOf("GET /throws")).toBe("host's error");
    expect(await bodyOf("OPTIONS /echo")).toBe("host's preflight");
    for (const route of ["GET /sign-in", "GET /api/unknown", "GET /tenured", "POST /unknown"]) {
      expect(await bodyOf(route)).toBe("host's 404");
    }
    const large = "x".repeat(100_000);
    expect(await bodyOf("POST /echo", { large })).toEqual({ large, parsedBy: "host" });
  });

  test("Tenure's are Tenure's", async () => {
    const host = await start();
    const browser = await host.logIn();
    const other = await host.logIn();

    const batch = Array(20).fill("session.get").join();
    expect((await browser.call(`GET ${basePath}/trpc/${batch}?batch=1`)).body).toHaveLength(20);
    const renewed = await browser.call(`POST ${basePath}/api/auth/renew`, undefined, {
      "content-type": "application/json",
    });
    expect(renewed.body).toEqual({ success: true });
    expect((await host.client().call(`GET ${basePath}/api/auth/sessions`)).body.error.code).toBe("UNAUTHORIZED");
    expect((await browser.call(`POST ${basePath}/api/auth/login`, { email: "x".repeat(70_000) })).status).toBe(413);

    // An empty id is not revoke-all, even where the router would take it so.
    expect((await browser.call(`DELETE ${basePath}/api/auth/sessions/`)).status).toBe(404);
    expect((await other.call(`GET ${basePath}/api/auth/sessions`)).body.data.total).toBe(2);
  });
});

test("background work runs inside the host, and an open stream does not keep it from closing", async () => {
  const host = await startHost({ settings: { TENURE_SHORT_TTL: "1s" }, server: { forceCloseConnections: "idle" } });
  const browser = await host.logIn({ remember: true });
  const stream = await browser.fetch("/tenure/trpc/session.watch", { headers: { connection: "close" } });
  const { id } = (await host.logIn()).signedIn.session;

  const newest = async () => (await browser.call("GET /tenure/trpc/session.history")).body.result.data.events[0];
  await expect.poll(newest, { timeout: 30_000 }).toMatchObject({ type: "session.expired", data: { session: { id } } });
  const [text] = await Promise.all([stream.text(), host.app.close()]);
  expect(text).toContain('"ready"');
});

test("a prefix or a bad setting stops the start, and says what to do", async () => {
  await expect(Fastify().register(tenure, { prefix: "/auth" }).ready()).rejects.toThrow("TENURE_PUBLIC_URL");
  const nested = Fastify().register(async (scope) => void scope.register(tenure), { prefix: "/auth" });
  await expect(nested.ready()).rejects.toThrow("TENURE_PUBLIC_URL");
  await expect(startHost({ settings: { TENURE_SHORT_TTL: "soon" } })).rejects.toThrow("TENURE_SHORT_TTL must be");
});
