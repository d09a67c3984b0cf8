import { expect, test } from "vitest";
import { AGENTS, button, chromiumForFile, see, seeHeading, signIn } from "./support/browser.ts";
import { listen } from "./support/gateway.ts";
import { startSite } from "./support/site.ts";

const newBrowser = chromiumForFile();

async function signInAsAdmin(path: string) {
  const site = await startSite({ settings: { TENURE_WEBHOOK_ALLOW_PRIVATE: "on" } });
  await site.operate("admin.users.setAdmin", { user: site.adaId, isAdmin: true });
  const page = await signIn(await newBrowser(), site);
  await page.getByRole("link", { name: path }).click();
  return { site, page };
}

test("someone who is no admin is offered no admin page", async () => {
  const site = await startSite();
  const page = await signIn(await newBrowser(), site);
  expect(await page.getByRole("navigation").getByRole("link").allTextContents()).toEqual([
    "Devices",
    "Activity",
    "Account",
  ]);
  await page.goto(`${site.url}/admin/users`);
  await see(page, "This page is for admins");
});

test("the overview counts what is there", async () => {
  const { site, page } = await signInAsAdmin("Overview");
  await site.signInElsewhere({ "user-agent": AGENTS.iPhone });
  await see(page, "Phone");
  expect((await page.getByRole("definition").allTextContents()).slice(0, 2)).toEqual(["2", "1"]);
  expect(await page.locator(".days li").count()).toBe(14);
});

test("an admin pages through users, finds one, ends their sessions and deletes them", async () => {
  const { site, page } = await signInAsAdmin("Users");
  const create = (user: object, userAgent?: string) => site.operate("admin.sessions.create", { user, userAgent });
  for (let index = 0; index < 50; index++) await create({ externalId: `user-${index}` });
  const grace = { externalId: "grace", name: "Grace Hopper", email: "grace@example.com" };
  for (const userAgent of [AGENTS.windows, AGENTS.iPhone]) await create(grace, userAgent);

  await page.reload();
  await button(page, "Show more").click();
  await expect.poll(() => page.getByRole("listitem").count(), { timeout: 20_000 }).toBe(52);
  await page.getByLabel("Search users").fill("grace@");
  await expect.poll(() => page.getByRole("listitem").count(), { timeout: 20_000 }).toBe(1);
  await page.getByRole("link", { name: /Grace Hopper/ }).click();

  await button(page, "Sign out Firefox on Windows").click();
  await see(page, "Signed out by an administrator");
  await button(page, "Sign out everywhere").click();
  await page.getByRole("alertdialog").getByRole("button", { name: "Sign out everywhere" }).click();
  await see(page, "Not signed in anywhere");

  await button(page, "Delete").click();
  await button(page, "Delete user").click();
  await seeHeading(page, "Users");
  await page.getByLabel("Search users").fill("grace@");
  await see(page, "Nobody matches that search");
});

test("an admin adds a webhook, tests it, sends a delivery again and deletes it", async () => {
  const { site, page } = await signInAsAdmin("Webhooks");
  const ids: unknown[] = [];
  const port = await listen(({ headers }, reply) => {
    ids.push(headers["webhook-id"]);
    reply.end();
  });

  await button(page, "Add endpoint").click();
  await page.getByLabel("URL").fill(`ftp://127.0.0.1:${port}/`);
  await button(page, "Add endpoint").click();
  await see(page, "URL must be an http or https URL.");
  await page.getByLabel("URL").fill(`http://127.0.0.1:${port}/hook`);
  await button(page, "Add endpoint").click();
  expect(await page.getByLabel("Signing secret").inputValue()).toMatch(/^whsec_/);

  await page.getByRole("link", { name: /\/hook/ }).click();
  await button(page, "Send a test").click();
  await see(page, "The test was delivered: HTTP 200");
  await site.signInElsewhere();
  await page.getByText("Delivered", { exact: true }).waitFor();
  await page.getByRole("button", { name: /^Resend session.created/ }).click();
  await expect.poll(() => ids.length, { timeout: 20_000 }).toBe(3);
  expect(ids[2]).toBe(ids[1]);

  await button(page, "Delete").click();
  await button(page, "Delete endpoint").click();
  await see(page, "No endpoints yet");
});
