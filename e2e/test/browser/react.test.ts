import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@tenure/testing";
import { build } from "vite";
import { beforeAll, expect, test } from "vitest";
import { button, chromiumForFile, eventually, open, see, seeDevices, submitSignIn } from "./support/browser.ts";
import { listen } from "./support/gateway.ts";
import { startSite } from "./support/site.ts";

const newBrowser = chromiumForFile();

const PAGE = '<!doctype html><script type="module" src="/app.js"></script>';
let script: Buffer;

beforeAll(async () => {
  const outDir = scratchFolder();
  await build({
    configFile: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"development"' },
    build: {
      outDir,
      rolldownOptions: {
        input: join(import.meta.dirname, "support/host-app.tsx"),
        output: { entryFileNames: "app.js" },
      },
    },
  });
  script = readFileSync(join(outDir, "app.js"));
});

/** Signs in from the host application's own link, and so ends back in it. */
async function openHostApp(query = "") {
  const port = await listen(({ url }, reply) => {
    reply.setHeader("content-security-policy", "default-src 'self'; connect-src *");
    reply.setHeader("content-type", url === "/app.js" ? "text/javascript" : "text/html");
    reply.end(url === "/app.js" ? script : PAGE);
  });
  const site = await startSite({ settings: { TENURE_ALLOWED_ORIGINS: `http://localhost:${port}` } });
  const page = await open(await newBrowser(), `http://localhost:${port}/?tenure=${site.url}${query}`);
  await page.getByRole("link", { name: "Sign in" }).click();
  await submitSignIn(page);
  await seeDevices(page);
  await eventually(() => expect(site.gateway.openStreams()).toBe(1));
  const expectTold = (told: unknown[]) => expect.poll(() => page.evaluate("told"), { timeout: 20_000 }).toEqual(told);
  return { site, page, expectTold };
}

test("useSessions resolves to the envelope, and takes a click as no argument at all", async () => {
  const { site, page, expectTold } = await openHostApp();
  for (let count = 0; count < 3; count++) await site.signInElsewhere();
  await see(page, '{"count":4,"isLoading":false,"error":null}');

  await button(page, "Revoke last").click();
  await seeDevices(page, 3);
  await button(page, "Revoke all").click();
  await seeDevices(page, 1);
  await button(page, "Revoke unknown").click();
  await expectTold([
    { success: true, data: { revoked: true }, message: "Session revoked successfully" },
    { success: true, data: { revokedCount: 2, keptCurrent: true }, message: "2 sessions revoked successfully" },
    { success: false, error: { code: "SESSION_NOT_FOUND", message: "Session not found" } },
  ]);

  site.gateway.fail("session.list", "drop");
  await button(page, "Refresh").click();
  await see(page, '{"count":1,"isLoading":false,"error":"The server cannot be reached"}');
  site.gateway.mend();
  await see(page, '{"count":1,"isLoading":false,"error":null}');
});

test("by default an idle page is warned once and then renewed once", async () => {
  const { site, expectTold } = await openHostApp();
  await site.advance(240);
  await site.signInElsewhere();
  await expectTold([{ warned: { canRenew: true } }]);
  await site.advance(30);
  await site.signInElsewhere();
  await expect.poll(() => site.gateway.count("session.renew"), { timeout: 20_000 }).toBe(1);
  await expectTold([{ warned: { canRenew: true } }]);
});

test('with "never" it is warned, left to expire, and told so once', async () => {
  const { site, page, expectTold } = await openHostApp("&never");
  await site.advance(270);
  await site.signInElsewhere();
  await expectTold([{ warned: { canRenew: true } }]);
  await site.advance(30);
  await see(page, "Your session expired.");
  await expectTold([{ warned: { canRenew: true } }, { expired: "expired" }]);
  expect(site.gateway.count("session.renew")).toBe(0);
});

test("the components are styled with no stylesheet under a strict policy, and take a theme", async () => {
  const { page } = await openHostApp();
  const badgeColour = () => page.getByText("This device").evaluate((badge) => getComputedStyle(badge).color);
  expect(await badgeColour()).toBe("rgb(12, 107, 85)");
  await page.evaluate(() => document.documentElement.style.setProperty("color-scheme", "dark"));
  expect(await badgeColour()).toBe("rgb(95, 208, 174)");
  await page.evaluate(() => document.documentElement.style.setProperty("--tenure-accent", "rgb(1, 2, 3)"));
  expect(await badgeColour()).toBe("rgb(1, 2, 3)");
});
