import type { AppRouter, WatchMessage } from "@tenure/api";
import { until } from "@tenure/testing";
import { createTRPCClient, httpBatchLink, httpSubscriptionLink } from "@trpc/client";
import { EventSource } from "eventsource";
import Fastify from "fastify";
import { expect, onTestFinished, test } from "vitest";
import { Metrics } from "../../src/metrics.ts";
import { mountTrpc } from "../../src/trpc/mount.ts";
import { newAccount, vouch } from "../support/devices.ts";
import { API_KEY } from "../support/index.ts";
import { liveSessions } from "../support/operator.ts";
import { standing } from "../support/outcomes.ts";
import { rawRequest } from "../support/raw-request.ts";
import { serverForAll } from "../support/server-for-all.ts";

const server = serverForAll();

test("the subscription works through the stock adapter too", async () => {
  const app = Fastify({ forceCloseConnections: true });
  onTestFinished(() => app.close());
  await mountTrpc(app, server.tenure, new Metrics(server.tenure));
  const url = `${await app.listen({ port: 0, host: "127.0.0.1" })}/trpc`;
  const { client } = await vouch(server);
  let cacheControl: string | null = null;
  const fetch = async (input: string | URL, init: RequestInit) => {
    const response = await client.fetch(String(input), init);
    cacheControl = response.headers.get("cache-control");
    return response;
  };

  const heard: WatchMessage["type"][] = [];
  const links = [httpSubscriptionLink({ url, EventSource, eventSourceOptions: { fetch } })];
  const stream = createTRPCClient<AppRouter>({ links }).session.watch.subscribe(undefined, {
    onData: ({ type }) => heard.push(type),
  });
  onTestFinished(() => stream.unsubscribe());
  await until("the stream to open", () => heard.length > 0);
  await client.copy().trpc.auth.signOut.mutate();
  await server.tenure.watcher.poll();
  await expect.poll(() => heard).toEqual(["ready", "ended"]);
  expect(cacheControl).toBe("no-store, no-transform");
});

test("input in a transformer's wrapper is refused, and nothing is done", async () => {
  const { client, user } = await vouch(server);
  await vouch(server, { user });
  const nothing = { json: null, meta: { values: ["undefined"] } };
  const replies = [
    await client.call("POST /trpc/session.revokeAll", { json: { keepCurrent: false } }),
    await client.call("POST /trpc/session.revokeAll?batch=1", { 0: { json: { keepCurrent: false } } }),
    await client.call("POST /trpc/auth.signOut", nothing),
    await client.call(`GET /trpc/session.history?input=${JSON.stringify({ json: { limit: 1 } })}`),
  ];
  for (const { status, body } of replies) {
    expect([status, [body].flat()[0].error.message]).toEqual([400, expect.stringContaining("has no transformer")]);
  }
  expect((await client.call(`GET /trpc/session.watch?input=${JSON.stringify(nothing)}`)).body).toContain(
    "has no transformer",
  );
  expect(await liveSessions(server, user)).toHaveLength(2);
  expect(await standing(client)).toBe("live");
});

test("a client that unwraps replies as superjson does can read that refusal", async () => {
  const transformer = { serialize: (json: unknown) => ({ json }), deserialize: ({ json }: { json: unknown }) => json };
  // @ts-expect-error The types forbid this, but a client that does not use them is not stopped.
  const client = createTRPCClient<AppRouter>({ links: [httpBatchLink({ url: `${server.url}/trpc`, transformer })] });
  await expect(client.session.revokeAll.mutate({ keepCurrent: false })).rejects.toThrow("has no transformer");
});

/** The request lines that are written while `act` runs. A last request makes sure that all have been written. */
async function linesOf(act: () => Promise<unknown>) {
  const before = server.logs.length;
  await act();
  await server.client().call("GET /metrics");
  await until("the last line", () => server.logs.slice(before).some((line) => line.includes("/metrics")));
  return server.logs
    .slice(before, -1)
    .map((line) => JSON.parse(line))
    .filter(({ msg }) => msg === "request");
}

test("a call's log line names its procedure, its error code, and its user or key", async () => {
  const client = server.client();
  let caller = "";
  const lines = await linesOf(async () => {
    caller = (await client.trpc.auth.signUp.mutate(newAccount())).user.id;
    await client.call("POST /trpc/session.revoke", { sessionId: "sess_unknown" });
    await client.call("GET /trpc/session.list,session.history?batch=1&input={%221%22:{%22limit%22:0}}");
    await client.call("POST /trpc/session.renew", undefined, { origin: "https://foreign.example" });
    await server.client().call("GET /trpc/session.watch");
    await client.call("GET /trpc/admin.overview");
    await server.bearer(API_KEY).call("POST /trpc/admin.users.delete", { user: "usr_unknown" });
    await client.trpc.auth.signOut.mutate();
  });
  expect(lines).toMatchObject([
    { procedure: "auth.signUp", status: 200, caller },
    { procedure: "session.revoke", status: 404, code: "SESSION_NOT_FOUND", caller },
    { procedure: "session.list,session.history", status: 207, code: "BAD_REQUEST", caller },
    { procedure: "session.renew", status: 403, code: "FORBIDDEN" },
    { procedure: "session.watch", code: "UNAUTHORIZED" },
    { procedure: "admin.overview", code: "FORBIDDEN", caller },
    { procedure: "admin.users.delete", code: "NOT_FOUND", caller: expect.stringMatching(/^key/) },
    { procedure: "auth.signOut", status: 200, caller },
  ]);
  expect(JSON.stringify(lines)).not.toContain(API_KEY);
});

test("a check that succeeds writes no log line, although it is a POST", async () => {
  const { client, id } = await vouch(server);
  const check = { cookie: client.cookieHeader };
  const lines = await linesOf(async () => {
    for (const [name, input] of Object.entries({
      verify: check,
      check: { checks: [check] },
      status: { sessionIds: [id] },
    })) {
      for (const path of [`/trpc/admin.sessions.${name}`, `/api/admin/sessions/${name}`]) {
        expect((await server.bearer(API_KEY).call(`POST ${path}`, input)).status, path).toBe(200);
      }
    }
  });
  expect(lines).toEqual([]);
});

test.each(["/trpc/admin.sessions.check", "/api/admin/sessions/check"])(
  "%s takes a body of up to 1 MiB",
  async (path) => {
    const send = (size: number) =>
      server.bearer(API_KEY).call(`POST ${path}`, { checks: [], padding: "x".repeat(size) });
    expect((await send(1_000_000)).status).toBe(200);
    const tooLarge = await rawRequest(server.url, `POST ${path}`, {
      "content-type": "application/json",
      "content-length": 1_100_000,
    });
    expect([tooLarge.status, JSON.parse(tooLarge.body).error.message]).toEqual([413, "body: is larger than 1 MiB"]);
  },
);
