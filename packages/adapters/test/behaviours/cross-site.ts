import { randomUUID } from "node:crypto";
import { vouchFor } from "@tenure/server/testing";
import { expect, test } from "vitest";
import { FRIEND } from "../support/script.ts";
import type { Stage } from "./stage.ts";

const FOREIGN = { "sec-fetch-site": "cross-site", origin: "https://other.example" };

export function crossSite(stage: Stage) {
  test("a write with the cookie must come from the application's own origin, or an allowed one", async () => {
    const browser = await stage.signedIn();
    const cases: [number, Record<string, string>][] = [
      [200, {}],
      [200, { "sec-fetch-site": "same-origin", origin: "null" }],
      [200, { "sec-fetch-site": "cross-site", origin: FRIEND }],
      [200, { origin: "https://app.example.com" }],
      [403, { "sec-fetch-site": "same-site", origin: "https://blog.example.com" }],
      [403, { "sec-fetch-site": "cross-site" }],
      [403, { origin: "https://app.example.com:8443" }],
      [403, { origin: "null" }],
      [403, { ...FOREIGN, authorization: "Bearer the-applications-own" }],
    ];
    for (const [status, headers] of cases) {
      const reply = await browser.send("POST /session", { host: "app.example.com", ...headers });
      expect(reply.status, JSON.stringify(headers)).toBe(status);
    }
  });

  test("another site may link to a page, but not open a WebSocket with the cookie", async () => {
    const browser = await stage.signedIn();
    expect((await browser.send("GET /required", FOREIGN)).status).toBe(200);
    expect((await browser.send("GET /required", { ...FOREIGN, "sec-websocket-key": "a2V5" })).status).toBe(403);
  });

  test("a write with a token of Tenure's may come from anywhere", async () => {
    const { headers } = await vouchFor(stage.tenure, randomUUID());
    expect((await stage.browser().send("POST /required", { ...FOREIGN, ...headers })).status).toBe(200);
  });

  test("an identity provider's post can sign a visitor in", async () => {
    expect(await stage.browser().send("POST /session", FOREIGN)).toMatchObject({ status: 200, current: null });
    const { current } = await stage.browser().send("POST /session?do=signIn", FOREIGN);
    expect(current.user.externalId).toBe("ada");
  });

  test("another site cannot sign a visitor out, by any method", async () => {
    const browser = await stage.signedIn();
    for (const method of ["GET", "POST"]) {
      expect(await browser.send(`${method} /open?do=signOut`, FOREIGN)).toMatchObject({ status: 403, setCookie: [] });
    }
    expect((await browser.send("GET /required")).status).toBe(200);
  });
}
