import { connect } from "node:net";
import type { AppRouter } from "@tenure/api";
import { DATABASES, openWatch, until } from "@tenure/testing";
import { createTRPCClient, httpSubscriptionLink } from "@trpc/client";
import { EventSource } from "eventsource";
import { describe, expect, onTestFinished, test } from "vitest";
import { vouchFor } from "../support/devices.ts";
import { ADA, API_KEY, type Client, type TestServer, testServer } from "../support/index.ts";
import { allEvents, operator } from "../support/operator.ts";
import { DAY } from "../support/time.ts";

function subscribeWith(browser: Client) {
  const link = httpSubscriptionLink({
    url: `${browser.url}/trpc`,
    EventSource,
    eventSourceOptions: { fetch: (url, init) => browser.fetch(String(url), init as RequestInit) },
  });
  const heard: unknown[] = [];
  const subscription = createTRPCClient<AppRouter>({ links: [link] }).session.watch.subscribe(undefined, {
    onData: (message) => heard.push(message),
    onError: (error) => heard.push(error.data?.reason),
    onComplete: () => heard.push("complete"),
  });
  onTestFinished(() => subscription.unsubscribe());
  return heard;
}

async function openStreams(server: TestServer) {
  const { body } = await server.bearer(API_KEY).call("GET /metrics");
  return Number(/^tenure_open_streams (\d+)$/m.exec(body)?.[1]);
}

describe.each(DATABASES)("on %s", (database) => {
  test("httpSubscriptionLink hears ready, changed and why the session ended, and then completes", async () => {
    const server = await testServer({ database });
    const [laptop, phone] = [server.client(), server.client()];
    await laptop.trpc.auth.signUp.mutate(ADA);
    const heard = subscribeWith(laptop);
    await until("ready", () => heard.length === 1);
    await phone.trpc.auth.signIn.mutate(ADA);
    await until("changed", () => heard.length === 2);
    await phone.trpc.session.revokeAll.mutate();
    await until("the end", () => heard.includes("complete"));
    expect(heard).toEqual([
      { type: "ready" },
      { type: "changed" },
      { type: "ended", reason: "revoked_all" },
      "complete",
    ]);

    const again = subscribeWith(laptop);
    await until("the refusal", () => again.length > 0);
    expect(again).toEqual(["SESSION_REVOKED"]);
  });

  test("each start, renew, refresh, revoke and expiry among the user's sessions is a change", async () => {
    const server = await testServer({ database });
    await vouchFor(server);
    server.clock.advance(DAY);
    const [ada, other] = [await vouchFor(server), await vouchFor(server)];
    const watch = await openWatch(server.url, ada.headers);

    const changes = [
      () => vouchFor(server),
      () => ada.trpc.session.renew.mutate(),
      () => other.trpc.session.renew.mutate(),
      () => other.trpc.session.refresh.mutate(other.tokens),
      () => other.trpc.auth.signOut.mutate(),
      () => {
        server.clock.advance(6 * DAY);
        return server.tenure.watcher.poll();
      },
    ];
    for (const [index, change] of changes.entries()) {
      server.clock.advance(1);
      await change();
      await until(`change ${index}`, () => watch.heard.length >= index + 2);
    }
    await ada.trpc.auth.signOut.mutate();
    expect(await watch.closed).toBe(true);
    expect(watch.heard).toEqual(["ready", ...changes.map(() => "changed"), "ended:signed_out"]);
  });

  test("checks and other users' sessions are no change", async () => {
    const server = await testServer({ database });
    const ada = await vouchFor(server);
    const watch = await openWatch(server.url, ada.headers);

    server.clock.advance(120);
    await (await vouchFor(server, "bob")).trpc.auth.signOut.mutate();
    await ada.trpc.session.list.query();
    await server.tenure.activity.flush();
    await server.tenure.watcher.poll();
    await operator(server).users.delete.mutate({ user: ada.user.id });
    await watch.closed;
    expect(watch.heard).toEqual(["ready", "ended:user_deleted"]);
  });

  test("holding a stream never extends the session: it says expired, and closes", async () => {
    const server = await testServer({ database, background: true });
    const browser = server.client();
    const { session } = await browser.trpc.auth.signUp.mutate(ADA);
    server.clock.advance(200);
    const watch = await openWatch(server.url, { cookie: browser.cookieHeader });
    expect(watch.headers["set-cookie"]).toBeUndefined();

    server.clock.advance(99.999);
    await server.tenure.watcher.poll();
    expect((await browser.trpc.session.get.query())?.session.expiresAt).toBe(session.expiresAt);
    expect(watch.isOpen()).toBe(true);
    server.clock.advance(0.001);
    expect(await watch.closed).toBe(true);
    expect(watch.heard).toEqual(["ready", "ended:expired"]);
    expect((await allEvents(server)).map(({ type }) => type)).toEqual(["session.created", "session.expired"]);
  });

  test("a stream is neither cached nor buffered, and without a session it is refused and closed", async () => {
    const server = await testServer({ database });
    const { headers } = await openWatch(server.url, (await vouchFor(server)).headers);
    expect(headers).toMatchObject({ "content-type": "text/event-stream", "x-accel-buffering": "no" });
    expect(headers["cache-control"]).toBe("no-store, no-transform");

    const refused = await openWatch(server.url, {});
    expect(await refused.closed).toBe(true);
    expect(refused.heard).toEqual(["error:UNAUTHORIZED"]);
  });

  test("a user has at most thirty streams, and one that leaves frees its place", async () => {
    const server = await testServer({ database });
    const [laptop, phone] = [await vouchFor(server), await vouchFor(server)];
    const watches = await Promise.all(
      Array.from({ length: 34 }, (_, turn) => openWatch(server.url, (turn % 2 ? laptop : phone).headers)),
    );
    const ready = watches.filter(({ heard }) => heard[0] === "ready");
    expect(ready).toHaveLength(30);
    expect(watches.filter(({ heard }) => heard[0] === "error:RATE_LIMITED")).toHaveLength(4);
    expect((await openWatch(server.url, (await vouchFor(server, "bob")).headers)).heard).toEqual(["ready"]);

    ready[0]?.leave();
    await until("the place to be free", async () => (await openStreams(server)) === 30);
    expect((await openWatch(server.url, laptop.headers)).heard).toEqual(["ready"]);
  });

  test("clients that go away, at whatever moment, leave no stream and no error behind", async () => {
    const server = await testServer({ database });
    const { headers } = await vouchFor(server);
    for (let delay = 0; delay < 20; delay++) {
      await fetch(`${server.url}/trpc/session.watch`, { headers, signal: AbortSignal.timeout(delay) })
        .then((response) => response.text())
        .catch(() => {});
    }
    (await openWatch(server.url, headers)).leave();

    await until("the streams to be released", async () => (await openStreams(server)) === 0);
    expect(server.logs.filter((line) => JSON.parse(line).level >= 40)).toEqual([]);
  });

  test("a server that stops tells its streams to come back, never that their session ended", async () => {
    const server = await testServer({ database });
    const watch = await openWatch(server.url, (await vouchFor(server)).headers);
    await server.close();
    expect(await watch.closed).toBe(true);
    expect(watch.heard).toEqual(["ready", "error:UNAVAILABLE"]);
  });
});

test("streams that were pipelined on one connection all go when it closes", async () => {
  const server = await testServer();
  const { headers } = await vouchFor(server);
  const socket = connect(Number(new URL(server.url).port), "127.0.0.1").resume();
  socket.write(
    `GET /trpc/session.watch HTTP/1.1\r\nHost: x\r\nAuthorization: ${headers.authorization}\r\n\r\n`.repeat(3),
  );
  await until("the streams", () => server.tenure.watcher.openStreams === 3);
  socket.destroy();
  await expect.poll(() => server.tenure.watcher.openStreams, { timeout: 20_000 }).toBe(0);
});
