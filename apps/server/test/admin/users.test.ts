import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { dump } from "../support/database.ts";
import { vouchFor } from "../support/devices.ts";
import { ADA, testServer } from "../support/index.ts";
import { allEvents, operator, subscribe } from "../support/operator.ts";
import { outcomeOf } from "../support/outcomes.ts";
import { DAY } from "../support/time.ts";
import { CHROME } from "../support/user-agents.ts";
import { deliver, webhookServer } from "../webhooks/courier.ts";

describe.each(DATABASES)("on %s", (database) => {
  test("users are paged newest first, each once, also when they share a millisecond", async () => {
    const server = await testServer({ database });
    const ids = [];
    for (let count = 0; count < 14; count++) {
      if (count % 7 === 0) server.clock.advance(1);
      ids.push((await vouchFor(server, `user-${count}`)).user.id);
    }

    const pages = [await operator(server).users.list.query({ limit: 3 })];
    for (let cursor = pages[0]?.nextCursor; cursor; cursor = pages.at(-1)?.nextCursor) {
      pages.push(await operator(server).users.list.query({ limit: 3, cursor }));
    }
    const listed = pages.flatMap(({ users }) => users.map(({ id }) => id));
    expect(pages.map(({ users }) => users.length)).toEqual([3, 3, 3, 3, 2]);
    expect(listed.slice(0, 7).sort()).toEqual(ids.slice(7).sort());
    expect(listed.slice(7).sort()).toEqual(ids.slice(0, 7).sort());
    await expect(operator(server).users.list.query({ cursor: "nonsense" })).rejects.toThrow(/^cursor: /);
  });

  test("a user is found by the start of an email in any case, or a whole id, and wildcards are text", async () => {
    const server = await testServer({ database });
    const { user } = await vouchFor(server, "App-1", { user: { email: "Émile@example.com" } });
    await vouchFor(server, "App-2", { user: { email: "a_b@example.com" } });
    await vouchFor(server, "App-3", { user: { email: "axb@example.com" } });
    const find = async (query: string) =>
      (await operator(server).users.list.query({ query })).users.map(({ externalId }) => externalId).sort();

    for (const query of [" éMI ", "émile@example.com", user.id, "App-1"]) expect(await find(query)).toEqual(["App-1"]);
    expect(await find("a_")).toEqual(["App-2"]);
    expect(await find("a")).toEqual(["App-2", "App-3"]);
    for (const query of ["%", "' OR 1=1 --", "\\"]) expect(await find(query)).toEqual([]);
    expect(await find("")).toHaveLength(3);
  });

  test("an account shows no password hash, and an unknown one is not found", async () => {
    const server = await testServer({ database });
    const { user, session } = await server.client().trpc.auth.signUp.mutate(ADA);
    const { users, sessions } = operator(server);
    const times = { createdAt: session.createdAt, lastSignInAt: session.createdAt };
    expect(await users.get.query({ user: user.id })).toEqual({
      ...user,
      ...times,
      disabledAt: null,
      provider: "password",
    });

    for (const unknown of ["usr_none", "external:", `external:${ADA.email}`]) {
      const input = { user: unknown, isAdmin: true };
      const calls = [users.get.query, users.setAdmin.mutate, users.delete.mutate, sessions.list.query];
      for (const call of [...calls, sessions.revokeAll.mutate]) expect(await outcomeOf(call(input))).toBe("NOT_FOUND");
    }
  });

  test("an admin lists a user's live sessions, and ends one or all, and nobody else's", async () => {
    const server = await testServer({ database });
    const { sessions } = operator(server);
    const [first, second, third] = [await vouchFor(server), await vouchFor(server), await vouchFor(server)];
    const bob = await vouchFor(server, "bob");

    expect(await sessions.revoke.mutate({ sessionId: first.id })).toEqual({ revoked: true });
    expect(await outcomeOf(sessions.revoke.mutate({ sessionId: first.id }))).toBe("SESSION_NOT_FOUND");
    const list = await sessions.list.query({ user: "external:ada" });
    expect(list.sessions.map(({ id }) => id).sort()).toEqual([second.id, third.id].sort());

    expect(await sessions.revokeAll.mutate({ user: first.user.id })).toEqual({ revokedCount: 2 });
    await expect(third.trpc.session.list.query()).rejects.toMatchObject({ data: { endReason: "admin" } });
    expect(await sessions.list.query({ user: first.user.id })).toEqual({ sessions: [], total: 0 });
    expect(await bob.trpc.session.get.query()).not.toBeNull();
  });

  test("deleting a user ends the sessions, and leaves only ids in rows, events and waiting webhooks", async () => {
    const server = await webhookServer({ database });
    const hook = await subscribe(server);
    const person = { email: "lovelace@example.com", name: "Augusta King", role: "countess" };
    const place = { ipAddress: "203.0.113.7", userAgent: CHROME };
    const organizations = [{ externalId: "org-1", name: "Engines", role: "programmer" }];
    await vouchFor(server, "ada", { user: { ...person, organizations }, ...place });
    server.clock.advance(8 * DAY);
    await (await vouchFor(server, "ada", place)).trpc.auth.signOut.mutate();
    const ada = await vouchFor(server, "ada", place);
    const bob = await vouchFor(server, "bob", { ipAddress: "198.51.100.1" });

    expect(await operator(server).users.delete.mutate({ user: "external:ada" })).toEqual({ deleted: true });
    await expect(ada.trpc.session.list.query()).rejects.toMatchObject({ data: { endReason: "user_deleted" } });
    await server.tenure.sweeper.expire();
    await deliver(server);

    const left = JSON.stringify([await dump(server.database), await allEvents(server), hook.received]);
    for (const trace of [...Object.values(person), place.ipAddress, "Chrome", "Windows", "programmer"]) {
      expect(left).not.toContain(trace);
    }
    expect(left).toContain("198.51.100.1");
    expect(hook.received).toHaveLength(7);
    expect(hook.received.map(({ body }) => JSON.parse(body).data)).toContainEqual(
      expect.objectContaining({ reason: "user_deleted", user: { id: ada.user.id, externalId: "ada" } }),
    );
    expect((await operator(server).users.list.query()).users.map(({ id }) => id)).toEqual([bob.user.id]);

    server.clock.advance(91 * DAY);
    await server.tenure.sweeper.purge();
    expect(JSON.stringify(await dump(server.database))).not.toContain(ada.user.id);
  });

  test("a deleted user's password is gone, and their email starts a new account with no past", async () => {
    const server = await testServer({ database });
    const { auth, session } = server.client().trpc;
    const { user } = await auth.signUp.mutate(ADA);
    await operator(server).users.setAdmin.mutate({ user: user.id, isAdmin: true });
    await operator(server).users.delete.mutate({ user: user.id });

    expect(JSON.stringify(await dump(server.database))).not.toMatch(/argon2|ada@example/);
    expect(await outcomeOf(auth.signIn.mutate(ADA))).toBe("INVALID_CREDENTIALS");
    expect((await auth.signUp.mutate(ADA)).user).toEqual({ ...user, id: expect.not.stringMatching(user.id) });
    expect((await session.history.query()).events).toHaveLength(1);
  });

  test("sign-ins and refreshes that race a deletion leave the deleted user no session and no trace", async () => {
    const server = await testServer({ database });
    for (let round = 0; round < 8; round++) {
      const signIn = () => vouchFor(server, `user-${round}`, { ipAddress: "203.0.113.7" });
      const { user, trpc, tokens } = await signIn();
      await Promise.all([
        signIn(),
        outcomeOf(trpc.session.refresh.mutate(tokens)),
        operator(server).users.delete.mutate({ user: user.id }),
        signIn(),
      ]);

      const { events } = await operator(server).events.list.query({ userId: user.id });
      const count = (type: string) => events.filter((event) => event.type === type).length;
      expect(count("session.revoked")).toBe(count("session.created"));
      expect(JSON.stringify(events)).not.toContain("203.0.113.7");
    }
  });
});
