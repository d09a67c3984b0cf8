import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { button, chromiumForFile, open, see, seeDevices, seeHeading, signIn, submitSignIn } from "./support/browser.ts";
import { listen } from "./support/gateway.ts";
import { startSite } from "./support/site.ts";

const newBrowser = chromiumForFile();

const HTML = { "content-type": "text/html" };

test("the sign-in page works with at most 150 KB of gzipped JavaScript", async () => {
  const site = await startSite();
  const page = await (await newBrowser()).newPage();
  const scripts: Promise<Buffer>[] = [];
  page.on("response", (response) => response.request().resourceType() === "script" && scripts.push(response.body()));
  await page.goto(site.url);
  await submitSignIn(page);
  await seeDevices(page);

  const size = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
  expect(size).toBeGreaterThan(0);
  expect(size).toBeLessThanOrEqual(150_000);
});

test("a new user signs up, in a form that a password manager can read", async () => {
  const site = await startSite();
  const page = await open(await newBrowser(), `${site.url}/account`);
  const purposes = () =>
    page.locator("form [autocomplete]").evaluateAll((all) => all.map((input) => input.getAttribute("autocomplete")));
  await seeHeading(page, "Sign in");
  expect(await purposes()).toEqual(["username", "current-password"]);

  await page.getByRole("link", { name: "Create an account" }).click();
  await page.getByLabel("Name").fill("<i>Grace</i>");
  expect(await purposes()).toEqual(["name", "username", "new-password"]);
  await page.getByLabel("Email").fill("ada@example.com");
  await page.getByLabel("Password").fill("a compiler of phrases");
  await button(page, "Create account").click();
  await see(page, "Email is already in use.");

  await page.getByLabel("Email").fill("grâce@exämple.com");
  await page.getByLabel("Keep me signed in").check();
  await button(page, "Create account").click();
  await seeHeading(page, "Account");
  await see(page, "<i>Grace</i>");
  await see(page, "7 days left");
});

test("under a base path, signing in returns to the page that was asked for", async () => {
  const site = await startSite({ basePath: "/tenure" });
  const page = await open(await newBrowser(), `${site.url}/activity?from=mail#top`);
  await submitSignIn(page);
  await seeHeading(page, "Activity");
  expect(page.url()).toBe(`${site.url}/activity?from=mail#top`);

  await page.goto(`${site.url}/sign-in?next=/tenure/healthz`);
  await page.waitForURL(`${site.url}/healthz`);
});

test("a raw `next` leads to an allowed origin, and any other origin is ignored", async () => {
  const app = `http://localhost:${await listen((_, reply) => reply.writeHead(200, HTML).end("The application"))}`;
  const site = await startSite({ settings: { TENURE_ALLOWED_ORIGINS: app } });
  const page = await open(await newBrowser(), `${site.url}/sign-in?remember=1&next=${app}/a?x=1&y=%2F`);
  await seeHeading(page, "Sign in");
  expect(await page.getByLabel("Keep me signed in").isChecked()).toBe(true);
  await submitSignIn(page);
  await page.waitForURL(`${app}/a?x=1&y=%2F`);

  await page.goto(`${site.url}/sign-in?next=${app.replace("localhost", "elsewhere.test")}/`);
  await seeDevices(page);
});

test("someone with a short session is asked before being sent where nothing will renew it", async () => {
  const site = await startSite();
  const page = await signIn(await newBrowser(), site);
  await page.goto(`${site.url}/sign-in?remember=1&next=/account`);
  await seeHeading(page, "Confirm it’s you");
  await submitSignIn(page);
  await seeHeading(page, "Account");
  await see(page, "7 days left");
});

test("a link from another site opens the app signed in, and heals for an application behind it", async () => {
  let links = "";
  let signInUrl = "";
  const cookiesSeen: boolean[] = [];
  const other = `http://other.test:${await listen((_, reply) => reply.writeHead(200, HTML).end(links))}`;
  const app = `http://localhost:${await listen(({ url, headers }, reply) => {
    if (url !== "/report") return void reply.writeHead(404).end();
    const hasCookie = headers.cookie?.includes("tenure_session=") ?? false;
    cookiesSeen.push(hasCookie);
    if (hasCookie) reply.writeHead(200, HTML).end("The report");
    else reply.writeHead(302, { location: `${signInUrl}?remember=1&next=${app}/report` }).end();
  })}`;
  const site = await startSite({ settings: { TENURE_ALLOWED_ORIGINS: app } });
  signInUrl = `${site.url}/sign-in`;
  links = `<a href="${site.url}/">Tenure</a> <a href="${app}/report">Report</a>`;
  const page = await signIn(await newBrowser(), site, { remember: true });

  await page.goto(other);
  await page.getByText("Tenure").click();
  await seeDevices(page);

  await page.goto(other);
  await page.getByText("Report").click();
  await see(page, "The report");
  expect(cookiesSeen).toEqual([false, true]);
});

test("an application that keeps sending a signed-in visitor back gets an explanation, not a loop", async () => {
  let location = "";
  let visits = 0;
  const app = `http://app.test:${await listen((_, reply) => {
    visits++;
    reply.writeHead(302, { location }).end();
  })}`;
  const site = await startSite({ settings: { TENURE_ALLOWED_ORIGINS: app } });
  location = `${site.url}/sign-in?next=${app}/`;
  const page = await open(await newBrowser(), location);
  await submitSignIn(page);
  await see(page, "keeps sending you back here");
  expect(visits).toBe(2);
});

test("a visitor who was away is told why the session ended", async () => {
  const site = await startSite();
  const browser = await newBrowser();
  await (await signIn(browser, site)).close();
  await site.operate("admin.sessions.revokeAll", { user: site.adaId });
  const page = await open(browser, site.url);
  await see(page, "An administrator signed you out.");

  await submitSignIn(page);
  await seeDevices(page);
  await page.close();
  // Ten minutes on, the browser has dropped the cookie, so the server cannot say.
  await browser.clearCookies();
  await browser.clock.install({ time: Date.now() + 600_000 });
  await see(await open(browser, site.url), "Your session expired.");
});

test("with sign-up closed, none is offered", async () => {
  const site = await startSite();
  await site.stop();
  await site.startAgain({ TENURE_SIGNUP: "off" });
  const page = await open(await newBrowser(), `${site.url}/sign-up`);
  await seeHeading(page, "Sign-up is closed");
  await page.getByRole("link", { name: "Sign in" }).click();
  await seeHeading(page, "Sign in");
  expect(await page.getByRole("link").count()).toBe(0);
});

test("another page cannot frame the app", async () => {
  const site = await startSite();
  const port = await listen((_, reply) =>
    reply.writeHead(200, HTML).end(`<iframe src="${site.url}/sign-in"></iframe>`),
  );
  const page = await open(await newBrowser({}, /frame-ancestors/), `http://localhost:${port}`);
  expect(page.frames()[1]?.url()).toMatch(/^chrome-error:/);
});
