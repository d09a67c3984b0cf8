import { readFileSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "@tenure/testing";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { AGENTS, button, chromiumForFile, open, see, seeHeading } from "../browser/support/browser.ts";
import { ROOT } from "../package/install.ts";
import { addressSeenThrough, blocksOf, followGuide, keepRunning, logIn } from "./guide.ts";

const newBrowser = chromiumForFile();

describe.each(["express", "hono"])("the %s guide, followed in an empty folder", (name) => {
  let guide: Awaited<ReturnType<typeof followGuide>>;
  let app: Awaited<ReturnType<typeof keepRunning>>;
  beforeAll(async () => {
    guide = await followGuide(name);
    app = await keepRunning(guide.folder, guide.startApp, `${guide.url}/login`);
  }, 600_000);
  afterAll(() => Promise.all([app?.close(), guide?.tenure.close()]));

  test("gives sign-in, a protected page, a live device list and sign-out", async () => {
    const laptop = await open(await newBrowser(), `${guide.url}/me?tab=1`);
    await logIn(laptop);
    await see(laptop, "ada@example.com");
    expect(laptop.url()).toBe(`${guide.url}/me?tab=1`);
    await laptop.goto(guide.url);
    await see(laptop, "(this device)");

    const phone = await open(await newBrowser({ userAgent: AGENTS.iPhone }), `${guide.url}/login?next=//other.test`);
    await logIn(phone);
    await seeHeading(phone, "Your devices");
    await see(laptop, "on iOS");
    await button(laptop, "Revoke").click();
    await phone.getByLabel("Password").waitFor();

    await button(laptop, "Sign out").click();
    await laptop.getByLabel("Password").waitFor();
    expect(await laptop.context().cookies()).toEqual([]);
  });

  test("lets no client forge its address", async () => {
    expect(await addressSeenThrough(guide.url, guide.folder)).toMatch(/^(127\.0\.0\.1|::1)$/);
  });
});

test.each(["express", "nextjs"])("the %s example is the code of its guide", (name) => {
  const { files } = blocksOf(name);
  expect(files.length).toBeGreaterThan(1);
  for (const { path, code } of files) expect(readFileSync(join(ROOT, "examples", name, path), "utf8")).toBe(code);
});

test("one command starts an example and its Tenure", { timeout: 600_000 }, async () => {
  const ports = { PORT: String(await freePort()), TENURE_PORT: String(await freePort()) };
  const url = `http://localhost:${ports.PORT}`;
  const example = await keepRunning(ROOT, "node scripts/example.js express", `${url}/tenure/readyz`, ports);
  onTestFinished(example.close);
  const page = await open(await newBrowser(), url);
  await logIn(page);
  await see(page, "(this device)");
});
