import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { button, chromiumForFile, see, seeHeading, signIn } from "./support/browser.ts";
import { startSite } from "./support/site.ts";

const newBrowser = chromiumForFile();
const GRACE = { externalId: "grace", name: "Grace Hopper" };

async function signInAsAdmin() {
  const site = await startSite({ settings: { TENURE_WEBHOOK_ALLOW_PRIVATE: "on" } });
  await site.operate("admin.users.setAdmin", { user: site.adaId, isAdmin: true });
  const signInGrace = () => site.operate("admin.sessions.create", { user: GRACE, transport: "token" });
  return { site, signInGrace, grace: await signInGrace(), page: await signIn(await newBrowser(), site) };
}

const seeRows = (page: Page, ...texts: RegExp[]) =>
  expect
    .poll(() => page.getByRole("listitem").allTextContents(), { timeout: 20_000 })
    .toEqual(texts.map((text) => expect.stringMatching(text)));

test("an admin disables and enables a user, and finds both in the logs", async () => {
  const { site, page, grace, signInGrace } = await signInAsAdmin();
  await page.goto(`${site.url}/admin/users/${grace.user.id}`);
  await button(page, "Disable").click();
  await button(page, "Disable user").click();
  await see(page, "Not signed in anywhere");
  await expect(signInGrace()).rejects.toThrow(/disabled/);
  await button(page, "Enable").click();
  await see(page, "Grace Hopper can sign in again.");
  await signInGrace();

  await page.getByRole("link", { name: "Logs" }).click();
  await page.getByLabel("Event").selectOption("Signed out");
  await seeRows(page, /by an administrator.*Grace Hopper/, /Signed out.*Ada Lovelace/);
  await page.getByLabel("User").fill("ada@example.com");
  await button(page, "Filter").click();
  await seeRows(page, /Ada Lovelace/);
  await page.goBack();
  await seeRows(page, /Grace Hopper/, /Ada Lovelace/);
  expect(await page.getByLabel("User").inputValue()).toBe("");

  await page.getByRole("link", { name: "Audit log" }).click();
  const toggled = [/enabled enabled.*Grace Hopper.*by Ada Lovelace/, /enabled disabled.*Grace Hopper/];
  await seeRows(page, ...toggled, /Admin rights changed.*Ada Lovelace.*by key:/);
  await page.getByLabel("Done by").fill("ada@example.com");
  await button(page, "Filter").click();
  await page.reload();
  await seeRows(page, ...toggled);
  await page.getByLabel("Action").selectOption("User deleted");
  await see(page, "No entries match");
  await page.getByLabel("Done to").fill("nobody@example.com");
  await button(page, "Filter").click();
  await see(page, "User not found");
});

test("signing everyone out waits for the typed words, and keeps the admin signed in", async () => {
  const { site, page, grace } = await signInAsAdmin();
  const isLive = async () => (await site.operate("admin.sessions.verify", { token: grace.tokens.token })).valid;
  await page.getByRole("link", { name: "Overview" }).click();
  await button(page, "Sign everyone out").click();
  await page.getByLabel("to confirm").fill("sign everyone");
  expect([await button(page, "End all sessions").isDisabled(), await isLive()]).toEqual([true, true]);
  await page.getByLabel("to confirm").fill("Sign everyone out");
  await button(page, "End all sessions").click();
  await see(page, "Everyone else was signed out.");
  expect(await isLive()).toBe(false);
  await page.reload();
  await seeHeading(page, "Overview");
});

test("an admin rotates a webhook's secret, and sees the new one once", async () => {
  const { site, page } = await signInAsAdmin();
  const { id, secret } = await site.operate("admin.webhooks.create", { url: `${site.url}/hook` });
  await page.goto(`${site.url}/admin/webhooks/${id}`);
  await button(page, "Rotate secret").click();
  await button(page, "Rotate").click();
  const rotated = await page.getByLabel("Signing secret", { exact: true }).inputValue();
  expect(rotated).toMatch(/^whsec_/);
  expect(rotated).not.toBe(secret);
  await button(page, "Done").click();
  expect(await page.content()).not.toContain(rotated);
});
