import { readFile } from "node:fs/promises";
import jsQR from "jsqr";
import { URI } from "otpauth";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { button, chromiumForFile, open, see, seeDevices, seeHeading, signIn, submitSignIn } from "./support/browser.ts";
import { ADA, startSite } from "./support/site.ts";

const newBrowser = chromiumForFile();

/** Reads the QR code from the pixels on the screen, as a phone's camera would. */
async function scan(page: Page) {
  const picture = await page.getByRole("img", { name: /QR code/ }).screenshot();
  const { pixels, width, height } = await page.evaluate(async (base64) => {
    const image = new Image();
    image.src = `data:image/png;base64,${base64}`;
    await image.decode();
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas?.drawImage(image, 0, 0);
    return { pixels: Array.from(canvas?.getImageData(0, 0, width, height).data ?? []), width, height };
  }, picture.toString("base64"));
  return URI.parse(
    jsQR(Uint8ClampedArray.from(pixels), width, height, { inversionAttempts: "dontInvert" })?.data ?? "",
  );
}

test("a user scans the QR code, saves the recovery codes, signs in with each kind of code and turns it off", async () => {
  const site = await startSite({ basePath: "/tenure" });
  const browser = await newBrowser({ colorScheme: "dark", permissions: ["clipboard-read", "clipboard-write"] });
  const scripts = new Set<string>();
  browser.on("request", (request) => request.resourceType() === "script" && scripts.add(request.url()));
  const page = await signIn(browser, site);
  await page.getByRole("link", { name: "Account" }).click();
  await button(page, "Set up").click();
  await page.getByLabel("Your password").fill(ADA.password);
  const scriptsBefore = scripts.size;
  await button(page, "Continue").click();

  const app = await scan(page);
  expect(scripts.size, "the QR library is loaded only now").toBeGreaterThan(scriptsBefore);
  expect([app.label, app.secret.base32]).toEqual([ADA.email, await page.getByLabel("Setup key").inputValue()]);
  await page.getByLabel("Code", { exact: true }).fill(app.generate());
  await button(page, "Turn on").click();
  await see(page, "Two-step sign-in is on.");

  const codes = await page.getByLabel("Recovery codes").getByRole("listitem").allTextContents();
  expect(codes).toHaveLength(10);
  await button(page, "Copy").click();
  await see(page, "Copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(codes.join("\n"));
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Download").click()]);
  expect(await readFile(await download.path(), "utf8")).toContain(codes.join("\n"));
  await button(page, "I have saved them").click();
  await see(page, "Password, and a second factor");

  const phone = await open(await newBrowser(), `${site.url}/activity`);
  await submitSignIn(phone, { remember: true });
  const field = phone.locator("[autocomplete=one-time-code]:focus");
  await field.fill("12345");
  await button(phone, "Verify").click();
  await see(phone, "Code is wrong, or was already used.");
  await field.fill(app.generate({ timestamp: Date.now() + 30_000 }));
  await field.press("Enter");
  await seeHeading(phone, "Activity");
  await see(phone, "7 days left");

  const laptop = await open(await newBrowser(), site.url);
  await submitSignIn(laptop);
  await button(laptop, "Use a recovery code").click();
  await laptop.getByLabel("Recovery code").fill(codes[0] ?? "");
  await button(laptop, "Verify").click();
  await seeDevices(laptop, 3);

  await button(page, "Turn off").click();
  await page.getByLabel("Your password").fill(ADA.password);
  await button(page, "Use a recovery code").click();
  await page.getByLabel("Recovery code").fill(codes[1] ?? "");
  await button(page, "Turn off").click();
  await see(page, "Two-step sign-in is off.");
  await button(page, "Set up").waitFor();
});

test("an admin invites a user and later resets their password, and each link works once", async () => {
  const site = await startSite({ basePath: "/tenure" });
  await site.operate("admin.users.setAdmin", { user: site.adaId, isAdmin: true });
  const admin = await signIn(await newBrowser(), site);
  await admin.getByRole("link", { name: "Users" }).click();
  await button(admin, "Invite user").click();
  await admin.getByLabel("Email").fill(ADA.email);
  await button(admin, "Create invitation").click();
  await see(admin, "Email is already in use.");
  await admin.getByLabel("Email").fill("grace@example.com");
  await button(admin, "Create invitation").click();
  const invitation = await admin.getByLabel("Link").inputValue();

  const page = await open(await newBrowser(), invitation);
  async function setPassword(password: string) {
    await page.getByLabel("New password").fill(password);
    await button(page, "Set password").click();
  }
  await see(page, "for grace@example.com");
  await setPassword("password123");
  await see(page, "New password is too common");
  await setPassword("a phrase of her own");
  await page.getByRole("link", { name: "Sign in" }).click();
  await page.getByLabel("Email").fill("grace@example.com");
  await page.getByLabel("Password").fill("a phrase of her own");
  await button(page, "Sign in").click();
  await seeDevices(page);

  // A dead link answers 401, which must not be taken for a sign-out.
  await page.goto(invitation);
  await seeHeading(page, "This link does not work");
  await page.getByRole("link", { name: "Go to the sign-in page" }).click();
  await seeDevices(page);

  await admin.getByRole("link", { name: /grace@example.com/ }).click();
  await button(admin, "Create reset link").click();
  await page.goto(invitation);
  // Only the fragment differs, so the browser does not load the page again.
  await page.goto(await admin.getByLabel("Link").inputValue());
  await seeHeading(page, "Choose a new password");
  await setPassword("a second phrase of her own");
  await page.getByRole("link", { name: "Sign in" }).click();
  await seeHeading(page, "Sign in");
});
