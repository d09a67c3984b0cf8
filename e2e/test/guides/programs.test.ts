import { API_KEY, Client, testServer } from "@tenure/server/testing";
import { freePort, startServer } from "@tenure/testing";
import { expect, onTestFinished, test } from "vitest";
import { blocksIn, serveProgram } from "./pages.ts";

const DAY = 86_400;
const SIBLING = { origin: "http://sibling.localhost", "sec-fetch-site": "same-site" };

const send = (browser: Client, path: string, init: RequestInit = {}) =>
  browser.fetch(path, { redirect: "manual", ...init });

const logIn = (browser: Client, password = "example", path = "/login") =>
  send(browser, path, { method: "POST", body: new URLSearchParams({ email: "ada@example.com", password }) });

const connectedTo = (server: { url: string }, basePath = "") => ({
  TENURE_URL: server.url + basePath,
  TENURE_API_KEY: API_KEY,
});

/** What both programs of the Fastify guide promise. */
async function expectFastifyGuideToWork(url: string) {
  const [laptop, phone] = [new Client(url), new Client(url)];
  const refused = await send(laptop, "/me?tab=1", { headers: { accept: "text/html" } });
  const signInPage = refused.headers.get("location");
  expect(signInPage).toBe("/login?next=%2Fme%3Ftab%3D1");
  expect((await logIn(laptop, "wrong")).status).toBe(401);
  expect((await logIn(laptop, "example", signInPage)).headers.get("location")).toBe("/me?tab=1");
  expect(laptop.lastSetCookie).toEqual([expect.stringMatching(/Max-Age=604800.*SameSite=Lax/)]);
  expect((await laptop.call("GET /me")).body.email).toBe("ada@example.com");

  await logIn(phone);
  expect((await laptop.call("GET /tenure/")).body).toMatch(/<!doctype html>/i);
  const revoked = await laptop.call("DELETE /tenure/api/auth/sessions", { keepCurrent: true }, { origin: url });
  expect(revoked.body.data.revokedCount).toBe(1);
  expect((await phone.call("GET /me")).status).toBe(401);

  expect((await send(laptop, "/logout", { method: "POST", headers: SIBLING })).status).toBe(403);
  const stolen = laptop.copy();
  await send(laptop, "/logout", { method: "POST", body: new URLSearchParams() });
  expect([laptop.cookieHeader, (await stolen.call("GET /me")).status]).toEqual(["", 401]);
}

test("the Fastify guide's program with Tenure inside", async () => {
  await expectFastifyGuideToWork(await serveProgram(process.execPath, blocksIn("fastify", "js")[0]));
});

test("the Fastify guide's program with a separate Tenure", async () => {
  const PORT = String(await freePort());
  const settings = { TENURE_PUBLIC_URL: `http://localhost:${PORT}/tenure`, TENURE_TRUSTED_PROXIES: "127.0.0.1" };
  const server = await startServer({ ...settings, TENURE_API_KEYS: API_KEY });
  onTestFinished(async () => void (await server.stop()));
  const url = await serveProgram(process.execPath, blocksIn("fastify", "js")[1], {
    ...connectedTo(server, "/tenure"),
    PORT,
  });
  await expectFastifyGuideToWork(url);

  const forger = new Client(url, { "x-forwarded-for": "203.0.113.9" });
  const { body } = await forger.call("POST /tenure/api/auth/register", {
    email: "grace@example.com",
    password: "an unguessable phrase",
  });
  expect(body.data.session.ipAddress).toMatch(/^(127\.0\.0\.1|::1)$/);
});

test("the Python program signs in, renews, refuses other sites, signs out, and tells an outage from that", async () => {
  const server = await testServer({ settings: { TENURE_IP_BINDING: "exact", TENURE_DEVICE_BINDING: "on" } });
  const [program] = blocksIn("other-languages", "python");
  const url = await serveProgram("python3", program, connectedTo(server));
  const browser = new Client(url);
  const statusOf = async (client: Client, init = {}, path = "/") => (await send(client, path, init)).status;

  expect([await statusOf(browser), (await logIn(browser, "wrong")).status]).toEqual([303, 401]);
  await logIn(browser);
  expect([(await browser.call("GET /")).body, browser.lastSetCookie]).toEqual(["Hello, ada@example.com", []]);
  for (let visit = 0; visit < 2; visit++) {
    server.clock.advance(5 * DAY);
    const { status, headers } = await send(browser, "/");
    expect([status, headers.get("cache-control")]).toEqual([200, "private, no-store"]);
    expect(browser.lastSetCookie).toEqual([expect.stringContaining("SameSite=Lax")]);
  }

  for (const headers of [SIBLING, { origin: SIBLING.origin }]) {
    expect(await statusOf(browser, { method: "POST", headers }, "/logout")).toBe(403);
  }
  expect(await statusOf(browser, { method: "POST", headers: { origin: url } })).toBe(200);
  const stolen = browser.copy();
  await send(browser, "/logout", { method: "POST" });
  expect([browser.cookieHeader, await statusOf(stolen)]).toEqual(["", 303]);

  const wrongKey = await serveProgram("python3", program, { ...connectedTo(server), TENURE_API_KEY: "wrong" });
  expect(await statusOf(new Client(wrongKey))).toBe(500);

  await logIn(browser);
  await server.close();
  expect([await statusOf(browser), browser.lastSetCookie]).toEqual([503, []]);
});
