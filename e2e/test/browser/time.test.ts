import type { BrowserContext, Page } from "playwright-core";
import { expect, test } from "vitest";
import {
  button,
  chromiumForFile,
  eventually,
  open,
  see,
  seeDevices,
  seeHeading,
  signIn,
  work,
} from "./support/browser.ts";
import { type Site, startSite } from "./support/site.ts";

const newBrowser = chromiumForFile();

const DAY = 86_400;

async function browserWithClock(offset = 0) {
  const browser = await newBrowser();
  await browser.clock.install({ time: Date.now() + offset * 1000 });
  return browser;
}

/** Time passes for the server and for the browser, whose timers fire. No call falls between the two, and times out. */
function pass(seconds: number, site: Site, browser: BrowserContext) {
  return site.gateway.pausedFor(async () => {
    await site.advance(seconds);
    await browser.clock.fastForward(seconds * 1000);
  });
}

/** The wall clock moves on and no timer does, as under a closed lid. */
async function sleep(seconds: number, site: Site, page: Page) {
  await site.advance(seconds);
  await page.clock.setSystemTime((await page.evaluate(() => Date.now())) + seconds * 1000);
}

const dialogOf = (page: Page) => page.getByRole("alertdialog");

/** Resolves to a function that says whether a dialog has opened since, however briefly. */
async function noteDialogs(page: Page) {
  await page.evaluate(() => {
    const note = () => document.querySelector("dialog") && Object.assign(window, { sawDialog: true });
    new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
  });
  return () => page.evaluate(() => "sawDialog" in window);
}

test.for([0, -5, 7])("someone at work is renewed once and never asked, with the clock %i hours off", async (hours) => {
  const site = await startSite();
  const browser = await browserWithClock(hours * 3_600);
  const page = await signIn(browser, site);
  const sawDialog = await noteDialogs(page);
  await see(page, /^(5:00|4:\d\d) left/);

  await pass(180, site, browser);
  await work(page);
  await pass(60, site, browser);
  await see(page, /^0:\d\d left/);
  await pass(30, site, browser);
  await see(page, /^(5:00|4:\d\d) left/);

  await page.waitForTimeout(2_000);
  expect(site.gateway.count("session.renew")).toBe(1);
  expect(site.gateway.count("session.get")).toBeLessThan(20);
  expect(await sawDialog()).toBe(false);
});

test("someone idle gets a countdown, and can stay, sign out or let it run out", async () => {
  const site = await startSite();
  const browser = await browserWithClock();
  const page = await signIn(browser, site);

  await pass(240, site, browser);
  await dialogOf(page)
    .getByText(/^0:\d\d$/)
    .waitFor();
  await work(page);
  await button(page, "Stay signed in").click();
  await see(page, /^(5:00|4:\d\d) left/);
  expect(await dialogOf(page).count()).toBe(0);

  await pass(240, site, browser);
  await dialogOf(page).getByRole("button", { name: "Sign out" }).click();
  await see(page, "You have signed out.");
  await page.close();

  const again = await signIn(browser, site);
  await pass(300, site, browser);
  await see(again, "Your session expired.");
  expect(site.gateway.count("session.renew")).toBe(1);
});

test("Extend renews, and at the absolute lifetime the page says that nothing more can", async () => {
  const site = await startSite({ settings: { TENURE_MAX_LIFETIME: "400" } });
  const browser = await browserWithClock();
  const page = await signIn(browser, site);
  await pass(120, site, browser);
  await button(page, "Extend").click();
  await see(page, "Cannot be extended");

  await pass(200, site, browser);
  await work(page);
  await pass(20, site, browser);
  await seeHeading(page, "Your session is ending");
  await button(page, "Keep working").click();
  await pass(60, site, browser);
  await see(page, "Your session expired.");
  expect(site.gateway.count("session.renew")).toBe(1);
});

test("when renewal keeps failing, someone at work is warned after all", async () => {
  const site = await startSite();
  const browser = await browserWithClock();
  const page = await signIn(browser, site);
  site.gateway.fail("session.renew", 503);
  await pass(180, site, browser);
  await work(page);
  await pass(80, site, browser);
  await seeHeading(page, "Are you still there?");
  expect(site.gateway.count("session.renew")).toBeGreaterThanOrEqual(2);
});

test("after sleeping past the expiry, the page asks the server before it shows anything", async () => {
  const site = await startSite();
  site.gateway.fail("session.watch", "drop");
  const page = await signIn(await browserWithClock(), site);
  const sawDialog = await noteDialogs(page);

  const answer = site.gateway.hold("session.get");
  await sleep(3_600, site, page);
  await answer.arrived;
  await page.getByText("This device").waitFor({ state: "hidden" });
  expect(page.url()).toBe(`${site.url}/`);
  answer.release();
  await see(page, "Your session expired.");
  expect(await sawDialog()).toBe(false);
});

test("a clock that is set forward past the expiry signs nobody out, and loses nothing typed", async () => {
  const site = await startSite();
  const browser = await browserWithClock();
  await signIn(browser, site);
  const page = await open(browser, `${site.url}/account`);
  await page.getByLabel("New password").fill("half a thought");

  const checks = site.gateway.count("session.get");
  await page.clock.setSystemTime(Date.now() + DAY * 1000);
  await eventually(() => expect(site.gateway.count("session.get")).toBeGreaterThan(checks));
  await see(page, /^[34]:\d\d left/);
  expect(await page.getByLabel("New password").inputValue()).toBe("half a thought");
});

test("a session of 90 days overflows no timer", async () => {
  const site = await startSite({ settings: { TENURE_SESSION_TTL: "90d", TENURE_MAX_LIFETIME: "365d" } });
  const page = await signIn(await newBrowser(), site, { remember: true });
  await see(page, "90 days left");
  await page.waitForTimeout(2_000);
  expect(site.gateway.count("session.get")).toBeLessThan(6);
  expect(site.gateway.count("session.renew")).toBe(0);
});

test("a remembered session is renewed by a visit, once a day", async () => {
  const site = await startSite();
  const page = await signIn(await newBrowser(), site, { remember: true });
  const visitAfter = async (seconds: number) => {
    await page.goto("about:blank");
    await site.advance(seconds);
    await page.goto(site.url);
    await seeDevices(page);
  };

  await visitAfter(DAY * 0.9);
  await see(page, "6 days left");
  expect(site.gateway.count("session.renew")).toBe(0);
  await visitAfter(DAY * 0.2);
  await see(page, "7 days left");
  await visitAfter(3_600);
  expect(site.gateway.count("session.renew")).toBe(1);
});

test.for(["a stream", "a poll"])("%s never extends the session", async (kind) => {
  const site = await startSite();
  if (kind === "a poll") site.gateway.fail("session.watch", "drop");
  const browser = await browserWithClock();
  const page = await signIn(browser, site);
  for (let step = 0; step < 10; step++) {
    await pass(30, site, browser);
    await page.waitForTimeout(100);
  }
  await see(page, "Your session expired.");
  expect(site.gateway.count("session.renew")).toBe(0);
});

test("with no stream, a revoke is found by the 30 s poll", async () => {
  const site = await startSite();
  site.gateway.fail("session.watch", "drop");
  const browser = await browserWithClock();
  const page = await signIn(browser, site);
  await site.operate("admin.sessions.revokeAll", { user: site.adaId });
  await pass(30, site, browser);
  await see(page, "An administrator signed you out.", 15_000);
});

test.for([429, 503, "drop"] as const)(
  "a check that gets %s leaves the user signed in, and backs off",
  async (fault) => {
    const site = await startSite();
    const page = await signIn(await newBrowser(), site);
    await eventually(() => expect(site.gateway.openStreams()).toBe(1));
    site.gateway.fail("*", fault);
    site.gateway.cutStreams();
    await see(page, "You are still signed in");

    // The third retry cannot come before 5 s.
    const checks = site.gateway.count("session.get");
    await page.waitForTimeout(4_500);
    await eventually(() => expect(site.gateway.count("session.get")).toBeGreaterThan(checks));
    expect(site.gateway.count("session.get") - checks).toBeLessThanOrEqual(4);
    await seeDevices(page);

    site.gateway.mend();
    await page.getByText("You are still signed in").waitFor({ state: "detached" });
    await eventually(() => expect(site.gateway.openStreams()).toBe(1));
  },
);

test("offline past the expiry is not called signed out until the server says so", async () => {
  const site = await startSite();
  const browser = await browserWithClock();
  const page = await signIn(browser, site);
  await browser.setOffline(true);
  site.gateway.cutStreams();
  await pass(600, site, browser);
  await see(page, "You are still signed in");
  await seeDevices(page);
  await browser.setOffline(false);
  await see(page, "Your session expired.");
});
