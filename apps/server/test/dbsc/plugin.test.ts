import { expect, onTestFinished, test, vi } from "vitest";
import { startHost } from "../plugin/host.ts";
import { challengeOfOffer, DBSC, Device, PROOF_TTL } from "./device.ts";

test("the Fastify plugin offers the binding under its base path, and holds the host's routes to it", async () => {
  const host = await startHost({
    settings: { ...DBSC, TENURE_PUBLIC_URL: "https://app.example/tenure" },
    after(app) {
      app.get("/required", (request) => app.tenure.requireSession(request));
      app.get("/optional", async (request) => ({ current: await app.tenure.checkSession(request) }));
    },
  });
  const browser = host.client();
  const { headers, body } = await browser.call("POST /login", { user: { externalId: "42" }, remember: true });
  const offer = headers.get("secure-session-registration");
  expect(offer).toContain('path="/tenure/api/dbsc/register"');
  const device = await Device.of(browser, "ES256", `${host.url}/tenure`);
  expect((await device.register(challengeOfOffer(offer))).body.refresh_url).toBe("/tenure/api/dbsc/refresh");

  // The plugin has no clock of its own to move.
  const thief = browser.copy();
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + PROOF_TTL * 1000, shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  await device.refresh(body.session.id);
  expect((await browser.call("GET /required")).body.session.deviceBound).toBe(true);
  expect(await thief.call("GET /required")).toMatchObject({ status: 401, body: { code: "BINDING_MISMATCH" } });
  expect((await thief.call("GET /optional")).body).toEqual({ current: null });
  expect((await thief.call("GET /optional", undefined, { "secure-session-skipped": "unreachable" })).status).toBe(503);
});
