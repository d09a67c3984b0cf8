import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startProvider } from "@tenure/server/testing/oidc";
import { BUILT_COMMAND, scratchFolder, startServer } from "@tenure/testing";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { button, chromiumForFile, open, see, seeDevices, seeHeading } from "../browser/support/browser.ts";
import { startRecipe } from "./support/recipes.ts";

const newBrowser = chromiumForFile();

const GUIDE = readFileSync(new URL("../../../docs/guides/openid-connect.md", import.meta.url), "utf8");

/** The guide's `.env` behind the manual's nginx recipe. The provider is on 127.0.0.1, which is another site than localhost. */
async function followGuide(more: Record<string, string> = {}) {
  const { url, settings, received } = await startRecipe("nginx");
  const provider = await startProvider(settings.TENURE_PUBLIC_URL);
  onTestFinished(provider.close);

  const cwd = scratchFolder();
  writeFileSync(join(cwd, ".env"), /^```dotenv\n(.*?)^```/ms.exec(GUIDE)[1]);
  // The environment wins over the file, so these replace the guide's ports and its provider.
  const env = { ...settings, ...provider.settings, ...more };
  const server = await startServer(env, { cwd });
  onTestFinished(async () => void (await server.stop("SIGKILL")));

  const [node, main] = BUILT_COMMAND;
  return { url, provider, received, tenure: (args: string[]) => execFileSync(node, [main, ...args], { cwd, env }) };
}

const providerButton = (page: Page) => page.getByRole("link", { name: "Sign in with Google" });

async function signInAtProvider(page: Page, account = "ada") {
  await page.getByLabel("Account").fill(account);
  await button(page, "Continue").click();
}

test("a visitor signs in at the provider, lands on the page first asked for, and is signed out by the provider", async () => {
  const { url, provider, received, tenure } = await followGuide();
  const page = await open(await newBrowser(), `${url}/reports/a%20b?q=1&r=%26#top`);
  await providerButton(page).waitFor();
  expect(await page.getByLabel("Password").count()).toBe(0);
  await providerButton(page).click();
  await signInAtProvider(page);

  await seeHeading(page, "The application");
  expect(page.url()).toBe(`${url}/reports/a%20b?q=1&r=%26#top`);
  expect(received[0]).toMatchObject({
    url: "/reports/a%20b?q=1&r=%26",
    tenureHeaders: { "x-tenure-email": "ada@example.com" },
  });
  const { session } = (await (await page.request.get(`${url}/tenure/api/auth/sessions/current`)).json()).data;
  expect(Date.parse(session.expiresAt) - Date.parse(session.createdAt)).toBe(86_400_000);

  tenure(/^npx tenure (user promote .*)$/m.exec(GUIDE)[1].split(" "));
  await page.goto(`${url}/tenure/account`);
  await see(page, "Tenure admin");

  await page.goto(`${provider.url}/session/end`);
  await button(page, "Sign out").click();
  await seeHeading(page, "Signed out at the provider");
  await page.goto(`${url}/after`);
  await providerButton(page).waitFor();
  expect(received.map((request) => request.url)).not.toContain("/after");
});

test("a refused visitor tries another account, and a new sign-in replaces the session in the Strict cookie", async () => {
  // With no sid, only the cookie can tell Tenure which session to replace.
  const { url, provider } = await followGuide({ TENURE_PASSWORD_LOGIN: "on" });
  provider.idToken = { claims: { sid: undefined } };
  provider.accounts = { guest: { email: "guest@example.org" } };
  const browser = await newBrowser();

  const refused = await open(await newBrowser(), `${url}/tenure/`);
  await providerButton(refused).click();
  await signInAtProvider(refused, "guest");
  await see(refused, "guest@example.org is not allowed to sign in here");
  await refused.getByRole("link", { name: "Sign in again" }).click();
  await signInAtProvider(refused, "bob");
  await seeDevices(refused, 1);

  const page = await open(browser, `${url}/tenure/`);
  await page.getByLabel("Password").waitFor();
  await page.getByLabel("Keep me signed in").check();
  await providerButton(page).click();
  await signInAtProvider(page);
  await seeDevices(page, 1);
  const [first] = await browser.cookies(url);
  expect(first).toMatchObject({ name: "tenure_session", sameSite: "Strict" });
  expect(first.expires).toBeGreaterThan(Date.now() / 1000 + 3_600);

  await page.goto(`${url}/tenure/sign-in?again=1`);
  await seeHeading(page, "Confirm it’s you");
  await providerButton(page).click();
  await signInAtProvider(page);
  await seeDevices(page, 1);
  expect((await browser.cookies(url))[0].value).not.toBe(first.value);
});
