import { ADA, testServer } from "@tenure/server/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { createTenureClient, failureOf, type TokenStore } from "../src/index.ts";

/** Each store is an object of its own over the same text, as it is in two processes that share a file. */
async function sharing(lock?: TokenStore["lock"]) {
  const server = await testServer();
  const file = { text: "null", isFull: false };
  const newStore = (): TokenStore => ({
    read: async () => JSON.parse(file.text),
    async write(tokens) {
      if (file.isFull) throw new Error("The disk is full");
      file.text = JSON.stringify(tokens);
    },
    lock,
  });
  const newClient = (tokenStore = newStore()) => createTenureClient({ url: server.url, tokenStore });
  const [first, second] = [newClient(), newClient()];
  await first.auth.signUp.mutate({ ...ADA, transport: "token" });

  const requests = vi.spyOn(globalThis, "fetch");
  onTestFinished(() => requests.mockRestore());
  const refreshes = () => requests.mock.calls.filter(([url]) => String(url).includes("session.refresh")).length;
  async function expireAccessToken() {
    await server.tenure.activity.flush();
    server.clock.advance(16 * 60);
  }
  return { file, first, second, newStore, newClient, refreshes, expireAccessToken };
}

test("a client that was idle while another refreshed twice is still signed in", async () => {
  const { first, second, refreshes, expireAccessToken } = await sharing();
  await second.session.list.query();
  for (const client of [first, first, second]) {
    await expireAccessToken();
    expect((await client.session.list.query()).total).toBe(1);
  }
  expect(refreshes()).toBe(3);
});

test("clients that need a refresh at the same moment make one between them, under the store's lock", async () => {
  let line: Promise<unknown> = Promise.resolve();
  const lock = vi.fn((work) => {
    line = line.then(work);
    return line;
  });
  const { first, second, refreshes, expireAccessToken } = await sharing(lock);
  await expireAccessToken();
  lock.mockClear();
  const lists = await Promise.all([first, second, first, second].map((client) => client.session.list.query()));
  expect(lists.map(({ total }) => total)).toEqual([1, 1, 1, 1]);
  expect(refreshes()).toBe(1);
  expect(lock).toHaveBeenCalled();
});

test("clients in one process take turns at a store that has no lock", async () => {
  const { newStore, newClient, refreshes, expireAccessToken } = await sharing();
  const store = newStore();
  await expireAccessToken();
  await Promise.all([newClient(store), newClient(store)].map((client) => client.session.list.query()));
  expect(refreshes()).toBe(1);
});

test("tokens that could not be saved are not used, so the saved ones still work later", async () => {
  const { file, first, second, expireAccessToken } = await sharing();
  await expireAccessToken();
  file.isFull = true;
  await expect(first.session.list.query()).rejects.toThrow("The disk is full");
  await expect(first.session.list.query()).rejects.toThrow("The disk is full");
  file.isFull = false;
  await expireAccessToken();
  expect((await second.session.list.query()).total).toBe(1);
});

test("one client's password change, sign-out and sign-in reach the other", async () => {
  const { file, first, second, refreshes } = await sharing();
  const password = "another unguessable phrase";
  const changed = await first.auth.changePassword.mutate({ currentPassword: ADA.password, newPassword: password });
  expect((await second.session.get.query())?.session.id).toBe(changed.session.id);

  await first.auth.signOut.mutate();
  expect(file.text).toBe("null");
  expect(await second.session.get.query()).toBeNull();
  expect(await second.session.list.query().catch(failureOf)).toMatchObject({ code: "UNAUTHORIZED" });

  const { session } = await second.auth.signIn.mutate({ email: ADA.email, password, transport: "token" });
  expect((await first.session.get.query())?.session.id).toBe(session.id);
  expect(refreshes()).toBe(0);
});

test("a store that cannot work is refused by name", () => {
  const tokenStore = { read: () => null, write() {} };
  expect(() => createTenureClient({ url: "", tokenStore, apiKey: "key" })).toThrow("cannot be combined");
  expect(() => createTenureClient({ url: "", tokenStore: {} as never })).toThrow("a read function");
});
