import { COMMAND } from "@tenure/core";
import { DATABASES } from "@tenure/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { newAccount, refresh, signUp, vouch } from "../support/devices.ts";
import { allEvents, liveSessions } from "../support/operator.ts";
import { atOnce, outcomeOf, standing, tally } from "../support/outcomes.ts";
import { secondNode, serverForAll } from "../support/server-for-all.ts";
import { MINUTE } from "../support/time.ts";

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database });
  const second = secondNode(server, database);
  const nodeFor = (index: number) => (index % 2 ? second : server);

  /** Lets `interruption` run to its end just before the next such write, so the race has the same winner every time. */
  function before(write: "extend" | "rotate" | "start" | "recordActivity", interruption: () => Promise<unknown>) {
    const { sessions } = server.store;
    const spy = vi.spyOn(sessions, write).mockImplementationOnce(async (input: never) => {
      await interruption();
      return sessions[write](input) as never;
    });
    onTestFinished(() => spy.mockRestore());
    return spy;
  }

  test("ten refreshes with one token at once all get the same successor, and make one event", async () => {
    const { tokens, user } = await vouch(server, { transport: "token" });
    const replies = await atOnce(10, (index) => refresh(nodeFor(index), tokens.refreshToken));
    expect(tally(replies.map(({ outcome }) => outcome))).toEqual({ ok: 10 });
    expect(new Set(replies.map((reply) => `${reply.tokens.token} ${reply.tokens.refreshToken}`)).size).toBe(1);
    expect((await allEvents(server, user)).map(({ type }) => type)).toEqual(["session.created", "session.refreshed"]);
    expect(await standing(second.bearer(replies[0].tokens.token))).toBe("live");
  });

  test("a refresh that loses the race to rotate gets the winner's successor", async () => {
    const { tokens } = await vouch(server, { transport: "token" });
    let winner: unknown;
    before("rotate", async () => {
      winner = (await refresh(second, tokens.refreshToken)).tokens;
    });
    expect((await refresh(server, tokens.refreshToken)).tokens).toEqual(winner);
  });

  test("the requests that fail among parallel ones leave the cookies alone", async () => {
    const { client } = await vouch(server);
    const stale = client.copy();
    server.clock.advance(4 * MINUTE);
    await client.call("POST /api/auth/renew");
    server.clock.advance(MINUTE);
    const replies = await Promise.all([
      client.call("POST /api/auth/renew"),
      stale.call("POST /api/auth/renew"),
      stale.call("GET /trpc/session.list"),
      client.call("DELETE /api/auth/sessions/sess_unknown"),
      client.call("POST /api/auth/login", newAccount()),
    ]);
    const seen = replies.map(({ status, headers }) => `${status} ${headers.getSetCookie().length}`);
    expect(seen).toEqual(["200 1", "401 0", "401 0", "404 0", "401 0"]);
  });

  describe("a session stays ended when just after its revoke there lands", () => {
    async function arrange(transport: "cookie" | "token") {
      const device = await vouch(server, { transport });
      const revoke = () => server.tenure.users.revokeSession(COMMAND, device.id);
      return { ...device, revoke };
    }

    test("a renew", async () => {
      const { client, revoke } = await arrange("cookie");
      before("extend", revoke);
      expect(await outcomeOf(client.trpc.session.renew.mutate())).toBe("SESSION_REVOKED");
      expect(client.lastSetCookie).toEqual([]);
      expect(await standing(client)).toBe("SESSION_REVOKED admin");
    });

    test("a refresh", async () => {
      const { client, tokens, user, revoke } = await arrange("token");
      before("rotate", revoke);
      expect((await refresh(server, tokens.refreshToken)).outcome).toBe("INVALID_REFRESH_TOKEN");
      expect(await standing(client)).toBe("SESSION_REVOKED admin");
      expect((await allEvents(server, user)).map(({ type }) => type)).toEqual(["session.created", "session.revoked"]);
    });

    test("an activity write", async () => {
      const { client, revoke } = await arrange("cookie");
      server.clock.advance(MINUTE);
      await standing(client);
      before("recordActivity", revoke);
      await server.tenure.activity.flush();
      expect(await standing(client)).toBe("SESSION_REVOKED admin");
    });

    test("the cookie of an earlier renew", async () => {
      const { client } = await arrange("cookie");
      const late = client.copy();
      await late.trpc.session.renew.mutate();
      await client.trpc.auth.signOut.mutate();
      expect(await standing(late)).toBe("SESSION_REVOKED signed_out");
    });
  });

  test("no check that starts after a revoke has answered is accepted, on any node, amid other checks", async () => {
    const { tokens, client } = await vouch(server, { transport: "token" });
    let hasAnswered = false;
    const checkers = atOnce(8, async (index) => {
      const checker = nodeFor(index).bearer(index < 4 ? tokens.token : tokens.accessToken);
      while (!hasAnswered) await standing(checker);
      return standing(checker);
    });
    await client.trpc.auth.signOut.mutate().finally(() => {
      hasAnswered = true;
    });
    expect(tally(await checkers)).toEqual({ "SESSION_REVOKED signed_out": 8 });
  });

  test("of ten revokes of one session at once, one succeeds and one event is made", async () => {
    const { user, tokens } = await vouch(server, { transport: "token" });
    const { id: sessionId } = await vouch(server, { user });
    const outcomes = await atOnce(10, (index) =>
      outcomeOf(nodeFor(index).bearer(tokens.token).trpc.session.revoke.mutate({ sessionId })),
    );
    expect(tally(outcomes)).toEqual({ ok: 1, SESSION_NOT_FOUND: 9 });
    expect(tally((await allEvents(server, user)).map(({ type }) => type))["session.revoked"]).toBe(1);
  });

  test("thirty sign-ins of one user at once leave exactly ten live sessions", async () => {
    const { user } = await vouch(server);
    const devices = await atOnce(30, (index) => vouch(nodeFor(index), { user }));
    expect(await liveSessions(server, user)).toHaveLength(10);
    const standings = await Promise.all(devices.map(({ client }) => standing(client)));
    expect(new Set(standings)).toEqual(new Set(["live", "SESSION_REVOKED evicted"]));
  });

  test("of several sign-ups with one email at once, one gets the account", async () => {
    const { email, password } = newAccount();
    const outcomes = await atOnce(4, (index) =>
      outcomeOf(
        nodeFor(index)
          .client()
          .trpc.auth.signUp.mutate({ email: index < 2 ? email : email.toUpperCase(), password }),
      ),
    );
    expect(tally(outcomes)).toEqual({ ok: 1, EMAIL_TAKEN: 3 });
  });

  test("a sign-in whose password was right until a moment ago gets no session", async () => {
    const account = newAccount();
    const { client, user } = await signUp(server, account);
    const input = { currentPassword: account.password, newPassword: "another long phrase" };
    before("start", () => client.trpc.auth.changePassword.mutate(input));
    expect(await outcomeOf(server.client().trpc.auth.signIn.mutate(account))).toBe("INVALID_CREDENTIALS");
    expect(await liveSessions(server, user)).toHaveLength(1);
    expect(await standing(client)).toBe("live");
  });

  test("no session from the old password survives a change made amid sign-ins", async () => {
    const account = newAccount();
    const { client, user } = await signUp(server, account);
    const input = { currentPassword: account.password, newPassword: "another long phrase" };
    const [changed] = await Promise.all([
      client.trpc.auth.changePassword.mutate(input),
      atOnce(6, (index) => nodeFor(index).client().call("POST /api/auth/login", account)),
    ]);
    expect((await liveSessions(server, user)).map(({ id }) => id)).toEqual([changed.session.id]);
  });
});
