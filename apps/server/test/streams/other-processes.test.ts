import { DATABASES, type DatabaseKind, openWatch, TestClock, until } from "@tenure/testing";
import { describe, expect, test, vi } from "vitest";
import { vouchFor } from "../support/devices.ts";
import { testServer } from "../support/index.ts";
import { operator } from "../support/operator.ts";
import { DAY } from "../support/time.ts";

/** On SQLite the writer stands for a subcommand that runs beside the server. */
async function watcherAndWriter(database: DatabaseKind, writerBehind = 0) {
  const server = await testServer({ database });
  const clock = writerBehind ? new TestClock(server.clock.now() - writerBehind * 1000) : server.clock;
  const writer = await testServer({ database: server.database, clock });
  return { server, writer, poll: () => server.tenure.watcher.poll() };
}

/** More watched users than one poll rereads. */
async function crowd(server: { url: string }) {
  const members = [];
  while (members.length < 60) members.push(await vouchFor(server, `user-${members.length}`));
  return Promise.all(
    members.map(async ({ id, on, headers }) => ({ id, on, watch: await openWatch(server.url, headers) })),
  );
}

describe.each(DATABASES)("on %s", (database) => {
  test("a stream hears of another node's sign-in, renew and revoke at its next poll", async () => {
    const { server, writer, poll } = await watcherAndWriter(database);
    const ada = await vouchFor(server);
    const watch = await openWatch(server.url, ada.headers);

    const changes = [() => vouchFor(writer), () => ada.on(writer).session.renew.mutate()];
    for (const [index, change] of changes.entries()) {
      server.clock.advance(0.1);
      await change();
      await poll();
      await until("the change", () => watch.heard.length === index + 2);
    }
    await operator(writer).sessions.revoke.mutate({ sessionId: ada.id });
    await poll();
    await watch.closed;
    expect(watch.heard).toEqual(["ready", "changed", "changed", "ended:admin"]);
  });

  test("a session that another node renewed at the last moment keeps its stream", async () => {
    const { server, writer, poll } = await watcherAndWriter(database);
    const ada = await vouchFor(server);
    const watch = await openWatch(server.url, ada.headers);
    server.clock.advance(7 * DAY - 0.001);
    await ada.on(writer).session.renew.mutate();
    server.clock.advance(1);
    await poll();
    await until("a message", () => watch.heard.length > 1);
    expect(watch.heard).toEqual(["ready", "changed"]);
  });

  test("among many watched users, one poll is enough for a revoke", async () => {
    const { server, writer, poll } = await watcherAndWriter(database, 2);
    const members = await crowd(server);
    await poll();

    const chosen = members.filter((_, index) => index % 6 === 0);
    for (const { id } of chosen) await operator(writer).sessions.revoke.mutate({ sessionId: id });
    await poll();
    await Promise.all(chosen.map(({ watch }) => watch.closed));
    expect(members.filter(({ watch }) => watch.heard.length > 1)).toEqual(chosen);
  });

  test("a revoke stamped an hour back, by a wrong clock, still ends its stream at the next poll", async () => {
    const { server, writer, poll } = await watcherAndWriter(database, 3600);
    const members = await crowd(server);
    await poll();

    const chosen = members.filter((_, index) => index % 6 === 0);
    for (const { id } of chosen) await operator(writer).sessions.revoke.mutate({ sessionId: id });
    await poll();
    await Promise.all(chosen.map(({ watch }) => watch.closed));
    for (const { watch } of chosen) expect(watch.heard).toEqual(["ready", "ended:admin"]);
  });

  test("among many watched users, one poll is enough for a renewal, and one for revoking everyone", async () => {
    const { server, writer, poll } = await watcherAndWriter(database);
    const members = await crowd(server);
    await poll();

    server.clock.advance(1);
    for (const { on } of members) await on(writer).session.renew.mutate();
    await poll();
    await until("every stream to hear", () => members.every(({ watch }) => watch.heard.length === 2));
    await operator(writer).sessions.revokeEveryone.mutate();
    await poll();
    await Promise.all(members.map(({ watch }) => watch.closed));
    for (const { watch } of members) expect(watch.heard).toEqual(["ready", "changed", "ended:admin"]);
  });

  test("a node whose own users change during every read finishes a poll without waiting for them to stop", async () => {
    const { server, writer, poll } = await watcherAndWriter(database);
    const [ada, busy] = [await vouchFor(server), await vouchFor(server, "busy")];
    const watch = await openWatch(server.url, ada.headers);
    await openWatch(server.url, busy.headers);

    const { sessions } = server.store;
    const { stampsOf } = sessions;
    const reads = vi.spyOn(sessions, "stampsOf").mockImplementation(async (userIds) => {
      const extension = { id: busy.id, now: server.clock.now(), expiresAt: Date.parse(busy.session.expiresAt) };
      if (reads.mock.calls.length < 20) await sessions.extend(extension);
      return stampsOf(userIds);
    });
    await poll();
    expect(reads.mock.calls.length).toBeLessThan(20);

    await ada.on(writer).auth.signOut.mutate();
    await poll();
    await watch.closed;
    expect(watch.heard).toEqual(["ready", "ended:signed_out"]);
  });
});
