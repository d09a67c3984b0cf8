import { COMMAND } from "@tenure/core";
import { DATABASES } from "@tenure/testing";
import { decodeJwt } from "jose";
import { describe, expect, test } from "vitest";
import { vouch } from "../support/devices.ts";
import { allEvents, operator } from "../support/operator.ts";
import { outcomeOf, standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { DAY, HOUR, inSeconds, MINUTE } from "../support/time.ts";
import { CHROME, FIREFOX } from "../support/user-agents.ts";

const actor = { id: "staff-7", name: "Support" };

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database, settings: { TENURE_FRESH_AGE: "10m" } });

  test("a sign-in may have a shorter window, lifetime and cap than the settings, but not longer ones", async () => {
    const first = await vouch(server);
    const { client, session } = await vouch(server, {
      user: first.user,
      remember: true,
      ttl: HOUR,
      maxLifetime: 90 * MINUTE,
      maxSessions: 1,
    });
    expect(session).toMatchObject({ ttl: HOUR, maxExpiresAt: inSeconds(server, 90 * MINUTE) });
    expect(await standing(first.client)).toBe("SESSION_REVOKED evicted");
    server.clock.advance(50 * MINUTE);
    expect((await client.trpc.session.renew.mutate()).session.expiresAt).toBe(session.maxExpiresAt);

    const create = (terms: object) => operator(server).sessions.create.mutate({ user: { externalId: "x" }, ...terms });
    await expect(create({ ttl: 7 * DAY + 1 })).rejects.toThrow("ttl: must not be more than TENURE_SESSION_TTL");
    await expect(create({ maxLifetime: 30 * DAY + 1 })).rejects.toThrow("TENURE_MAX_LIFETIME");
    await expect(create({ maxSessions: 11 })).rejects.toThrow("TENURE_MAX_SESSIONS");
  });

  test("a browser cannot choose those for itself", async () => {
    const input = { email: "terms@example.com", password: "an unguessable phrase", ttl: DAY, actor };
    const { body } = await server.client().call("POST /api/auth/register", input);
    expect(body.data.session).toMatchObject({ ttl: 300, actor: null });
  });

  test("a sign-in is recent by when the user last proved who they are, which is never in the future", async () => {
    const old = await vouch(server, { authenticatedAt: inSeconds(server, -11 * MINUTE) });
    const early = await vouch(server, { authenticatedAt: inSeconds(server, DAY) });
    expect(early.session.authenticatedAt).toBe(inSeconds(server, 0));
    const outcomes = [old, early].map(({ client }) => outcomeOf(client.trpc.session.revokeAll.mutate()));
    expect(await Promise.all(outcomes)).toEqual(["REAUTHENTICATION_REQUIRED", "ok"]);
  });

  test("an impersonation lasts an hour at most, and is marked in the list, its events, its tokens and the audit log", async () => {
    const own = await vouch(server);
    const { session, tokens, user } = await vouch(server, { user: own.user, transport: "token", actor });

    expect(session).toMatchObject({ expiresAt: inSeconds(server, HOUR), maxExpiresAt: inSeconds(server, HOUR) });
    expect((await own.client.trpc.session.list.query()).sessions.map((listed) => listed.actor)).toEqual([null, actor]);
    expect((await allEvents(server, user)).at(-1).data.session.actor).toEqual(actor);
    expect(decodeJwt(tokens.accessToken).act).toEqual({ sub: actor.id });
    expect((await operator(server).audit.list.query({ target: user.id })).entries).toMatchObject([
      { action: "sessions.create", actor: expect.stringMatching(/^key:/), detail: "impersonated by staff-7" },
    ]);
  });

  test("an impersonation can end itself, but cannot administer, change the password or end other sessions", async () => {
    const own = await vouch(server);
    await server.tenure.users.setAdmin(COMMAND, own.user.id, true);
    const { client, id } = await vouch(server, { user: own.user, actor });
    const { admin, auth, session } = client.trpc;
    const calls = [
      () => admin.overview.query(),
      () => auth.changePassword.mutate({ currentPassword: "whatever it is", newPassword: "an unguessable phrase" }),
      () => session.revoke.mutate({ sessionId: own.id }),
      () => session.revokeAll.mutate(),
    ];
    for (const call of calls) await expect(call()).rejects.toThrow("acting as this user");
    await session.revoke.mutate({ sessionId: id });
    expect(await standing(own.client)).toBe("live");
  });

  test("an impersonation neither evicts nor is evicted, and does not make its device a known one", async () => {
    const own = await vouch(server, { userAgent: CHROME });
    const staff = await vouch(server, { user: own.user, userAgent: FIREFOX, actor, maxSessions: 1 });
    const next = await vouch(server, { user: own.user, userAgent: FIREFOX, maxSessions: 2 });
    expect([await standing(own.client), await standing(staff.client)]).toEqual(["live", "live"]);
    expect([staff.session.newDevice, next.session.newDevice]).toEqual([false, true]);
  });

  test("disabling, revoking everyone and rotating a secret need a recent sign-in", async () => {
    const { client, user } = await vouch(server, { authenticatedAt: inSeconds(server, -HOUR) });
    await server.tenure.users.setAdmin(COMMAND, user.id, true);
    const { users, sessions, webhooks } = client.trpc.admin;
    for (const procedure of [users.setDisabled, sessions.revokeEveryone, webhooks.rotateSecret]) {
      expect(await outcomeOf(procedure.mutate({ user: user.id, disabled: true, id: "whe_1" }))).toBe(
        "REAUTHENTICATION_REQUIRED",
      );
    }
  });
});
