import { COMMAND } from "@tenure/core";
import { DATABASES, openWatch, TestClock } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { tenure } from "../cli/command.ts";
import { execute } from "../support/database.ts";
import { refresh, vouch } from "../support/devices.ts";
import { type TestServer, testServer } from "../support/index.ts";
import { allEvents, liveSessions, operator } from "../support/operator.ts";
import { atOnce, outcomeOf, standing, tally } from "../support/outcomes.ts";
import { HOUR } from "../support/time.ts";

const revokeEveryone = (node: TestServer) => operator(node).sessions.revokeEveryone.mutate();
const sweep = async (node: TestServer) => {
  while (await node.tenure.sweeper.finishRevokingEveryone());
};

describe.each(DATABASES)("revoking everyone on %s", (database) => {
  test("ends every session but the calling admin's, everywhere, before any row is changed", async () => {
    const server = await testServer({ database });
    const [admin, ada] = [await vouch(server), await vouch(server, { data: { cart: 1 } })];
    const released = await vouch(server);
    await execute(server.database, `UPDATE "Session" SET epoch = NULL WHERE id IN ('${released.id}', '${admin.id}')`);
    await server.tenure.users.setAdmin(COMMAND, admin.user.id, true);
    const watch = await openWatch(server.url, { cookie: ada.client.cookieHeader });

    expect(await admin.client.trpc.admin.sessions.revokeEveryone.mutate()).toEqual({ revoked: true });
    const standings = () => Promise.all([admin, ada, released].map(({ client }) => standing(client)));
    expect(await standings()).toEqual(["live", "SESSION_REVOKED admin", "SESSION_REVOKED admin"]);
    expect(await liveSessions(server, ada.user)).toEqual([]);
    expect((await operator(server).overview.query()).liveSessions).toBe(1);
    expect(await outcomeOf(operator(server).sessions.update.mutate({ sessionId: ada.id, data: {} }))).toBe(
      "SESSION_NOT_FOUND",
    );
    await server.tenure.watcher.poll();
    await watch.closed;
    expect(watch.heard).toEqual(["ready", "ended:admin"]);

    const next = await vouch(server, { user: ada.user, cookie: ada.client.cookieHeader, maxSessions: 1 });
    expect([next.data, await standing(next.client)]).toEqual([{}, "live"]);
    await sweep(server);
    expect(await standings()).toEqual(["live", "SESSION_REVOKED admin", "SESSION_REVOKED admin"]);
  });

  test("keeps an admin whom an older release signed in after an earlier call", async () => {
    const server = await testServer({ database });
    await revokeEveryone(server);
    await sweep(server);
    const { client, user } = await vouch(server);
    await execute(server.database, `UPDATE "Session" SET epoch = NULL`);
    await server.tenure.users.setAdmin(COMMAND, user.id, true);

    expect(await outcomeOf(client.trpc.admin.sessions.revokeEveryone.mutate())).toBe("ok");
    expect(await standing(client)).toBe("live");
  });

  test("gives each session one event, although two nodes record them and it is called twice", async () => {
    const server = await testServer({ database });
    const other = await testServer({ database: server.database, clock: server.clock });
    const devices = await atOnce(12, () => vouch(server));
    await revokeEveryone(server);
    await server.store.sessions.finishRevokingEveryone(1, server.clock.now());
    await revokeEveryone(other);
    expect(await operator(server).sessions.revokeAll.mutate({ user: devices[0].user.id })).toEqual({ revokedCount: 0 });
    await Promise.all([sweep(server), sweep(other)]);

    const ends = (await allEvents(server)).filter(({ type }) => type !== "session.created");
    expect(tally(ends.map(({ data }) => `${data.session.id} ${data.reason}`))).toEqual(
      tally(devices.map(({ id }) => `${id} admin`)),
    );
  });

  test.each([HOUR, -HOUR])("no racing renew or refresh escapes it on a node whose clock is %i s out", async (skew) => {
    const server = await testServer({ database });
    const other = await testServer({
      database: server.database,
      clock: new TestClock(server.clock.now() + skew * 1000),
    });
    const devices = await atOnce(10, () => vouch(other, { transport: "token" }));

    const racing = atOnce(10, async (index) => {
      const { tokens, client } = devices[index];
      await client.call("POST /api/auth/renew");
      return (await refresh(other, tokens.refreshToken)).tokens ?? tokens;
    });
    await revokeEveryone(server);
    const after = await vouch(other, { remember: true });
    for (const { token } of await racing) expect(await standing(other.bearer(token))).toBe("SESSION_REVOKED admin");
    await sweep(server);
    expect(await standing(after.client)).toBe("live");
  });
});

test("the command revokes everyone only when it is told so, and nothing else", async () => {
  const server = await testServer();
  const { client, id } = await vouch(server);
  const run = (...words: string[]) =>
    tenure(["sessions", "revoke", ...words], { env: { DATABASE_URL: server.database.url } });
  expect([(await run()).code, (await run(id, "--everyone")).code, await standing(client)]).toEqual([2, 2, "live"]);
  expect((await run("--everyone")).stdout).toBe("Revoked every session.\n");
  expect(await standing(client)).toBe("SESSION_REVOKED admin");
});
