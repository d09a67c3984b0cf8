import { cpSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { behavesAsAnAdapter } from "@tenure/adapters/testing";
import { API_KEY, openTestServer, operator, type TestServer } from "@tenure/server/testing";
import { freePort } from "@tenure/testing";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { AGENTS, button, chromiumForFile, open, see, seeDevices } from "../browser/support/browser.ts";
import { ROOT, run } from "../package/install.ts";
import { addressSeenThrough, followGuide, keepRunning, logIn, QUIET, write } from "./guide.ts";

const DAY = 86_400;
const newBrowser = chromiumForFile();
let guide: Awaited<ReturnType<typeof followGuide>>;

async function start(settings: Record<string, string> = {}, port = guide.port) {
  const url = `http://localhost:${port}`;
  return keepRunning(guide.folder, `npx next start --hostname localhost --port ${port}`, url, settings);
}

// One build serves the whole file: the guide's application, with the routes that only tests need.
beforeAll(async () => {
  guide = await followGuide("nextjs");
  const { folder } = guide;
  cpSync(join(import.meta.dirname, "next-routes"), folder, { recursive: true });
  const script = readFileSync(join(ROOT, "packages/adapters/test/support/script.ts"), "utf8");
  write(join(folder, "script.ts"), `// @ts-nocheck\n${script}`);
  // The build must succeed with no URL and no key.
  renameSync(join(folder, ".env"), join(folder, "set-aside"));
  await run(folder, ["npx", "next", "build"], QUIET);
  renameSync(join(folder, "set-aside"), join(folder, ".env"));
}, 900_000);
afterAll(() => guide?.tenure.close());

describe("the guide's application", () => {
  let app: Awaited<ReturnType<typeof start>>;
  beforeAll(async () => {
    app = await start();
  });
  afterAll(() => app?.close());

  async function signedIn(userAgent = AGENTS.mac) {
    const page = await open(await newBrowser({ userAgent }), `${app.url}/account`);
    await logIn(page);
    await seeDevices(page);
    return page;
  }

  test("a page that was prefetched while signed out opens after sign-in, and its actions run", async () => {
    const page = await (await newBrowser()).newPage();
    const prefetch = page.waitForResponse(/\/account\?_rsc/);
    await page.goto(app.url);
    await prefetch;
    await page.evaluate("next.router.push('/login')");
    await logIn(page);
    await page.getByRole("link", { name: "Your account" }).click();
    await see(page, "Hello, ada@example.com");

    await page.getByLabel("New note").fill("Buy tea");
    await button(page, "Save").click();
    await see(page, "Your note: Buy tea");
    await button(page, "Sign out here").click();
    await expect.poll(() => page.context().cookies(), { timeout: 30_000 }).toEqual([]);
  });

  test("a revoke from another browser is shown in an open tab at once", async () => {
    const phone = await signedIn(AGENTS.iPhone);
    const laptop = await signedIn();
    await laptop.getByRole("listitem").filter({ hasText: "iOS" }).getByRole("button").click();
    await see(phone, "You were signed out");
    await phone.reload();
    expect(phone.url()).toBe(`${app.url}/login?next=%2Faccount`);
  });

  test.each(["/account", "/gap"])("a signed-out visitor gets nothing of %s, and runs no action there", async (path) => {
    for (const headers of [{ accept: "text/html" }, { rsc: "1" }]) {
      expect(await (await fetch(app.url + path, { headers })).text()).not.toContain("Your note");
    }
    const page = await signedIn();
    await page.goto(`${app.url}${path}?tab=1`);
    await seeDevices(page);
    // Keeps the tab from noticing by itself that it has no session.
    await page.route("**/tenure/**", (route) => route.abort());
    const cookies = await page.context().cookies();
    await page.context().clearCookies();
    await page.getByLabel("New note").fill("Must not be saved");
    await button(page, "Save").click();
    await page.waitForURL(`${app.url}/login?next=${encodeURIComponent(`${path}?tab=1`)}`);

    await page.unrouteAll();
    await page.context().addCookies(cookies);
    await page.goto(app.url + path);
    await see(page, "Your note: none");
  });

  test("a server component that tries to sign in is refused before anything changes", async () => {
    const page = await signedIn();
    await page.goto(`${app.url}/account/rendering`);
    await see(page, "signIn cannot set its cookie");
    expect((await page.request.get(`${app.url}/api/me`)).status()).toBe(200);
  });

  test("the rewrite passes on a client's own X-Forwarded-For, as the guide warns", async () => {
    expect(await addressSeenThrough(app.url, guide.folder)).toBe("203.0.113.9");
  });
});

describe("the proxy, with a Tenure whose clock moves", () => {
  let tenure: TestServer;
  let app: Awaited<ReturnType<typeof start>>;
  beforeAll(async () => {
    tenure = await openTestServer();
    app = await start({ TENURE_URL: tenure.url, TENURE_API_KEY: API_KEY });
  });
  afterAll(() => Promise.all([app?.close(), tenure.close()]));

  async function dueCookie() {
    const { setCookie } = await operator(tenure).sessions.create.mutate({ user: { externalId: "42" }, remember: true });
    tenure.clock.advance(DAY + 1);
    return setCookie[0].split(";")[0];
  }

  test.each(["/account", "/account/static", "/account/api"])("%s renews once, and is not cacheable", async (path) => {
    const { status, headers } = await fetch(app.url + path, { headers: { cookie: await dueCookie() } });
    expect([status, headers.get("cache-control")]).toEqual([200, "private, no-store"]);
    expect(headers.getSetCookie()).toEqual([expect.stringMatching(/^tenure_session=.*Max-Age=604800/)]);
  });

  test("a browser stays signed in for longer than one window", async () => {
    const page = await open(await newBrowser(), `${app.url}/account/static`);
    await logIn(page);
    await see(page, "Prerendered");
    for (let visit = 0; visit < 2; visit++) {
      tenure.clock.advance(5 * DAY);
      await page.reload();
      await see(page, "Prerendered");
    }
  });

  test("a redirect names no host, so it keeps the public one", async () => {
    const headers = { accept: "text/html", "x-forwarded-host": "app.example.com", "x-forwarded-proto": "https" };
    const reply = await fetch(`${app.url}/account?tab=1`, { headers, redirect: "manual" });
    expect(reply.headers.get("location")).toBe("/login?next=%2Faccount%3Ftab%3D1");
  });

  test("an outage is a 503 that clears no cookie", async () => {
    const cookie = await dueCookie();
    await tenure.close();
    const { status, headers } = await fetch(`${app.url}/account`, { headers: { cookie, accept: "text/html" } });
    expect([status, headers.getSetCookie()]).toEqual([503, []]);
  });
});

test("a sign-in in a server action is offered a device-bound cookie by the next page's proxy", async () => {
  const tenure = await openTestServer({ settings: { TENURE_PUBLIC_URL: "https://localhost", TENURE_DBSC: "on" } });
  const app = await start({ TENURE_URL: tenure.url, TENURE_API_KEY: API_KEY });
  onTestFinished(async () => void (await Promise.all([app.close(), tenure.close()])));
  const page = await open(await newBrowser(), `${app.url}/account/static`);

  const offered = page.waitForResponse((reply) => "secure-session-registration" in reply.headers());
  await logIn(page);
  expect((await offered).headers()["secure-session-registration"]).toMatch(/^\(ES256.*challenge="[^"]+"$/);
  await see(page, "Prerendered");
  await page.reload();
  expect((await page.context().cookies()).map(({ name }) => name)).toEqual(["__Host-tenure_session"]);
});

describe("its route handlers", () =>
  behavesAsAnAdapter({
    start: async (url, apiKey) => start({ GATE_URL: url, GATE_KEY: apiKey }, String(await freePort())),
    isNext: true,
  }));
