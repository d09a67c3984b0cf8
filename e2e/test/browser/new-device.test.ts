import { expect, test } from "vitest";
import { AGENTS, button, chromiumForFile, open, see, seeHeading, signIn, submitSignIn } from "./support/browser.ts";
import { startSite } from "./support/site.ts";

const newBrowser = chromiumForFile();

const CLOUDFLARE = { TENURE_LOCATION_HEADERS: "cloudflare" };
const PHONE = { "user-agent": AGENTS.iPhone, "cf-ipcountry": "CH", "cf-ipcity": "Basel" };
const STRANGER = { "user-agent": AGENTS.windows, "cf-ipcountry": "BR", "cf-ipcity": "<b>Santos</b>" };

const NOTICE = { name: /^Sign-in (on a new device|from a new country)$/ };

test("every open tab asks about a new device, and one answer closes the notice in all of them, for good", async () => {
  const site = await startSite({ settings: CLOUDFLARE });
  const browser = await newBrowser({ locale: "de-DE" });
  const devices = await signIn(browser, site);
  const activity = await open(browser, `${site.url}/activity`);
  await seeHeading(activity, "Activity");

  await site.signInElsewhere(PHONE);
  for (const tab of [devices, activity]) await tab.getByRole("region", NOTICE).getByText("Basel, Schweiz").waitFor();
  for (const tab of [devices, activity]) await tab.getByRole("listitem").getByText("Basel, Schweiz").waitFor();
  await button(activity, "It was me").click();
  for (const tab of [devices, activity]) await tab.getByRole("region", NOTICE).waitFor({ state: "detached" });

  // The next notice shows that the list has been read again, and the one that was answered does not come after it.
  await devices.reload();
  const { tokens } = await site.signInElsewhere({ ...PHONE, "cf-ipcountry": "FR", "cf-ipcity": "Lyon" });
  await see(devices, "Sign-in from a new country");
  await site.call("auth.signOut", {}, { authorization: `Bearer ${tokens.token}` });
  await devices.getByRole("region", NOTICE).waitFor({ state: "detached" });
  await see(devices, "2 active devices");
});

test("a sign-in that no page saw is asked about later, and denying it ends it and leads to a new password", async () => {
  const site = await startSite({ settings: { ...CLOUDFLARE, TENURE_FRESH_AGE: "10m" } });
  const browser = await newBrowser();
  await (await signIn(browser, site, { remember: true })).close();
  const { tokens } = await site.signInElsewhere(STRANGER);
  await site.advance(3_600);

  const page = await open(browser, site.url);
  await page.getByRole("region", NOTICE).getByText("Firefox on Windows · <b>Santos</b>, Brazil").waitFor();
  await button(page, "This wasn't me").click();
  // Signing in again makes the stranger's session the older one, which must not hide it.
  await button(page, "Sign in again").click();
  await submitSignIn(page);
  await button(page, "This wasn't me").click();
  await see(page, "Firefox on Windows was signed out");
  await expect(site.call("session.renew", {}, { authorization: `Bearer ${tokens.token}` })).rejects.toThrow("revoked");

  await button(page, "Change password").click();
  await page.getByLabel("Current password").waitFor();
});
