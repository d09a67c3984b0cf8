import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { execute } from "../support/database.ts";
import { vouchFor } from "../support/devices.ts";
import { ADA, testServer } from "../support/index.ts";
import { allEvents, operator } from "../support/operator.ts";
import { outcomeOf } from "../support/outcomes.ts";
import { DAY } from "../support/time.ts";
import { CHROME, FIREFOX } from "../support/user-agents.ts";

describe.each(DATABASES)("on %s", (database) => {
  test("each of the four events carries the session as it then was, and its user's ids", async () => {
    const server = await testServer({ database });
    const event = (
      type: string,
      { session, user }: Awaited<ReturnType<typeof vouchFor>>,
      changes = {},
      extra = {},
    ) => ({
      id: expect.stringMatching(/^evt_\w+$/),
      type,
      timestamp: new Date(server.clock.now()).toISOString(),
      data: {
        session: { ...session, isCurrent: undefined, ...changes },
        user: { id: user.id, externalId: user.externalId },
        sequence: expect.any(Number),
        ...extra,
      },
    });
    const ada = await vouchFor(server, "ada", { ipAddress: "203.0.113.7", userAgent: CHROME });
    const bob = await vouchFor(server, "bob");
    const expected = [ada, bob].map((who) =>
      event("session.created", who, {}, { newDevice: false, newCountry: false }),
    );

    server.clock.advance(10);
    const { expiresAt } = await ada.trpc.session.refresh.mutate(ada.tokens);
    const refreshed = { expiresAt, lastActiveAt: expect.any(String), lastIpAddress: "127.0.0.1" };
    expected.push(event("session.refreshed", ada, refreshed));
    server.clock.advance(10);
    await ada.trpc.auth.signOut.mutate();
    expected.push(event("session.revoked", ada, refreshed, { reason: "signed_out" }));
    server.clock.advance(7 * DAY - 20);
    await server.tenure.sweeper.expire();
    expected.push(event("session.expired", bob));

    const events = await allEvents(server);
    expect(events).toEqual(expected);
    expect(new Set(events.map(({ id }) => id)).size).toBe(5);
  });

  test("a check, a renew, a repeated refresh and a refused call are no events", async () => {
    const server = await testServer({ database });
    const { trpc, tokens } = await vouchFor(server);
    server.clock.advance(120);
    await trpc.session.get.query();
    await server.tenure.activity.flush();
    await trpc.session.renew.mutate();
    await Promise.all([1, 2, 3].map(() => trpc.session.refresh.mutate(tokens)));
    expect(await outcomeOf(trpc.session.revoke.mutate({ sessionId: "sess_none" }))).toBe("SESSION_NOT_FOUND");

    expect((await allEvents(server)).map(({ type }) => type)).toEqual(["session.created", "session.refreshed"]);
  });

  test("a device is new when its browser and system are, for a user who had others", async () => {
    const server = await testServer({ database });
    await (await vouchFor(server, "ada", { userAgent: CHROME })).trpc.auth.signOut.mutate();
    await vouchFor(server, "ada", { userAgent: CHROME.replace("Chrome/130", "Chrome/131") });
    await vouchFor(server, "bob", { userAgent: FIREFOX });
    await vouchFor(server, "ada", { userAgent: FIREFOX });
    await vouchFor(server, "ada", { userAgent: FIREFOX });
    await vouchFor(server, "ada", { userAgent: FIREFOX.replace("X11; Linux x86_64", "Windows NT 10.0") });

    const created = (await allEvents(server)).filter(({ type }) => type === "session.created");
    expect(created.map(({ data }) => data.newDevice)).toEqual([false, false, false, true, false, true]);
  });

  test("every early end is one event that says why", async () => {
    const server = await testServer({ database, settings: { TENURE_MAX_SESSIONS: "2" } });
    const expected: [string, string][] = [];
    const ends = async (reason: string, end: (victim: Awaited<ReturnType<typeof vouchFor>>) => Promise<unknown>) => {
      const victim = await vouchFor(server, reason);
      server.clock.advance(1);
      await end(victim);
      expected.push([victim.id, reason]);
    };
    await ends("signed_out", ({ trpc }) => trpc.auth.signOut.mutate());
    await ends("revoked", ({ trpc, id }) => trpc.session.revoke.mutate({ sessionId: id }));
    await ends("revoked_all", async () => (await vouchFor(server, "revoked_all")).trpc.session.revokeAll.mutate());
    await ends("evicted", () => vouchFor(server, "evicted").then(() => vouchFor(server, "evicted")));
    await ends("admin", ({ id }) => operator(server).sessions.revoke.mutate({ sessionId: id }));
    await ends("user_deleted", ({ user }) => operator(server).users.delete.mutate({ user: user.id }));
    await ends("refresh_reuse", async ({ trpc, tokens }) => {
      await trpc.session.refresh.mutate(await trpc.session.refresh.mutate(tokens));
      await outcomeOf(trpc.session.refresh.mutate(tokens));
    });
    const { auth } = server.client().trpc;
    expected.push([(await auth.signUp.mutate(ADA)).session.id, "replaced"]);
    expected.push([(await auth.signIn.mutate(ADA)).session.id, "password_changed"]);
    await auth.changePassword.mutate({ currentPassword: ADA.password, newPassword: "another unguessable phrase" });

    server.clock.advance(8 * DAY);
    await server.tenure.sweeper.expire();
    const events = await allEvents(server);
    const idsOf = (...types: string[]) =>
      events.filter(({ type }) => types.includes(type)).map(({ data }) => data.session.id);
    const revoked = events.filter(({ type }) => type === "session.revoked");
    expect(revoked.map(({ data }) => [data.session.id, data.reason])).toEqual(expected);
    expect(idsOf("session.revoked", "session.expired").sort()).toEqual(idsOf("session.created").sort());
  });

  test("a change whose event cannot be written is not made", async () => {
    const server = await testServer({ database });
    const ada = await vouchFor(server);
    server.clock.advance(10);

    await execute(server.database, 'ALTER TABLE "Event" RENAME TO "Away"');
    expect(await outcomeOf(vouchFor(server))).toBe("INTERNAL");
    expect(await outcomeOf(ada.trpc.session.refresh.mutate(ada.tokens))).toBe("INTERNAL");
    expect(await outcomeOf(ada.trpc.auth.signOut.mutate())).toBe("INTERNAL");
    await execute(server.database, 'ALTER TABLE "Away" RENAME TO "Event"');

    expect((await ada.trpc.session.list.query()).sessions).toEqual([{ ...ada.session, isCurrent: true }]);
  });
});
