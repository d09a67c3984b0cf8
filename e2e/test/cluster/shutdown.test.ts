import { once } from "node:events";
import { request } from "node:http";
import { ADA, Client, outcomeOf, subscribe, vouchFor } from "@tenure/server/testing";
import { DATABASES, freshDatabase, openWatch, type ServerProcess, startPostgres, until } from "@tenure/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { startNode } from "./cluster.ts";

/** A sign-up that the server has begun to handle, and whose body has yet to be sent. */
async function halfSent({ url }: ServerProcess) {
  const headers = { "content-type": "application/json", expect: "100-continue" };
  const sending = request(`${url}/api/auth/register`, { method: "POST", headers });
  const status = once(sending, "response").then(
    ([response]) => response.resume().statusCode,
    () => "cut off",
  );
  await once(sending, "continue");
  return { status, finish: () => sending.end(JSON.stringify(ADA)) };
}

/** As a process manager does it: SIGTERM, and ten seconds later SIGKILL, after which there is no exit code. */
async function terminate(node: ServerProcess) {
  const timer = setTimeout(() => node.child.kill("SIGKILL"), 10_000);
  return node.stop("SIGTERM").finally(() => clearTimeout(timer));
}

describe.each(DATABASES)("on %s, SIGTERM", (kind) => {
  test("closes streams, finishes the requests under way, and exits", async () => {
    const { url } = await freshDatabase(kind);
    const node = await startNode(url);
    const watch = await openWatch(node.url, (await vouchFor(node)).headers);
    const signUp = await halfSent(node);

    const exit = terminate(node);
    expect(await watch.closed).toBe(true);
    expect(watch.heard).toEqual(["ready", "error:UNAVAILABLE"]);
    signUp.finish();
    expect([await signUp.status, await exit]).toEqual([200, 0]);
    expect((await new Client((await startNode(url)).url).call("POST /api/auth/login", ADA)).status).toBe(200);
  });

  test("writes the activity of the very last requests", async () => {
    const database = await freshDatabase(kind);
    const node = await startNode(database.url);
    const { trpc, tokens } = await vouchFor(node);
    const { token } = await trpc.session.refresh.mutate(tokens);

    await new Client(node.url, { authorization: `Bearer ${token}` }).trpc.session.get.query();
    expect(await terminate(node)).toBe(0);
    const next = await startNode(database.url, { TENURE_REFRESH_GRACE: "1s" });
    const repeat = () => outcomeOf(new Client(next.url).trpc.session.refresh.mutate(tokens));
    await until("the old token to count as reuse", async () => (await repeat()) === "INVALID_REFRESH_TOKEN", 10_000);
  });
});

test("SIGTERM waits neither for a client that never finishes nor for a receiver that never answers", async () => {
  const { url } = await freshDatabase("sqlite");
  const node = await startNode(url);
  const hook = await subscribe(node, () => {});
  const stalled = await halfSent(node);
  await vouchFor(node);
  await until("the attempt", () => hook.received.length === 1);

  expect([await terminate(node), await stalled.status]).toEqual([0, "cut off"]);
  await startNode(url);
  await until("the next server to send it", () => hook.received.length === 2);
});

test("SIGTERM with Postgres frozen answers the requests under way with 503, and exits in time", async () => {
  const postgres = await startPostgres({ fsync: "off" });
  onTestFinished(() => postgres.remove());
  const node = await startNode(postgres.url);
  const watch = await openWatch(node.url, (await vouchFor(node)).headers);
  const signUp = await halfSent(node);

  onTestFinished(await postgres.freeze());
  signUp.finish();
  const exit = await terminate(node);
  expect(exit, "the exit code").not.toBeNull();
  expect(await signUp.status).toBe(503);
  expect(watch.heard).toEqual(["ready", "error:UNAVAILABLE"]);
});
