import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "vitest";
import { button, chromiumForFile, open, see, seeDevices } from "./support/browser.ts";
import { controlsTour } from "./support/controls-tour.ts";
import { ADA, startSite } from "./support/site.ts";
import { TOUR_SETTINGS, tour } from "./support/tour.ts";

const newBrowser = chromiumForFile();

const TOURS = { "the everyday pages": tour, "the security controls": controlsTour };

const LOOKS = [
  ["light", 1280],
  ["dark", 1280],
  ["light", 360],
  ["dark", 360],
] as const;

test.for(Object.entries(TOURS).flatMap(([pages, visit]) => LOOKS.map((look) => [pages, ...look, visit] as const)))(
  "on %s in the %s theme at %i px, axe finds nothing and no page scrolls sideways",
  { timeout: 300_000 },
  async ([, colorScheme, width, visit]) => {
    const site = await startSite({ settings: TOUR_SETTINGS });
    const browser = await newBrowser({ colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });
    const findings: string[] = [];

    await visit(browser, site, async (name, page) => {
      // The app has no frames, so axe need not open a second page to gather their results.
      const { violations, passes } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect(passes.length).toBeGreaterThan(0);
      for (const { id, nodes } of violations) findings.push(`${name}: ${id} at ${nodes.map(({ target }) => target)}`);
      if ((await page.evaluate(() => document.documentElement.scrollWidth)) > width) findings.push(`${name}: too wide`);
    });

    expect(findings).toEqual([]);
  },
);

test("the keyboard alone signs in and signs the other devices out, and the focus is never lost", async () => {
  const site = await startSite();
  await site.signInElsewhere();
  const page = await open(await newBrowser(), site.url);
  const focused = () => page.evaluate(() => document.activeElement?.textContent);

  await page.getByLabel("Email").waitFor();
  await page.keyboard.type(ADA.email);
  await page.keyboard.press("Tab");
  await page.keyboard.type(`${ADA.password}\n`);
  await seeDevices(page, 2);

  await page.keyboard.press("Tab");
  expect(await focused()).toBe("Skip to content");
  for (const key of ["Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  await button(page, "Cancel").waitFor();
  expect(await focused()).toBe("Cancel");
  await page.keyboard.press("Escape");
  expect(await focused()).toBe("Sign out all others");

  for (const key of ["Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  await see(page, "All other devices were signed out.");
  expect(await focused()).toBe("1 active device");
});
