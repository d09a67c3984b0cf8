import { ADA, API_KEY, testServer } from "@tenure/server/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { createTenureClient, failureOf, SessionWatcher, type Tokens } from "../src/index.ts";

async function signedIn() {
  const server = await testServer();
  const { tokens } = await createTenureClient({ url: server.url }).auth.signUp.mutate({ ...ADA, transport: "token" });
  if (!tokens) throw new Error("No tokens");
  const stored: Tokens[] = [];
  const client = createTenureClient({ url: `${server.url}/`, tokens, onTokens: (next) => stored.push(next) });
  const requests = vi.spyOn(globalThis, "fetch");
  onTestFinished(() => requests.mockRestore());
  const refreshes = () => requests.mock.calls.filter(([url]) => String(url).includes("session.refresh")).length;
  return { server, client, tokens, stored, requests, refreshes };
}

test("twenty calls that find the access token expired share one refresh", async () => {
  const { server, client, tokens, stored, refreshes } = await signedIn();
  await client.session.list.query();
  expect(refreshes()).toBe(0);

  server.clock.advance(16 * 60);
  const lists = await Promise.all(Array.from({ length: 20 }, () => client.session.list.query()));
  expect(lists.map(({ total }) => total)).toEqual(Array(20).fill(1));
  expect(refreshes()).toBe(1);
  expect(stored).toHaveLength(1);
  expect(stored[0]?.refreshToken).not.toBe(tokens.refreshToken);
});

test("an expired access token is not taken for a sign-out, and does not stand in the way of a renewal", async () => {
  const { server, client } = await signedIn();
  server.clock.advance(16 * 60);
  expect((await client.session.get.query())?.user.email).toBe(ADA.email);
  expect(Date.parse((await client.session.renew.mutate()).session.expiresAt)).toBe(server.clock.now() + 7 * 86_400_000);
});

test("a refresh whose answer is lost fails as an outage, and the next call mends it", async () => {
  const { server, client, stored, requests } = await signedIn();
  server.clock.advance(16 * 60);
  requests.mockRestore();
  const send = globalThis.fetch;
  const lossy = vi.spyOn(globalThis, "fetch").mockImplementation(async (url, init) => {
    const response = await send(url, init);
    if (String(url).includes("session.refresh")) throw new TypeError("fetch failed");
    return response;
  });
  expect(await client.session.list.query().catch(failureOf)).toMatchObject({ code: "UNAVAILABLE" });

  lossy.mockRestore();
  server.clock.advance(3_600);
  expect((await client.session.list.query()).total).toBe(1);
  expect(stored).toHaveLength(1);
});

test("a revoked session is refused with its reason, and no refresh is tried", async () => {
  const { client, refreshes } = await signedIn();
  await client.session.revokeAll.mutate({ keepCurrent: false });
  expect(await client.session.list.query().catch(failureOf)).toMatchObject({ code: "SESSION_REVOKED" });
  expect(refreshes()).toBe(0);
});

test("the client goes on with the tokens from a password change, or from a refresh made by hand", async () => {
  const { server, client, tokens, stored } = await signedIn();
  const refreshed = await client.session.refresh.mutate({ refreshToken: tokens.refreshToken });
  server.clock.advance(60);
  const changed = await client.auth.changePassword.mutate({
    currentPassword: ADA.password,
    newPassword: "another unguessable phrase",
  });
  expect(stored).toEqual([refreshed, changed.tokens]);
  expect((await client.session.get.query())?.session.id).toBe(changed.session.id);
});

test("a stream opens in Node, after a refresh if it needs one", async () => {
  const { server, client, refreshes } = await signedIn();
  server.clock.advance(16 * 60);
  const messages: unknown[] = [];
  const stream = client.session.watch.subscribe(undefined, { onData: (message) => messages.push(message) });
  onTestFinished(() => stream.unsubscribe());
  await expect.poll(() => messages, { timeout: 20_000 }).toEqual([{ type: "ready" }]);
  await client.auth.signOut.mutate();
  await expect.poll(() => messages.at(-1), { timeout: 20_000 }).toEqual({ type: "ended", reason: "signed_out" });
  expect(refreshes()).toBe(1);
});

test("an API key administers", async () => {
  const { url } = await testServer();
  const client = createTenureClient({ url, apiKey: API_KEY });
  const { user } = await client.admin.sessions.create.mutate({ user: { externalId: "42" }, transport: "token" });
  expect((await client.admin.sessions.list.query({ user: user.id })).total).toBe(1);
});

test("options that cannot work are refused by name", () => {
  expect(() => createTenureClient({} as never)).toThrow("url must be");
  expect(() => createTenureClient({ url: "", apiKey: "key", tokens: {} as never })).toThrow("either tokens or apiKey");
});

test("an app that was killed before it stored a refresh's answer is still signed in an hour later", async () => {
  const { server, client, tokens, stored } = await signedIn();
  const lost = await createTenureClient({ url: server.url }).session.refresh.mutate(tokens);
  server.clock.advance(3_600);
  expect((await client.session.get.query())?.user.email).toBe(ADA.email);
  expect(stored.map(({ refreshToken }) => refreshToken)).toEqual([lost.refreshToken]);
});

test("after a refused refresh, a call says why, and a watcher signs out", async () => {
  const { server, client, tokens, refreshes } = await signedIn();
  const watcher = new SessionWatcher(client);
  await watcher.check();
  const stolen = await createTenureClient({ url: server.url }).session.refresh.mutate(tokens);
  await createTenureClient({ url: server.url, tokens: stolen }).session.get.query();
  await server.tenure.activity.flush();
  server.clock.advance(16 * 60);

  expect(await client.session.list.query().catch(failureOf)).toMatchObject({ code: "SESSION_REVOKED" });
  expect(await watcher.check()).toMatchObject({ status: "signed-out", reason: "refresh_reuse" });
  expect(refreshes()).toBe(3);
  expect(await client.auth.signOut.mutate()).toEqual({ signedOut: true });
});

test("a refresh that is answered after a password change does not bring the old session's tokens back", async () => {
  const { server, client, stored, requests } = await signedIn();
  requests.mockRestore();
  const send = globalThis.fetch;
  const held = new Map<string, () => void>();
  const hold = (name: string) => new Promise<void>((release) => held.set(name, release));
  const slow = vi.spyOn(globalThis, "fetch").mockImplementation(async (url, init) => {
    if (String(url).includes("changePassword")) await hold("change");
    const response = await send(url, init);
    if (String(url).includes("session.refresh")) await hold("refresh");
    return response;
  });
  onTestFinished(() => slow.mockRestore());
  const arrival = (name: string) => expect.poll(() => held.has(name), { timeout: 20_000 }).toBe(true);

  const change = client.auth.changePassword.mutate({ currentPassword: ADA.password, newPassword: "a new long phrase" });
  await arrival("change");
  server.clock.advance(16 * 60);
  const list = client.session.list.query();
  await arrival("refresh");
  // Back to a time at which the access token that the change carries is good.
  server.clock.advance(-16 * 60);
  held.get("change")?.();
  const changed = await change;
  held.get("refresh")?.();

  expect((await list).sessions.map(({ id }) => id)).toEqual([changed.session.id]);
  expect(stored).toEqual([changed.tokens]);
});
