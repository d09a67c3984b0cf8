import { ADA, testServer } from "@tenure/server/testing";
import { expect, onTestFinished, test, vi } from "vitest";

function remove(owner: object, name: string) {
  const descriptor = Object.getOwnPropertyDescriptor(owner, name);
  Reflect.deleteProperty(owner, name);
  const restore = () => void (descriptor && Object.defineProperty(owner, name, descriptor));
  onTestFinished(restore);
  return restore;
}

/** Loads the library without what React Native lacks. Node's own `fetch` needs the classes back afterwards. */
async function inReactNative() {
  const server = await testServer();
  await fetch(`${server.url}/healthz`);
  remove(AbortSignal, "timeout");
  remove(AbortSignal, "any");
  remove(Intl, "RelativeTimeFormat");
  remove(globalThis, "MessageEvent");
  const restores = ["Event", "EventTarget"].map((name) => remove(globalThis, name));
  const library = await import("../src/index.ts");
  await import("../src/react/index.ts");
  for (const restore of restores) restore();

  const signUp = library.createTenureClient({ url: server.url }).auth.signUp;
  const { tokens } = await signUp.mutate({ ...ADA, transport: "token" });
  return { ...library, server, client: library.createTenureClient({ url: server.url, tokens }) };
}

test("in React Native, calls work and a refresh happens when it is needed", async () => {
  const { server, client, relativeTime } = await inReactNative();
  server.clock.advance(16 * 60);
  const { sessions } = await client.session.list.query();
  expect(relativeTime(sessions[0].createdAt, server.clock.now())).toBe("16 minutes ago");
});

test("in React Native, the watcher polls, and keeps the list of sessions current", async () => {
  const { server, client, SessionWatcher } = await inReactNative();
  const { SessionList } = await import("../src/session-list.ts");
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const watcher = new SessionWatcher(client);
  const list = new SessionList(watcher);
  onTestFinished(watcher.start());
  onTestFinished(list.subscribe(() => {}));
  await expect.poll(() => list.state.sessions.length, { timeout: 20_000 }).toBe(1);

  const elsewhere = server.client();
  await elsewhere.trpc.auth.signIn.mutate(ADA);
  vi.advanceTimersByTime(30_000);
  await expect.poll(() => list.state.sessions.length, { timeout: 20_000 }).toBe(2);

  await elsewhere.trpc.session.revokeAll.mutate();
  vi.advanceTimersByTime(30_000);
  await expect.poll(() => watcher.state.reason, { timeout: 20_000 }).toBe("revoked_all");
  expect(server.tenure.watcher.openStreams).toBe(0);
});

test("in React Native, a subscription fails with a message that says what to use", async () => {
  const { client } = await inReactNative();
  const error = await new Promise((onError) => client.session.watch.subscribe(undefined, { onError }));
  expect(String(error)).toContain("Use a SessionWatcher");
});
