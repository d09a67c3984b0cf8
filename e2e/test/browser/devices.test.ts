import { DATABASES } from "@tenure/testing";
import { expect, test } from "vitest";
import {
  AGENTS,
  button,
  chromiumForFile,
  open,
  openProfile,
  see,
  seeDevices,
  seeHeading,
  signIn,
  submitSignIn,
} from "./support/browser.ts";
import { ADA, startSite } from "./support/site.ts";

const newBrowser = chromiumForFile();

test.for(DATABASES)(
  "on %s, two profiles see each other, one signs the other out, and a restart keeps the first",
  async (database) => {
    const site = await startSite({ database });
    const laptop = await signIn(await openProfile(AGENTS.mac), site);
    const phone = await signIn(await openProfile(AGENTS.iPhone), site);
    await seeDevices(laptop, 2);
    await seeDevices(phone, 2);
    expect(await laptop.locator(".tenure-device .tenure-name").allTextContents()).toEqual([
      "Chrome on macOS This device",
      "Safari on iOS ",
    ]);
    expect(await phone.locator(".tenure-device .tenure-name").allTextContents()).toEqual([
      "Safari on iOS This device",
      "Chrome on macOS ",
    ]);

    await expect.poll(site.gateway.openStreams, { timeout: 20_000 }).toBe(2);
    await phone.evaluate(() => Object.assign(window, { isSameLoad: true }));
    await button(laptop, "Sign out Safari on iOS").click();
    // Well short of the 30 s poll.
    await see(phone, "You were signed out from another device.", 10_000);
    expect(await phone.evaluate(() => "isSameLoad" in window)).toBe(true);
    expect(await phone.evaluate(async () => (await fetch("/api/v1/session")).status)).toBe(401);
    await seeDevices(laptop, 1);

    // With the laptop's stream still open.
    expect(await site.stop()).toBe(0);
    await see(laptop, "You are still signed in");
    await site.startAgain();
    await site.signInElsewhere();
    await seeDevices(laptop, 2);
    await laptop.reload();
    await seeDevices(laptop, 2);
  },
);

test("all other devices are signed out only after a confirmation", async () => {
  const site = await startSite();
  const page = await signIn(await newBrowser(), site);
  await site.signInElsewhere();
  await site.signInElsewhere();
  await seeDevices(page, 3);

  await button(page, "Sign out all others").click();
  await button(page, "Cancel").click();
  expect(site.gateway.count("session.revokeAll")).toBe(0);
  await button(page, "Sign out all others").click();
  await button(page, "Sign them out").click();
  await seeDevices(page, 1);
});

test("where a recent sign-in is required, the page asks for one and comes back", async () => {
  const site = await startSite({ settings: { TENURE_FRESH_AGE: "60" } });
  const page = await signIn(await newBrowser(), site);
  await site.advance(90);
  await site.signInElsewhere({ "user-agent": AGENTS.windows });

  await button(page, "Sign out Firefox on Windows").click();
  await button(page, "Sign in again").click();
  await seeHeading(page, "Confirm it’s you");
  await submitSignIn(page);
  await button(page, "Sign out Firefox on Windows").click();
  await seeDevices(page, 1);
});

test("a password change keeps this browser's tabs signed in, and tells the other device why it is not", async () => {
  const site = await startSite();
  const other = await signIn(await newBrowser(), site);
  const browser = await newBrowser();
  const firstTab = await signIn(browser, site);
  const page = await open(browser, `${site.url}/account`);

  await page.getByLabel("Current password").fill("not the password");
  await page.getByLabel("New password").fill("another unguessable phrase");
  await button(page, "Change password").click();
  await see(page, "Current password is wrong.");

  // The stream reports the old session's end long before the new cookie comes.
  const answer = site.gateway.hold("auth.changePassword");
  await page.getByLabel("Current password").fill(ADA.password);
  await button(page, "Change password").click();
  await see(other, "your password was changed");
  await page.waitForTimeout(1_500);
  expect(firstTab.url()).toBe(`${site.url}/`);
  answer.release();

  await see(page, "Password changed. 1 other device was signed out.");
  expect(await page.getByLabel("New password").inputValue()).toBe("");
  await seeDevices(firstTab, 1);
});

test("the activity page marks a new device as it signs in", async () => {
  const site = await startSite();
  const page = await signIn(await newBrowser(), site);
  await page.getByRole("link", { name: "Activity" }).click();
  await see(page, "Chrome on macOS");
  await site.signInElsewhere({ "user-agent": AGENTS.windows });
  await see(page, "Firefox on Windows");
  expect(await page.getByRole("listitem").first().textContent()).toMatch(/Signed in New device.*Firefox on Windows/);
});
