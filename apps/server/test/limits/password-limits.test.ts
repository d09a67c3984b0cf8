import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { newAccount, signIn, signUp } from "../support/devices.ts";
import { type TestServer, testServer } from "../support/index.ts";
import { atOnce, outcomeOf, standing, tally } from "../support/outcomes.ts";
import { secondNode, serverForAll } from "../support/server-for-all.ts";
import { MINUTE } from "../support/time.ts";

const PROXIED = { TENURE_TRUSTED_PROXIES: "127.0.0.1" };
const from = (node: TestServer, address: string) => node.client({ "x-forwarded-for": address });
const trySignIn = (node: TestServer, address: string, input: { email: string; password: string }) =>
  outcomeOf(from(node, address).trpc.auth.signIn.mutate(input));

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database, settings: PROXIED });
  const second = secondNode(server, database, PROXIED);
  const nodeFor = (index: number) => (index % 2 ? second : server);

  test("a stranger gets ten guesses, at once or not and in any spelling, and cannot lock the owner out", async () => {
    const account = newAccount();
    await signUp(server, account);
    const guesses = await atOnce(14, (index) => {
      const email = index % 3 ? account.email : ` ${account.email.toUpperCase()}`;
      return trySignIn(nodeFor(index), `2001:db8::${index + 1}`, { email, password: `guess ${index}` });
    });
    expect(tally(guesses)).toEqual({ INVALID_CREDENTIALS: 10, RATE_LIMITED: 4 });
    const right = await from(server, "2001:db8::ff").call("POST /api/auth/login", account);
    expect([right.status, right.headers.get("retry-after")], "the right password tells nothing").toEqual([429, "60"]);

    expect(await trySignIn(server, "2001:db8:0:1::1", account)).toBe("ok");
    expect(await trySignIn(server, "2001:db8::1", newAccount()), "another email").toBe("INVALID_CREDENTIALS");
    server.clock.advance(MINUTE);
    expect(await trySignIn(server, "2001:db8::1", account)).toBe("ok");
  });

  test("right passwords are not counted, however many come at once", async () => {
    const account = newAccount();
    await signUp(server, account);
    expect(tally(await atOnce(12, (index) => trySignIn(nodeFor(index), "203.0.113.7", account)))).toEqual({ ok: 12 });
  });

  test("wrong current passwords count per user, whichever session and address send them", async () => {
    const account = newAccount();
    const devices = [await signUp(server, account), await signIn(server, account)];
    const change = (index: number, currentPassword: string) => {
      const client = devices[index % 2].client.copy({ "x-forwarded-for": `198.51.100.${index}` });
      return outcomeOf(client.trpc.auth.changePassword.mutate({ currentPassword, newPassword: "another long phrase" }));
    };
    expect(tally(await atOnce(11, (index) => change(index, "a guess")))).toEqual({ FORBIDDEN: 10, RATE_LIMITED: 1 });
    expect(await change(99, account.password)).toBe("RATE_LIMITED");
    expect(await standing(devices[1].client)).toBe("live");
    expect(await trySignIn(server, "198.51.100.1", account)).toBe("ok");
  });
});

describe("per address", () => {
  const server = serverForAll({ settings: PROXIED });

  test("an unknown email is limited like a known one, and the 101st sign-in of a minute whatever it is", async () => {
    const [known, unknown] = [newAccount(), newAccount()];
    await signUp(server, known);
    const guess = () => trySignIn(server, "203.0.113.7", unknown);
    expect(tally(await atOnce(10, guess))).toEqual({ INVALID_CREDENTIALS: 10 });
    expect(tally(await atOnce(89, guess))).toEqual({ RATE_LIMITED: 89 });
    expect(await trySignIn(server, "203.0.113.7", known)).toBe("ok");
    expect(await trySignIn(server, "203.0.113.7", known)).toBe("RATE_LIMITED");
    expect(await trySignIn(server, "203.0.113.8", known)).toBe("ok");
  });

  test("a /64 gets twenty sign-ups a minute, and a limited one makes no account", async () => {
    const trySignUp = (address: string, account = newAccount()) =>
      outcomeOf(from(server, address).trpc.auth.signUp.mutate(account));
    expect(tally(await atOnce(20, (index) => trySignUp(`2001:db8::${index + 1}`)))).toEqual({ ok: 20 });
    const account = newAccount();
    expect(await trySignUp("2001:db8::ffff", account)).toBe("RATE_LIMITED");
    expect(await trySignUp("2001:db8:0:1::1", account)).toBe("ok");
  });
});

test("password changes count per user as sign-ins, although none of them fails", async () => {
  const server = await testServer({ settings: { TENURE_RATE_LIMITS: "signIn=2" } });
  const { password, ...account } = newAccount();
  const { client } = await signUp(server, { ...account, password });
  const change = () =>
    outcomeOf(client.trpc.auth.changePassword.mutate({ currentPassword: password, newPassword: password }));
  expect([await change(), await change(), await change()]).toEqual(["ok", "ok", "RATE_LIMITED"]);
});
