import { expect, test } from "vitest";
import { button, chromiumForFile, open, see, seeDevices, seeHeading, submitSignIn } from "./support/browser.ts";
import { listen } from "./support/gateway.ts";
import { type Site, startSite } from "./support/site.ts";

const newBrowser = chromiumForFile();
const GRACE = { externalId: "grace", name: "Grace Hopper" };

/** Tenure beside an application whose sign-in page sends each visitor to `next`, with a session if `signIn` gives one. */
async function startWithApplication(signIn: (site: Site) => Promise<{ setCookie: string[] }>) {
  const visits: (string | null)[] = [];
  const port = await listen(async ({ url = "" }, reply) => {
    if (!url.startsWith("/login")) return void reply.writeHead(404).end();
    const next = new URL(url, site.url).searchParams.get("next");
    visits.push(next);
    if (!next) return void reply.writeHead(200, { "content-type": "text/html" }).end("<h1>Ledger's login</h1>");
    reply.writeHead(302, { location: next, "set-cookie": (await signIn(site)).setCookie }).end();
  });
  const settings = { TENURE_APP_NAME: "<Ledger>", TENURE_SIGN_IN_URL: `http://localhost:${port}/login` };
  const site: Site = await startSite({ settings });
  return { site, visits };
}

test("the pages carry the application's name, and send a signed-out visitor through its sign-in page", async () => {
  const { site, visits } = await startWithApplication((site) => site.operate("admin.sessions.create", { user: GRACE }));
  const page = await open(await newBrowser(), `${site.url}/activity?a=1&b=2`);
  await seeHeading(page, "Activity");
  await expect.poll(() => page.title()).toBe("Activity · <Ledger>");
  expect(await page.locator("body").innerText()).toMatch(/^(?!.*Tenure).*<Ledger>/s);

  await button(page, "Sign out").click();
  await seeHeading(page, "Ledger's login");
  expect(visits).toEqual([`${site.url}/activity?a=1&b=2`, null]);
});

test("a sign-in page that gives no session causes no loop, and an admin can still use Tenure's own", async () => {
  const { site, visits } = await startWithApplication(async () => ({ setCookie: [] }));
  const page = await open(await newBrowser(), site.url);
  await seeHeading(page, "You are not signed in");
  expect(visits).toHaveLength(2);

  await page.goto(`${site.url}/sign-in`);
  await submitSignIn(page);
  await seeDevices(page);
  expect(visits).toHaveLength(2);
});

test("staff are told whom they act as, and the user sees the impersonation among their devices", async () => {
  const site = await startSite();
  async function enter(rest: object) {
    const { setCookie } = await site.operate("admin.sessions.create", { user: GRACE, ...rest });
    const [, name = "", value = ""] = /^([^=]+)=([^;]+)/.exec(setCookie[0]) ?? [];
    const browser = await newBrowser();
    await browser.addCookies([{ name, value, url: site.url }]);
    return open(browser, site.url);
  }
  const grace = await enter({});
  const staff = await enter({ actor: { id: "staff-7", name: "Support" } });
  await see(staff, "You are acting as Grace Hopper.");
  await see(grace, "Impersonation by Support");
  expect(await grace.getByText("You are acting as").count()).toBe(0);

  await button(staff, "Stop impersonating").click();
  await seeHeading(staff, "Sign in");
  await seeDevices(grace, 1);
});
