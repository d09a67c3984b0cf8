import { expect, test } from "vitest";
import { AGENTS, chromiumForFile, open, see, seeDevices, seeHeading, submitSignIn } from "./support/browser.ts";
import { startSite } from "./support/site.ts";

const newBrowser = chromiumForFile();

/** Functions that came after Safari 16.4, Chrome 111 or Firefox 121. */
const TOO_NEW = [
  "URL.canParse",
  "URL.parse",
  "URLSearchParams.prototype.size",
  "AbortSignal.any",
  "Promise.withResolvers",
  "Promise.try",
  "Object.groupBy",
  "Map.groupBy",
  "Array.fromAsync",
  "Set.prototype.union",
  "Set.prototype.intersection",
  "Set.prototype.difference",
  "Iterator.prototype.map",
  "Iterator.prototype.filter",
  "Iterator.prototype.toArray",
  "Uint8Array.fromBase64",
  "RegExp.escape",
  "window.requestIdleCallback",
];

test("the web app works without the functions that the oldest supported browsers lack", async () => {
  const site = await startSite();
  const browser = await newBrowser({ userAgent: AGENTS.iPhone });
  await browser.addInitScript(TOO_NEW.map((name) => `delete ${name};`).join(""));

  const page = await open(browser, `${site.url}/activity`);
  expect(await page.evaluate("typeof URL.canParse")).toBe("undefined");
  await submitSignIn(page);
  await seeHeading(page, "Activity");

  await page.getByRole("link", { name: "Devices" }).click();
  await seeDevices(page, 1);
  await site.signInElsewhere();
  await seeDevices(page, 2);
  await site.operate("admin.sessions.revokeAll", { user: site.adaId });
  await see(page, "An administrator signed you out.");
});
