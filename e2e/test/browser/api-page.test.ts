import { ADA, testServer } from "@tenure/server/testing";
import { expect, test } from "vitest";
import { button, chromiumForFile, eventually, open, see } from "./support/browser.ts";

const newBrowser = chromiumForFile();

// The browser's supervisor fails the test if the page asks another host, or breaks its content security policy.
test("under a base path, the API page finds a route and sends a request with the browser's session", async () => {
  const { url } = await testServer({ settings: { TENURE_PUBLIC_URL: "http://localhost/id" } });
  const browser = await newBrowser();
  await browser.request.post(`${url}/id/api/auth/register`, { data: ADA });
  const page = await open(browser, `${url}/id/docs`);
  await see(page, "Rotate the tokens");

  await page.getByRole("searchbox").fill("Current user");
  const paths = page.locator(".opblock-summary-path");
  await eventually(async () => expect(await paths.allTextContents()).toEqual(["/api/v1/user"]));
  await paths.click();
  await button(page, "Execute").click();
  await page.locator(".live-responses-table").getByText(ADA.email).waitFor();
});
