import { ADA, API_KEY, testServer } from "@tenure/server/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { createTenureClient, SessionWatcher } from "../src/index.ts";

async function watching(settings: Record<string, string> = {}) {
  const server = await testServer({ settings: { TENURE_SESSION_TTL: "300", ...settings } });
  const { url } = server;
  const { tokens, user } = await createTenureClient({ url }).auth.signUp.mutate({ ...ADA, transport: "token" });
  const watcher = new SessionWatcher(createTenureClient({ url, tokens }));
  const stop = watcher.start();
  onTestFinished(stop);
  await watcher.check();
  const secondsLeftAfter = async (seconds: number) => {
    server.clock.advance(seconds);
    const { session } = await watcher.check();
    return session && (Date.parse(session.expiresAt) - server.clock.now()) / 1000;
  };
  return { server, user, watcher, stop, secondsLeftAfter };
}

const eventually = (assertion: () => unknown) => vi.waitFor(assertion, { timeout: 20_000 });

test("it warns 60 s before expiry, and renews 30 s before", async () => {
  const { watcher, secondsLeftAfter } = await watching();
  expect(await secondsLeftAfter(239)).toBe(61);
  expect(watcher.state).toMatchObject({ isExpiring: false });
  expect(await secondsLeftAfter(1)).toBe(60);
  expect(watcher.state).toMatchObject({ isExpiring: true, willRenew: true });
  expect(await secondsLeftAfter(29)).toBe(31);
  expect(await secondsLeftAfter(1)).toBe(300);
  expect(watcher.state).toMatchObject({ isExpiring: false });
});

test("at the absolute lifetime it stops renewing and says so", async () => {
  const { watcher, secondsLeftAfter } = await watching({ TENURE_MAX_LIFETIME: "400" });
  expect(await secondsLeftAfter(270)).toBe(130);
  expect(await secondsLeftAfter(120)).toBe(10);
  expect(watcher.state).toMatchObject({ isExpiring: true, canRenew: false, willRenew: false });
  await secondsLeftAfter(10);
  expect(watcher.state).toMatchObject({ status: "signed-out", reason: "expired" });
});

test("the strictest mode applies, until it is lifted", async () => {
  const { watcher, secondsLeftAfter } = await watching();
  watcher.setAutoRenew("always");
  const lift = watcher.setAutoRenew("never");
  expect(await secondsLeftAfter(280)).toBe(20);
  lift();
  expect(await secondsLeftAfter(0)).toBe(300);
});

test("it follows the server's clock", async () => {
  const { server, watcher, secondsLeftAfter } = await watching({ TENURE_SESSION_TTL: "7d" });
  await secondsLeftAfter(5 * 3_600);
  expect(Math.abs(watcher.now() - server.clock.now())).toBeLessThan(30_000);
});

test("it hears of a revoke through the stream, with the reason", async () => {
  const { server, user, watcher } = await watching();
  await eventually(() => expect(server.tenure.watcher.openStreams).toBe(1));
  await createTenureClient({ url: server.url, apiKey: API_KEY }).admin.sessions.revokeAll.mutate({ user: user.id });
  await eventually(() => expect(watcher.state).toMatchObject({ status: "signed-out", reason: "admin" }));
});

test("an outage leaves it signed in, with the error", async () => {
  const { server, watcher } = await watching();
  await server.close();
  expect(await watcher.check()).toMatchObject({ status: "signed-in", error: expect.any(String) });
  await expect(watcher.signOut()).rejects.toThrow();
  expect(watcher.state.status).toBe("signed-in");
});

test("stopping closes the stream, and it can be started again", async () => {
  const { server, watcher, stop } = await watching();
  await eventually(() => expect(server.tenure.watcher.openStreams).toBe(1));
  stop();
  await eventually(() => expect(server.tenure.watcher.openStreams).toBe(0));
  onTestFinished(watcher.start());
  await eventually(() => expect(server.tenure.watcher.openStreams).toBe(1));
});

test("a mode that is set only once the session is known still holds for a renewal that is due on arrival", async () => {
  const { server, watcher, stop } = await watching();
  stop();
  server.clock.advance(280);
  const late = new SessionWatcher(watcher.client);
  late.subscribe(() => late.setAutoRenew("never"));
  onTestFinished(late.start());
  await late.check();
  const { session } = await late.check();
  expect(Date.parse(session.expiresAt) - server.clock.now()).toBe(20_000);
});

test("an outage that lasts into the last minute does not hide the warning", async () => {
  const { server, watcher } = await watching();
  await server.close();
  await watcher.check();
  expect(watcher.state).toMatchObject({ isExpiring: false });
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 250_000 });
  onTestFinished(() => void vi.useRealTimers());
  expect(await watcher.check()).toMatchObject({ status: "signed-in", isExpiring: true, willRenew: false });
});
