import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { type Device, newAccount, refresh, signIn, signUp, vouch } from "../support/devices.ts";
import { liveSessions } from "../support/operator.ts";
import { outcomeOf, standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { MINUTE } from "../support/time.ts";

const idsOf = (sessions: { id: string }[]) => sessions.map(({ id }) => id);
const standings = (devices: Device[]) => Promise.all(devices.map(({ client }) => standing(client)));

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database });

  /** Of one user, a second apart, oldest first. */
  async function devices(count: number) {
    const made: Device[] = [];
    while (made.length < count) {
      made.push(await vouch(server, { user: made[0]?.user, remember: true }));
      server.clock.advance(1);
    }
    return made;
  }

  async function use({ client }: Device) {
    server.clock.advance(MINUTE);
    await standing(client);
    await server.tenure.activity.flush();
  }

  describe("the list", () => {
    test("has the user's live sessions only: the current one first, then the most recently active", async () => {
      const [oldest, current, revoked, newest] = await devices(4);
      await vouch(server, { user: current.user });
      await vouch(server, { remember: true });
      await current.client.trpc.session.revoke.mutate({ sessionId: revoked.id });
      server.clock.advance(5 * MINUTE);
      await use(oldest);

      const { sessions, total } = await current.client.trpc.session.list.query();
      expect([idsOf(sessions), total]).toEqual([idsOf([current, oldest, newest]), 3]);
      expect(sessions.map(({ isCurrent }) => isCurrent)).toEqual([true, false, false]);
    });

    test("names a device by its client hints, and keeps any User-Agent as text, cut at 512 characters", async () => {
      const account = newAccount();
      const chrome =
        "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/143.0.0.0 Safari/537.36";
      const hints = { "sec-ch-ua": '"Chromium";v="143", "Brave";v="143"', "sec-ch-ua-platform": '"Windows"' };
      const brave = await signUp(server, account, server.client({ "user-agent": chrome, ...hints }));
      expect(brave.session.device).toEqual({ type: "desktop", browser: "Brave", os: "Windows" });

      const markup = `<img src=x onerror="alert(1)">'; --`;
      for (const [sent, userAgent] of [
        ["", null],
        ["x".repeat(8192), "x".repeat(512)],
        [markup, markup],
      ] as const) {
        const { client } = await signIn(server, account, server.client({ "user-agent": sent }));
        const [listed] = (await client.trpc.session.list.query()).sessions;
        expect(listed).toMatchObject({ userAgent, device: { type: "unknown", browser: "Unknown", os: "Unknown" } });
      }
    });
  });

  describe("the cap", () => {
    test("makes the eleventh sign-in end the least recently active session", async () => {
      const [first, second, ...rest] = await devices(10);
      await use(first);
      const eleventh = await vouch(server, { user: first.user });
      expect(await standing(second.client)).toBe("SESSION_REVOKED evicted");
      expect(idsOf(await liveSessions(server, first.user)).sort()).toEqual(idsOf([first, ...rest, eleventh]).sort());
    });

    test("ends the oldest of those that were active at the same moment", async () => {
      const all = await devices(10);
      server.clock.advance(MINUTE);
      await standings(all.toReversed());
      await server.tenure.activity.flush();
      await vouch(server, { user: all[0].user });
      expect(await standings(all)).toEqual(["SESSION_REVOKED evicted", ...Array(9).fill("live")]);
    });

    test("counts neither a session that has run out nor the one that a sign-in replaces", async () => {
      const account = newAccount();
      const oldest = await signUp(server, { ...account, remember: true });
      server.clock.advance(1);
      await signIn(server, account);
      server.clock.advance(5 * MINUTE);
      for (let count = 0; count < 8; count++) await signIn(server, account);
      const { client } = await signIn(server, account);
      await signIn(server, account, client);
      expect(await liveSessions(server, oldest.user)).toHaveLength(10);
      expect(await standing(oldest.client)).toBe("live");
    });
  });

  describe("signing in again", () => {
    test.each(["cookie", "jwt-cookie"])(
      "by %s replaces every session whose cookie came, whoever's",
      async (transport) => {
        const held = [await vouch(server), await vouch(server, { transport: "jwt-cookie" })];
        const browser = held[0].client.copy();
        for (const [name, value] of held[1].client.cookies) browser.cookies.set(name, value);
        const { id } = await signUp(server, { ...newAccount(), transport }, browser);
        expect(await standings(held)).toEqual(["SESSION_REVOKED replaced", "SESSION_REVOKED replaced"]);
        expect((await browser.trpc.session.get.query())?.session.id).toBe(id);
      },
    );

    test("for tokens sets no cookie and replaces nothing, and a Bearer token is never replaced", async () => {
      const [browser, app] = [await vouch(server), await vouch(server, { transport: "token" })];
      await signUp(server, { ...newAccount(), transport: "token" }, browser.client);
      expect(browser.client.lastSetCookie).toEqual([]);
      await signUp(server, newAccount(), app.client.copy());
      expect(await standings([browser, app])).toEqual(["live", "live"]);
    });
  });

  describe("revoking", () => {
    test("another session refuses its every credential at once, and leaves the caller's cookie alone", async () => {
      const { client, user } = await vouch(server);
      const { id, tokens } = await vouch(server, { user, transport: "token" });
      expect(await standing(server.bearer(tokens.accessToken))).toBe("live");
      expect(await client.trpc.session.revoke.mutate({ sessionId: id })).toEqual({ revoked: true });
      expect(client.lastSetCookie).toEqual([]);
      expect(await standing(server.bearer(tokens.token))).toBe("SESSION_REVOKED revoked");
      expect(await standing(server.bearer(tokens.accessToken))).toBe("SESSION_REVOKED revoked");
      expect((await refresh(server, tokens.refreshToken)).outcome).toBe("INVALID_REFRESH_TOKEN");
    });

    test("the current session clears its cookies", async () => {
      const { client, id } = await vouch(server, { transport: "jwt-cookie" });
      const copy = client.copy();
      await client.trpc.session.revoke.mutate({ sessionId: id });
      expect([client.cookieHeader, await standing(copy)]).toEqual(["", "SESSION_REVOKED revoked"]);
    });

    test("a session that is unknown, ended, run out or another user's gets one and the same 404", async () => {
      const [own, ended] = await devices(2);
      const [expired, foreign] = [await vouch(server, { user: own.user }), await vouch(server, { remember: true })];
      await ended.client.trpc.auth.signOut.mutate();
      server.clock.advance(5 * MINUTE);
      const error = { code: "SESSION_NOT_FOUND", message: "Session not found" };
      for (const id of ["sess_unknown", ended.id, expired.id, foreign.id, own.user.id]) {
        const { status, body } = await own.client.call(`DELETE /api/auth/sessions/${id}`);
        expect([status, body]).toEqual([404, { success: false, error }]);
      }
      expect(await standings([own, foreign, expired])).toEqual(["live", "live", "SESSION_EXPIRED"]);
    });

    test("all keeps the current session unless told otherwise, and counts only the live", async () => {
      const [own, ...others] = await devices(3);
      const foreign = await vouch(server, { remember: true });
      await vouch(server, { user: own.user });
      server.clock.advance(5 * MINUTE);
      expect(await own.client.trpc.session.revokeAll.mutate()).toEqual({ revokedCount: 2, keptCurrent: true });
      expect(await standings(others)).toEqual(Array(2).fill("SESSION_REVOKED revoked_all"));

      await vouch(server, { user: own.user });
      const client = own.client.copy();
      const result = await client.trpc.session.revokeAll.mutate({ keepCurrent: false });
      expect([result, client.cookieHeader]).toEqual([{ revokedCount: 2, keptCurrent: false }, ""]);
      expect(await standings([own, foreign])).toEqual(["SESSION_REVOKED revoked_all", "live"]);
    });
  });

  test("signing out ends every session whose cookie came, and no other", async () => {
    const [first, second, elsewhere] = await devices(3);
    const jwt = await vouch(server, { transport: "jwt-cookie" });
    const cookie = [first, second, jwt].map(({ client }) => client.cookieHeader).join("; ");
    expect(await server.client({ cookie }).trpc.auth.signOut.mutate()).toEqual({ signedOut: true });
    expect(await standings([first, second, jwt, elsewhere])).toEqual([
      ...Array(3).fill("SESSION_REVOKED signed_out"),
      "live",
    ]);
  });

  test("an access token that has run out still signs its session out", async () => {
    const { client, tokens } = await vouch(server, { transport: "token" });
    server.clock.advance(15 * MINUTE);
    await server.bearer(tokens.accessToken).trpc.auth.signOut.mutate();
    expect(await standing(client)).toBe("SESSION_REVOKED signed_out");
  });

  test("an id is never a credential", async () => {
    const { id, user } = await vouch(server);
    for (const text of [id, user.id]) {
      expect(await standing(server.bearer(text))).toBe("UNAUTHORIZED");
      expect(await outcomeOf(server.client().trpc.session.refresh.mutate({ refreshToken: text }))).toBe(
        "INVALID_REFRESH_TOKEN",
      );
    }
  });
});
