import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { scratchFolder } from "@tenure/testing";
import { type Browser, type BrowserContext, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, vi } from "vitest";
import { ADA, type Site } from "./site.ts";

export const AGENTS = {
  mac: "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/143.0.0.0 Safari/537.36",
  iPhone:
    "Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.0 Mobile/15E148 Safari/604.1",
  tablet: "Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/143.0.0.0 Safari/537.36",
  windows: "Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0",
};

function launchOptions(flags: string[] = []) {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error("Chromium is not on PATH: install it, or set CHROMIUM to its executable");
  return { executablePath, args: ["--host-resolver-rules=MAP *.test 127.0.0.1", ...flags] };
}

/** Fails the test if a page throws, breaks its content security policy, or asks a host that the test did not start. */
function supervise(context: BrowserContext, expected?: RegExp) {
  const faults: string[] = [];
  context.on("weberror", (error) => faults.push(String(error.error().stack)));
  context.on("console", (message) => {
    const isFault = message.type() === "error" && !message.text().startsWith("Failed to load resource");
    if (isFault && !expected?.test(message.text())) faults.push(message.text());
  });
  context.on("request", (request) => {
    if (!/^(localhost|127\.0\.0\.1|.+\.test)$/.test(new URL(request.url()).hostname)) faults.push(request.url());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return context;
}

/** One Chromium for the file. The function that it returns makes a browser with cookies and storage of its own. */
export function chromiumForFile() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch(launchOptions());
  });
  afterAll(() => browser.close());
  return async (options: BrowserContextOptions = {}, expectedError?: RegExp) =>
    supervise(await browser.newContext({ userAgent: AGENTS.mac, ...options }), expectedError);
}

/** A Chromium of its own, with a profile on disk. */
export async function openProfile(userAgent: string, flags?: string[]) {
  return supervise(await chromium.launchPersistentContext(scratchFolder(), { ...launchOptions(flags), userAgent }));
}

export async function open(context: BrowserContext, url: string) {
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

export async function submitSignIn(page: Page, { remember = false, password = ADA.password } = {}) {
  await page.getByLabel("Email").fill(ADA.email);
  await page.getByLabel("Password").fill(password);
  if (remember) await page.getByLabel("Keep me signed in").check();
  await button(page, "Sign in").click();
}

/** Opens a tab and signs Ada in. It ends on the devices page. */
export async function signIn(context: BrowserContext, site: Site, options: { remember?: boolean } = {}) {
  const page = await open(context, site.url);
  await submitSignIn(page, options);
  await seeDevices(page);
  return page;
}

export function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

export function see(page: Page, text: string | RegExp, timeout?: number) {
  return page.getByText(text).first().waitFor({ timeout });
}

export function seeDevices(page: Page, count?: number) {
  return see(page, count ? new RegExp(`^${count} active device`) : "This device");
}

export function seeHeading(page: Page, name: string) {
  return page.getByRole("heading", { name, exact: true }).waitFor();
}

export function eventually(assertion: () => unknown) {
  return vi.waitFor(assertion, { timeout: 30_000 });
}

/** Moves the mouse until the page has had to notice: it reports input once a second. */
export async function work(page: Page) {
  for (let step = 0; step < 7; step++) {
    await page.mouse.move(400 + step, 300);
    await page.waitForTimeout(200);
  }
}
