import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { CREDENTIALS, newAccount, refresh, signIn, signUp, vouch } from "../support/devices.ts";
import { testServer } from "../support/index.ts";
import { outcomeOf, standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { DAY, inSeconds } from "../support/time.ts";

const NEW_PASSWORD = "another long phrase";

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database, settings: { TENURE_RATE_LIMITS: "off" } });
  const trySignIn = (input: { email: string; password: string }) =>
    outcomeOf(server.client().trpc.auth.signIn.mutate(input));

  test("signing up gives a user, a session and one cookie, and no token", async () => {
    const account = newAccount();
    const client = server.client({ "user-agent": "curl/8.5.0" });
    const signedIn = await client.trpc.auth.signUp.mutate({ ...account, name: "Ada Lovelace" });
    expect(signedIn).toEqual({
      session: {
        id: expect.stringMatching(/^sess_\w{20,}$/),
        userId: signedIn.user.id,
        createdAt: inSeconds(server, 0),
        lastActiveAt: inSeconds(server, 0),
        expiresAt: inSeconds(server, 300),
        maxExpiresAt: inSeconds(server, 30 * DAY),
        ttl: 300,
        ipAddress: "127.0.0.1",
        userAgent: "curl/8.5.0",
        device: { type: "other", browser: "curl", os: "Unknown" },
        provider: "password",
        authenticatedAt: inSeconds(server, 0),
        actor: null,
        deviceBound: false,
        location: null,
        lastIpAddress: "127.0.0.1",
        newDevice: false,
        newCountry: false,
        isCurrent: true,
      },
      user: {
        id: expect.stringMatching(/^usr_\w{20,}$/),
        externalId: null,
        email: account.email,
        name: "Ada Lovelace",
        role: "user",
        isAdmin: false,
        mfaEnabled: false,
        organizations: [],
      },
    });
    expect([...client.cookies.keys()]).toEqual(["tenure_session"]);
    expect(await client.trpc.session.get.query()).toEqual({ ...signedIn, serverTime: inSeconds(server, 0) });
  });

  test.each([
    ["ada@example.com", " Ada@Example.COM "],
    ["Émile@Exämple.com", "e\u0301mile@EXÄMPLE.com\n"],
    ["νικος.α@example.com", "ΝΙΚΟΣ.Α@example.com"],
  ])("%j and %j are one account", async (email, typed) => {
    const { password } = newAccount();
    const { user } = await signUp(server, { email, password });
    expect((await signIn(server, { email: typed, password })).user.id).toBe(user.id);
    expect(await outcomeOf(server.client().trpc.auth.signUp.mutate({ email: typed, password }))).toBe("EMAIL_TAKEN");
  });

  test("a wrong password and an unknown email get the same answer, and leave the browser's session alone", async () => {
    const account = newAccount();
    const { client } = await signUp(server, account);
    const wrong = await client.call("POST /api/auth/login", { ...account, password: "short" });
    const unknown = await client.call("POST /api/auth/login", newAccount());
    expect([wrong.status, wrong.body.error.code]).toEqual([401, "INVALID_CREDENTIALS"]);
    expect([unknown.status, unknown.body]).toEqual([wrong.status, wrong.body]);
    expect(await standing(client)).toBe("live");
  });

  test("a password is compared in NFC, and is neither trimmed nor folded", async () => {
    const { email } = newAccount();
    await signUp(server, { email, password: " caf\u00e9 au lait " });
    expect(await trySignIn({ email, password: " cafe\u0301 au lait " })).toBe("ok");
    expect(await trySignIn({ email, password: "caf\u00e9 au lait" })).toBe("INVALID_CREDENTIALS");
    expect(await trySignIn({ email, password: " CAF\u00c9 AU LAIT " })).toBe("INVALID_CREDENTIALS");
  });

  test("a password of 8 to 256 characters of any script is taken, and all of it counts", async () => {
    await signUp(server, { ...newAccount(), password: "密码密码密码密码" });
    const { email } = newAccount();
    await signUp(server, { email, password: "🔑".repeat(256) });
    expect(await trySignIn({ email, password: `${"🔑".repeat(255)}🔒` })).toBe("INVALID_CREDENTIALS");
  });

  test("a new password that is short, long or common is refused, and makes no account", async () => {
    const account = newAccount();
    for (const password of ["x7!kq2z", "🔑".repeat(7), "x".repeat(257), "password123", "qwertyuiop", "Password123"]) {
      const { status, body } = await server.client().call("POST /api/auth/register", { ...account, password });
      expect([status, body.error.message], password).toEqual([400, expect.stringMatching(/^password: /)]);
    }
    await signUp(server, account);
  });

  test.each(Object.entries(CREDENTIALS))(
    "changing the password with %s ends every session, a stolen copy too, and gives the caller a new one",
    async (credential, [transport, headersOf]) => {
      const account = newAccount();
      const own = await signUp(server, { ...account, transport, remember: true });
      const other = await signIn(server, { ...account, transport: "token" });
      const thief = server.client(headersOf(own));

      const client = server.client(headersOf(own));
      const input = { currentPassword: account.password, newPassword: NEW_PASSWORD };
      const changed = await client.trpc.auth.changePassword.mutate(input);
      expect(changed).toMatchObject({ revokedCount: 1, user: own.user, session: { ttl: 7 * DAY, isCurrent: true } });
      expect(changed.tokens !== undefined, "a cookie never becomes a token").toBe(credential.includes("Bearer"));

      const successor = changed.tokens ? server.bearer(changed.tokens.token) : client;
      expect((await successor.trpc.session.list.query()).sessions).toEqual([changed.session]);
      expect(await standing(thief)).toBe("SESSION_REVOKED password_changed");
      expect(await standing(other.client)).toBe("SESSION_REVOKED password_changed");
      expect((await refresh(server, other.tokens.refreshToken)).outcome).toBe("INVALID_REFRESH_TOKEN");
    },
  );

  test("only a change with the right current password replaces it", async () => {
    const account = newAccount();
    const { client } = await signUp(server, account);
    const change = (currentPassword: string) =>
      client.trpc.auth.changePassword.mutate({ currentPassword, newPassword: NEW_PASSWORD });
    expect(await outcomeOf(change("not the password"))).toBe("FORBIDDEN");
    expect([await standing(client), await trySignIn(account)]).toEqual(["live", "ok"]);

    expect((await change(account.password)).session.ttl).toBe(300);
    expect(await trySignIn(account)).toBe("INVALID_CREDENTIALS");
    expect(await trySignIn({ ...account, password: NEW_PASSWORD })).toBe("ok");
  });

  test("a user from another login has no password to change", async () => {
    const { client } = await vouch(server);
    const input = { currentPassword: "anything", newPassword: NEW_PASSWORD };
    expect(await outcomeOf(client.trpc.auth.changePassword.mutate(input))).toBe("FORBIDDEN");
  });

  test("a restart keeps everyone signed in, and with sign-up closed they can still sign in", async () => {
    const first = await testServer({ database });
    const account = newAccount();
    const { client } = await signUp(first, account);
    await first.close();

    const restarted = await testServer({ database: first.database, settings: { TENURE_SIGNUP: "off" } });
    expect(await standing(restarted.client({ cookie: client.cookieHeader }))).toBe("live");
    expect(await outcomeOf(restarted.client().trpc.auth.signUp.mutate(newAccount()))).toBe("FORBIDDEN");
    expect(await restarted.client().trpc.auth.options.query()).toMatchObject({ signUp: false });
    await signIn(restarted, account);
  });
});
