import type { BrowserContext, Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import {
  button,
  chromiumForFile,
  eventually,
  open,
  see,
  seeDevices,
  signIn,
  submitSignIn,
  work,
} from "./support/browser.ts";
import { ADA, type Site, startSite } from "./support/site.ts";

const newBrowser = chromiumForFile();

/** Chromium logs that this header has no effect outside a secure context. */
const IGNORED_ON_HTTP = /Cross-Origin-Opener-Policy/;

/** The first tab leads: it holds the stream before the next is opened. */
async function openTabs(browser: BrowserContext, site: Site, count: number) {
  const leader = await signIn(browser, site);
  await eventually(() => expect(site.gateway.openStreams()).toBe(1));
  const others: Page[] = [];
  while (others.length < count - 1) {
    const tab = await open(browser, site.url);
    await seeDevices(tab);
    others.push(tab);
  }
  return { leader, others, last: others.at(-1) ?? leader, all: [leader, ...others] };
}

/** Moves the server on to this many seconds before the expiry, and lets every tab find that out at once. */
async function skipTo(secondsLeft: number, site: Site, tab: Page) {
  const { session, serverTime } = await tab.evaluate(
    async () => (await (await fetch("/trpc/session.get")).json()).result.data,
  );
  await site.advance(Math.round((Date.parse(session.expiresAt) - Date.parse(serverTime)) / 1000) - secondsLeft);
  await site.signInElsewhere();
}

describe.for([
  ["with Web Locks", "localhost"],
  ["on plain http, without Web Locks", "tenure.test"],
])("%s", ([, host]) => {
  test("ten tabs make one stream and one renewal, and signing out in one signs out all", {
    timeout: 240_000,
  }, async () => {
    const site = await startSite({ host });
    const { all, last } = await openTabs(await newBrowser({}, IGNORED_ON_HTTP), site, 10);
    expect(await last.evaluate(() => "locks" in navigator)).toBe(host === "localhost");

    await skipTo(120, site, last);
    for (const tab of all) await seeDevices(tab, 2);
    await work(last);
    await skipTo(30, site, last);
    for (const tab of all) await see(tab, /^(5:00|4:\d\d) left/);
    expect(site.gateway.count("session.renew")).toBe(1);
    expect(site.gateway.openStreams()).toBe(1);
    // Without locks, a leader on a busy machine can be slow enough to be stood in for.
    if (host === "localhost") expect(site.gateway.count("session.watch")).toBe(1);

    await button(last, "Sign out").click();
    for (const tab of all) await see(tab, "You have signed out.");
    await eventually(() => expect(site.gateway.openStreams()).toBe(0));

    await submitSignIn(last);
    for (const tab of all) await seeDevices(tab);
  });

  test("when the tab that held the stream closes, another takes over", async () => {
    const site = await startSite({ host });
    const { leader, others } = await openTabs(await newBrowser({}, IGNORED_ON_HTTP), site, 3);
    await leader.close();
    await eventually(() =>
      expect([site.gateway.count("session.watch") > 1, site.gateway.openStreams()]).toEqual([true, 1]),
    );
    await site.signInElsewhere();
    for (const tab of others) await seeDevices(tab, 2);
  });

  test("when it freezes without a word, another takes over, and one stream is left after it thaws", async () => {
    const site = await startSite({ host });
    const browser = await newBrowser({}, IGNORED_ON_HTTP);
    const { leader, last } = await openTabs(browser, site, 2);
    const debug = await browser.newCDPSession(leader);
    await debug.send("Debugger.enable");
    await debug.send("Debugger.pause");

    await eventually(() => expect(site.gateway.count("session.watch")).toBe(2));
    await site.signInElsewhere();
    await seeDevices(last, 2);

    await debug.send("Debugger.resume");
    await seeDevices(leader, 2);
    await eventually(() => expect(site.gateway.openStreams()).toBe(1));
    await site.signInElsewhere();
    await seeDevices(leader, 3);
    await seeDevices(last, 3);
  });
});

test("a sign-in that the library knows nothing of leaves the tabs on the old stream signed in", async () => {
  const site = await startSite();
  const { all, last } = await openTabs(await newBrowser(), site, 3);
  await last.evaluate(
    (body) => fetch("/api/auth/login", { method: "POST", headers: { "content-type": "application/json" }, body }),
    JSON.stringify({ ...ADA, remember: true }),
  );
  for (const tab of all) await see(tab, "7 days left");
  await site.signInElsewhere();
  for (const tab of all) await seeDevices(tab, 2);
});

test("a renewal that is answered after another tab's sign-in does not bring the old cookie back", async () => {
  const site = await startSite();
  const { leader, last, all } = await openTabs(await newBrowser(), site, 2);
  await last.goto(`${site.url}/sign-in?again=1`);

  const renewal = site.gateway.hold("session.renew");
  await button(leader, "Extend").click();
  await renewal.arrived;
  await submitSignIn(last, { remember: true });
  await see(last, "7 days left");
  renewal.release();

  await leader.waitForTimeout(500);
  await site.signInElsewhere();
  for (const tab of all) await seeDevices(tab, 2);
  await see(leader, "7 days left");
  expect(await leader.getByRole("alert").count()).toBe(0);
});
