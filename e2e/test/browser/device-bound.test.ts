import { tenure } from "@tenure/adapters/express";
import express from "express";
import type { BrowserContext, Page } from "playwright-core";
import { expect, test } from "vitest";
import { AGENTS, eventually, open, openProfile, see, submitSignIn } from "./support/browser.ts";
import { listen } from "./support/gateway.ts";
import { forward, listenSecurely, makeCertificate } from "./support/https.ts";
import { API_KEY, startSite } from "./support/site.ts";

const certificate = makeCertificate();

/** A test machine has no hardware to keep a key in, and a test signs more often than Chromium's quota allows. */
const DBSC_FLAG =
  "--enable-features=DeviceBoundSessions:RefreshQuota/false,EnableBoundSessionCredentialsSoftwareKeysForManualTesting";

/** An application with its own login. `/link` is a page of another site, such as a mailbox or an OAuth provider. */
function application(url: string) {
  const auth = tenure({ url, apiKey: API_KEY });
  return express()
    .get("/link", (req, res) => void res.send(`<a href="${req.query.to}">Follow</a>`))
    .get("/callback", async (req, res) => {
      await auth.signIn(req, res, { user: { externalId: "ada", name: "Ada" } });
      res.redirect("/me");
    })
    .get("/me", auth.required, (req, res) => void res.json({ bound: req.tenure?.session.deviceBound }));
}

/** Tenure behind https at `app.test`, in a real Chromium. With a base path, the rest of the origin is the application's. */
async function startBoundSite({ basePath = "", proofTtl = "10m" } = {}) {
  const port = await listenSecurely(certificate, (request, reply) =>
    forward(request, reply, request.url?.startsWith(`${basePath}/`) ? site.gateway.port : appPort),
  );
  const origin = `https://app.test:${port}`;
  const settings = { TENURE_PUBLIC_URL: origin + basePath, TENURE_DBSC: "on", TENURE_DBSC_TTL: proofTtl };
  const site = await startSite({ basePath, settings });
  const appPort = await listen(application(site.url));
  const browser = await openProfile(AGENTS.mac, [DBSC_FLAG, certificate.trustFlag]);

  async function followLink(path: string) {
    const page = await open(browser, `https://other.test:${port}/link?to=${origin}${path}`);
    await page.getByText("Follow").click();
    await page.waitForURL(`${origin}/me`);
    return page;
  }
  return { site, origin, browser, followLink, appUrl: `http://127.0.0.1:${appPort}` };
}

const PROOF = /^__Host-tenure_proof_/;

function untilProofs(browser: BrowserContext, count = 1) {
  return eventually(async () =>
    expect((await browser.cookies()).filter(({ name }) => PROOF.test(name))).toHaveLength(count),
  );
}

/** Another client with a copy of all the browser's cookies. It keeps every cookie that it is given. */
async function steal(browser: BrowserContext) {
  const jar = new Map((await browser.cookies()).map(({ name, value }) => [name, value]));
  return async (url: string, method = "GET") => {
    const cookie = Array.from(jar, ([name, value]) => `${name}=${value}`).join("; ");
    const response = await fetch(url, { method, headers: { cookie } });
    for (const [name, value] of response.headers.getSetCookie().map((text) => text.split(/[=;]/))) jar.set(name, value);
    return { status: response.status, text: await response.text() };
  };
}

const statusOf = (page: Page, path: string) => page.evaluate(async (url) => (await fetch(url)).status, path);

test("a copy of the cookies stops with its proof, though the thief renews, and the browser stays signed in", async () => {
  const { site, origin, browser } = await startBoundSite({ proofTtl: "10s" });
  const page = await open(browser, origin);
  await submitSignIn(page);
  await untilProofs(browser);
  const thief = await steal(browser);
  const renew = () => thief(`${site.url}/api/auth/renew`, "POST");
  expect((await renew()).status).toBe(200);
  await see(page, "Device-bound");

  await expect.poll(async () => (await renew()).status, { interval: 500, timeout: 30_000 }).toBe(401);
  expect((await thief(`${site.url}/api/auth/verify`)).text).toContain("BINDING_MISMATCH");
  // The page's stream was closed after one proof lifetime, and it has opened another.
  await eventually(() => expect(site.gateway.count("session.watch")).toBeGreaterThan(1));
  await site.signInElsewhere();
  await see(page, "2 active devices");
});

test("the same holds through the Express adapter, for a sign-in that comes from another site", async () => {
  const { site, browser, followLink, appUrl } = await startBoundSite({ basePath: "/tenure", proofTtl: "10s" });
  const page = await followLink("/callback");
  await untilProofs(browser);
  const thief = await steal(browser);
  expect(await thief(`${appUrl}/me`)).toEqual({ status: 200, text: '{"bound":true}' });

  async function renewAndVisit() {
    await thief(`${site.url}/api/auth/renew`, "POST");
    return (await thief(`${appUrl}/me`)).status;
  }
  await expect.poll(renewAndVisit, { interval: 500, timeout: 30_000 }).toBe(401);
  await page.reload();
  await see(page, '{"bound":true}');
});

test("the owner stays signed in through a long sleep, ten tabs, an outage and a second sign-in", async () => {
  const { site, origin, browser, followLink } = await startBoundSite({ basePath: "/tenure" });
  const page = await followLink("/callback");
  await untilProofs(browser);
  /** The browser's own clock cannot be moved, so its proof cookie is removed as time would remove it. */
  async function sleep() {
    await site.advance(3_600);
    await browser.clearCookies({ name: PROOF });
  }

  await sleep();
  await see(await followLink("/me"), '{"bound":true}');

  const tabs = await Promise.all(Array.from({ length: 10 }, () => open(browser, `${origin}/me`)));
  await sleep();
  expect(await Promise.all(tabs.map((tab) => statusOf(tab, "/me")))).toEqual(tabs.map(() => 200));

  // Only the browser's refresh fails, so the application's check reaches Tenure with no proof.
  await sleep();
  site.gateway.fail("refresh", 503);
  expect([await statusOf(page, "/me"), await statusOf(page, "/tenure/api/auth/session")]).toEqual([503, 503]);
  site.gateway.mend();
  await expect.poll(() => statusOf(page, "/me"), { interval: 500, timeout: 60_000 }).toBe(200);

  // Without its cookie the first session is not replaced, so the browser goes on refreshing both bindings.
  await browser.clearCookies({ name: "__Host-tenure_session" });
  await followLink("/callback");
  await untilProofs(browser, 2);
  await sleep();
  await expect.poll(() => statusOf(page, "/me")).toBe(200);
});
