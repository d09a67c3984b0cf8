import { COMMAND } from "@tenure/core";
import { DATABASES } from "@tenure/testing";
import { describe, expect, test, vi } from "vitest";
import { dump } from "../support/database.ts";
import { newAccount, refresh, signIn, signUp } from "../support/devices.ts";
import { testServer } from "../support/index.ts";
import { atOnce, outcomeOf, tally } from "../support/outcomes.ts";
import { secondNode, serverForAll } from "../support/server-for-all.ts";
import { DAY, HOUR } from "../support/time.ts";

const settings = { TENURE_TRUSTED_PROXIES: "127.0.0.1", TENURE_RATE_LIMITS: "account=3" };

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database, settings });
  const second = secondNode(server, database, settings);
  const from = (address: string, node = server) => node.client({ "x-forwarded-for": address });
  const attempt = (address: string, input: { email: string; password: string }, node = server) =>
    outcomeOf(from(address, node).trpc.auth.signIn.mutate(input));
  const guess = async ({ email }: { email: string }, addressOf = (index: number) => `198.51.${index}.1`) =>
    tally(
      await atOnce(5, (index) =>
        attempt(addressOf(index), { email, password: "a guess" }, index % 2 ? second : server),
      ),
    );
  const USED_UP = { INVALID_CREDENTIALS: 3, RATE_LIMITED: 2 };

  test("guesses from many addresses share one count for an hour, whether or not the email has an account", async () => {
    const account = newAccount();
    await signUp(server, account);
    expect([await guess(account), await guess(newAccount())]).toEqual([USED_UP, USED_UP]);

    const { status, headers } = await from("192.0.2.1").call("POST /api/auth/login", account);
    expect([status, headers.get("retry-after")]).toEqual([429, "3600"]);
    server.clock.advance(HOUR);
    expect(await attempt("192.0.2.1", account)).toBe("ok");
  });

  test("a network where the owner has signed in has its own count", async () => {
    const account = newAccount();
    const { client } = await signUp(server, account, from("203.0.113.7"));
    await client.trpc.auth.signOut.mutate();
    await signIn(server, account, from("2001:db8::1"));
    await guess(account);

    expect(await attempt("203.0.113.200", account)).toBe("ok");
    expect(await guess(account, (index) => `203.0.113.${index}`)).toEqual(USED_UP);
    expect([await attempt("203.0.113.7", account), await attempt("2001:db8::2", account)]).toEqual([
      "RATE_LIMITED",
      "ok",
    ]);
  });

  test("counts from a clock that was far ahead lock nobody out once it is corrected, and counting goes on", async () => {
    const account = newAccount();
    await signUp(server, account);
    server.clock.advance(30 * DAY);
    await guess(account);
    server.clock.advance(-30 * DAY);

    expect(await attempt("192.0.2.1", account)).toBe("ok");
    expect(await guess(account)).toEqual(USED_UP);
  });

  test("a password change is counted for its own session, and a reset clears the counts", async () => {
    const account = newAccount();
    const [stolen, own] = [await signUp(server, account), await signIn(server, account)];
    const change = ({ client }, currentPassword: string) =>
      outcomeOf(client.trpc.auth.changePassword.mutate({ currentPassword, newPassword: account.password }));
    await guess(account);
    expect(tally(await atOnce(4, () => change(stolen, "a guess")))).toEqual({ FORBIDDEN: 3, RATE_LIMITED: 1 });
    expect(await change(own, account.password)).toBe("ok");

    await guess(account);
    await server.tenure.users.resetPassword(COMMAND, account.email, account.password);
    expect(await attempt("192.0.2.1", account)).toBe("ok");
  });
});

test("a right password gets no answer if the limit was used up while it was being verified", async () => {
  const server = await testServer({ settings: { TENURE_RATE_LIMITS: "password=1" } });
  const account = newAccount();
  await signUp(server, account);
  const attempt = (password: string) => outcomeOf(server.client().trpc.auth.signIn.mutate({ ...account, password }));

  // A wrong guess comes just after the right password has found room under both of its limits.
  const { peek } = server.store.limits;
  vi.spyOn(server.store.limits, "peek")
    .mockImplementationOnce(peek)
    .mockImplementationOnce(async (key, now) => {
      const found = await peek(key, now);
      expect(await attempt("a guess")).toBe("INVALID_CREDENTIALS");
      return found;
    });
  expect(await attempt(account.password)).toBe("RATE_LIMITED");
});

test("a caller who is over a limit causes no write", async () => {
  const server = await testServer({ settings: { TENURE_RATE_LIMITS: "refresh=2,password=1,signIn=2" } });
  const junk = async () => (await refresh(server, "rt_junk")).outcome;
  const account = newAccount();
  const guess = () => outcomeOf(server.client().trpc.auth.signIn.mutate(account));
  for (const call of [junk, junk, guess, guess]) await call();

  const before = await dump(server.database);
  expect(tally([...(await atOnce(50, junk)), ...(await atOnce(50, guess))])).toEqual({ RATE_LIMITED: 100 });
  expect(await dump(server.database)).toEqual(before);
});
