import { spawn } from "node:child_process";
import { once } from "node:events";
import { openWatch, until } from "@tenure/testing";
import { expect, onTestFinished, test } from "vitest";
import { vouchFor } from "../support/devices.ts";
import { ADA, type TestServer, testServer } from "../support/index.ts";
import { allEvents } from "../support/operator.ts";
import { outcomeOf } from "../support/outcomes.ts";
import { DAY } from "../support/time.ts";

const LOCKER = `
  const database = new (require("better-sqlite3"))(process.argv[1]).exec("BEGIN IMMEDIATE");
  console.log("locked");
  process.stdin.resume().on("end", () => database.close());`;

/** Has another process take the write lock, and gives the function that releases it. */
async function lock({ database }: TestServer) {
  const child = spawn(process.execPath, ["-e", LOCKER, database.url.slice("file:".length)], {
    cwd: import.meta.dirname,
    stdio: ["pipe", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill());
  await once(child.stdout, "data");
  return () => {
    child.stdin.end();
    return once(child, "exit");
  };
}

test("while another process holds the write lock, checks go on, and a write waits for it", async () => {
  const server = await testServer({ background: true });
  const [ada, bob] = [await vouchFor(server), await vouchFor(server, "bob")];
  server.clock.advance(120);
  const release = await lock(server);

  const signOut = outcomeOf(bob.trpc.auth.signOut.mutate());
  for (let count = 0; count < 10; count++) expect(await ada.trpc.session.get.query()).not.toBeNull();
  expect(await Promise.race([signOut, "waiting"])).toBe("waiting");

  await release();
  expect(await signOut).toBe("ok");
  expect(await bob.trpc.session.get.query()).toBeNull();
});

test("writes that the lock outlasts get 503 and have no effect, and all is well afterwards", async () => {
  const server = await testServer({ background: true });
  const browser = server.client();
  await browser.trpc.auth.signUp.mutate(ADA);
  const { trpc, tokens } = await vouchFor(server);
  const release = await lock(server);

  const writes = ["POST /api/auth/renew", "POST /api/auth/logout", "POST /api/auth/login", "DELETE /api/auth/sessions"];
  const [refresh, ...replies] = await Promise.all([
    outcomeOf(trpc.session.refresh.mutate(tokens)),
    ...writes.map((route) => browser.call(route, ADA)),
  ]);
  expect(refresh).toBe("UNAVAILABLE");
  expect(replies.map(({ status, headers }) => [status, headers.getSetCookie()])).toEqual(writes.map(() => [503, []]));
  expect((await browser.call("GET /api/auth/session")).body.hasSession).toBe(true);
  expect((await browser.call("GET /readyz")).status).toBe(200);

  await release();
  expect((await browser.call("POST /api/auth/renew")).status).toBe(200);
  await trpc.session.refresh.mutate(tokens);
  const types = (await allEvents(server)).map(({ type }) => type);
  expect(types).toEqual(["session.created", "session.created", "session.refreshed"]);
});

test("an expiry that waits for the lock holds up no other user's stream", async () => {
  const server = await testServer({ background: true });
  const expiring = await openWatch(server.url, (await vouchFor(server)).headers);
  server.clock.advance(DAY);
  const bob = await vouchFor(server, "bob");
  const release = await lock(server);
  server.clock.advance(6 * DAY);
  void server.tenure.watcher.poll().catch(() => {});

  for (let count = 0; count < 3; count++) expect((await openWatch(server.url, bob.headers)).heard).toEqual(["ready"]);
  expect(expiring.heard).toEqual(["ready"]);
  await release();
  await until("the expiry", () => !expiring.isOpen());
  expect(expiring.heard).toEqual(["ready", "ended:expired"]);
});

test("a cookie that has just run out does not make the good one behind it wait for the lock", async () => {
  const server = await testServer();
  const [stale, good] = [server.client(), server.client()];
  await stale.trpc.auth.signUp.mutate(ADA);
  await good.trpc.auth.signIn.mutate({ ...ADA, remember: true });
  server.clock.advance(300);
  await lock(server);
  const both = server.client({ cookie: `${stale.cookieHeader}; ${good.cookieHeader}` });
  expect((await both.call("GET /api/auth/session")).body).toMatchObject({ hasSession: true });
});
