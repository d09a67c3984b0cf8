import { COMMAND } from "@tenure/core";
import { DATABASES, until } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { dump, execute } from "../support/database.ts";
import { vouchFor } from "../support/devices.ts";
import { type TestServer, testServer } from "../support/index.ts";
import { allEvents, operator } from "../support/operator.ts";
import { outcomeOf } from "../support/outcomes.ts";
import { DAY } from "../support/time.ts";

async function finalEvents(server: TestServer) {
  const events = await allEvents(server);
  return events.filter(({ type }) => type === "session.expired" || type === "session.revoked");
}

describe.each(DATABASES)("on %s", (database) => {
  test("an expiry is recorded at the session's end and not before, once", async () => {
    const server = await testServer({ database });
    const [ada, renewed] = [await vouchFor(server), await vouchFor(server)];
    server.clock.advance(7 * DAY - 0.001);
    await renewed.trpc.session.renew.mutate();
    await server.tenure.sweeper.expire();
    expect(await finalEvents(server)).toEqual([]);

    server.clock.advance(0.001);
    await Promise.all([server.tenure.sweeper.expire(), ada.trpc.session.get.query(), ada.trpc.auth.signOut.mutate()]);
    await server.tenure.sweeper.expire();
    expect(await finalEvents(server)).toMatchObject([{ type: "session.expired", data: { session: { id: ada.id } } }]);
  });

  test("a running server records expiries and deletes what is past retention, with no request", async () => {
    const server = await testServer({ database, background: true, settings: { TENURE_RETENTION: "1d" } });
    await vouchFor(server);
    server.clock.advance(7 * DAY);
    await until("the expiry", async () => (await finalEvents(server)).length === 1);

    server.clock.advance(DAY + 1);
    await until("the deletion", async () => {
      const { Session, Event } = await dump(server.database);
      return Session?.length === 0 && Event?.length === 0;
    });
  });

  test("a backlog is swept and deleted in batches", async () => {
    const server = await testServer({ database });
    const { sweeper, backend } = server.tenure;
    for (let user = 0; user < 210; user++)
      await backend.createSession(COMMAND, { user: { externalId: `user-${user}` } });

    server.clock.advance(DAY);
    expect(await sweeper.expire()).toBe(true);
    expect((await finalEvents(server)).length).toBeLessThan(210);
    while (await sweeper.expire());
    expect(await finalEvents(server)).toHaveLength(210);

    server.clock.advance(91 * DAY);
    expect(await sweeper.purge()).toBe(true);
    expect((await dump(server.database)).Session).not.toEqual([]);
    while (await sweeper.purge());
    expect(await dump(server.database)).toMatchObject({ Session: [], Event: [] });
  });

  test("an ended session and its events are kept for ninety days, and its user for good", async () => {
    const server = await testServer({ database });
    const { trpc, user } = await vouchFor(server);
    await trpc.auth.signOut.mutate();

    server.clock.advance(90 * DAY - 1);
    await server.tenure.sweeper.purge();
    expect(await allEvents(server)).toHaveLength(2);
    expect(await outcomeOf(trpc.session.list.query())).toBe("SESSION_REVOKED");

    server.clock.advance(2);
    await server.tenure.sweeper.purge();
    expect(await allEvents(server)).toEqual([]);
    expect(await outcomeOf(trpc.session.list.query())).toBe("UNAUTHORIZED");
    expect(await operator(server).users.get.query({ user: user.id })).toMatchObject(user);
  });

  test("a retention shorter than a session's life signs nobody out, and forgives no rate limit", async () => {
    const server = await testServer({ database, settings: { TENURE_RETENTION: "1", TENURE_RATE_LIMITS: "list=1" } });
    const { trpc } = await vouchFor(server);
    await trpc.session.list.query();

    server.clock.advance(59);
    await server.tenure.sweeper.purge();
    expect(await outcomeOf(trpc.session.list.query())).toBe("RATE_LIMITED");
    server.clock.advance(2);
    await server.tenure.sweeper.purge();
    expect((await dump(server.database)).RateLimit).toEqual([]);
    expect((await trpc.session.list.query()).total).toBe(1);
  });
});

test("a row that was ended by hand, with no reason, is refused once it has run out", async () => {
  const server = await testServer();
  const { trpc } = await vouchFor(server);
  await execute(server.database, 'UPDATE "Session" SET "endedAt" = "createdAt"');
  server.clock.advance(7 * DAY);
  expect(await trpc.session.get.query()).toBeNull();
});
