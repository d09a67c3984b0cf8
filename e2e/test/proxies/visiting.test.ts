import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "@tenure/server/testing";
import { startReceiver, startServer } from "@tenure/testing";
import { expect, onTestFinished, test } from "vitest";
import { button, chromiumForFile, open, seeHeading, submitSignIn } from "../browser/support/browser.ts";
import { ADA } from "../browser/support/site.ts";
import { PROXIES, SIGN_OUT_FORM, startRecipe } from "./support/recipes.ts";

const newBrowser = chromiumForFile();

test.each(PROXIES)(
  "behind %s, a browser signs in, stays in, opens a WebSocket, follows a link in, is revoked, and signs out",
  async (proxy) => {
    const { url, settings, received } = await startRecipe(proxy);
    const server = await startServer({ ...settings, TENURE_SHORT_TTL: "1s" });
    onTestFinished(async () => void (await server.stop("SIGKILL")));
    const phone = new Client(server.url);
    const { user } = (await phone.call("POST /tenure/api/auth/register", { ...ADA, remember: true })).body.data;
    const visitsTo = (path: string) => received.filter((request) => request.url === path);
    const asAda = [{ tenureHeaders: { "x-tenure-user-id": user.id } }];

    const page = await open(await newBrowser({}, /WebSocket connection/), `${url}/reports/a%20b?q=1&r=%26#top`);
    await submitSignIn(page);
    await seeHeading(page, "The application");
    expect(page.url()).toBe(`${url}/reports/a%20b?q=1&r=%26#top`);
    expect(visitsTo("/reports/a%20b?q=1&r=%26")).toMatchObject(asAda);

    // Real time, since the cookie's own lifetime in the browser counts too.
    await sleep(1_500);
    await page.goto(`${url}/later`);
    expect(visitsTo("/later")).toMatchObject(asAda);

    const openSocket = () =>
      page.evaluate(
        (address) =>
          new Promise((resolve) => {
            const socket = new WebSocket(address);
            socket.onmessage = ({ data }) => resolve(data);
            socket.onerror = () => resolve("refused");
          }),
        `${url.replace("http", "ws")}/socket`,
      );
    expect(await openSocket()).toBe(user.id);

    // 127.0.0.1 is another site than localhost.
    const elsewhere = await startReceiver((response) =>
      response.setHeader("content-type", "text/html").end(`<a href="${url}/linked?from=mail">Open</a>`),
    );
    onTestFinished(() => elsewhere.close());
    // Another port of localhost is the same site, so the browser sends the cookie, as it would from a sibling subdomain.
    await page.goto(elsewhere.url.replace("127.0.0.1", "localhost"));
    expect(await openSocket()).toBe("refused");
    await page.goto(elsewhere.url);
    const detour = page.waitForRequest(/\/tenure\/sign-in/);
    await page.getByRole("link").click();
    await detour;
    await seeHeading(page, "The application");
    expect(visitsTo("/linked?from=mail")).toMatchObject(asAda);

    expect((await phone.call("DELETE /tenure/api/auth/sessions")).body.data.revokedCount).toBe(1);
    await page.goto(`${url}/after`);
    await page.getByLabel("Password").waitFor();
    expect(visitsTo("/after")).toEqual([]);

    await submitSignIn(page);
    await seeHeading(page, "The application");
    await page.setContent(SIGN_OUT_FORM);
    await button(page, "Sign out").click();
    await page.getByLabel("Password").waitFor();
    expect((await page.request.get(`${url}/api`)).status()).toBe(401);
  },
);
