import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { tenure } from "../cli/command.ts";
import { newAccount, signIn, signUp } from "../support/devices.ts";
import { operator } from "../support/index.ts";
import { liveSessions } from "../support/operator.ts";
import { atOnce, tally } from "../support/outcomes.ts";
import { secondNode, serverForAll } from "../support/server-for-all.ts";
import { MINUTE } from "../support/time.ts";
import { enrolled } from "./enrolled.ts";

/** The count of wrong codes does not depend on this setting. */
const settings = { TENURE_RATE_LIMITS: "off" };

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database, settings });
  const second = secondNode(server, database, settings);
  const nodeFor = (index: number) => (index % 2 ? second : server);

  async function waiting() {
    const ada = await enrolled(server);
    const outcomes = await atOnce(8, (index) => ada.signIn(ada.wrongCode(), nodeFor(index)));
    expect(tally(outcomes)).toEqual({ INVALID_CREDENTIALS: 5, RATE_LIMITED: 3 });
    return ada;
  }

  test("the right password asks for a code, and a wrong one does not show that there is a second factor", async () => {
    const ada = await enrolled(server);
    const client = server.client();
    const login = (input: object) => client.call("POST /api/auth/login", { ...ada.account, ...input });
    for (const code of [undefined, null, "", " "]) {
      expect(await login({ code })).toMatchObject({ status: 401, body: { error: { code: "CODE_REQUIRED" } } });
    }
    const stranger = await login(newAccount());
    expect((await login({ password: "not it" })).body).toEqual(stranger.body);
    expect((await login({ password: "not it", code: ada.code() })).body).toEqual(stranger.body);
    expect([client.cookies.size, (await liveSessions(server, ada.user)).length]).toEqual([0, 1]);

    const spaced = ada.code().replace(/^.../, "$& ");
    expect((await login({ code: spaced })).body.data.user.mfaEnabled).toBe(true);
  });

  test("a wrong code after the right password is in the audit log, and being asked for a code is not", async () => {
    const ada = await enrolled(server);
    expect([await ada.signIn(), await ada.signIn(ada.code())]).toEqual(["CODE_REQUIRED", "ok"]);
    expect(await ada.signIn(ada.wrongCode())).toBe("INVALID_CREDENTIALS");
    await expect
      .poll(async () => (await operator(server).audit.list.query({ target: ada.user.id })).entries, { timeout: 10_000 })
      .toMatchObject([{ action: "signIn.failed", detail: "wrong code" }]);
  });

  test("an account with no second factor ignores a code", async () => {
    const account = newAccount();
    await signUp(server, account);
    expect((await signIn(server, { ...account, code: "123456" })).user.mfaEnabled).toBe(false);
  });

  test("one code cannot be used twice, even on two nodes at once", async () => {
    const ada = await enrolled(server);
    for (const code of [ada.code(), ada.recoveryCodes[0]]) {
      const outcomes = await atOnce(6, (index) => ada.signIn(code, nodeFor(index)));
      expect(tally(outcomes)).toEqual({ ok: 1, INVALID_CREDENTIALS: 5 });
    }
    expect(await ada.signIn(ada.recoveryCodes[1].toUpperCase().replaceAll("-", " "))).toBe("ok");
  });

  test("a code that is older than the last one used is refused, and so is another user's", async () => {
    const [grace, ada] = [await enrolled(server), await enrolled(server)];
    expect(await ada.signIn(ada.code(30))).toBe("ok");
    expect(await ada.signIn(ada.code())).toBe("INVALID_CREDENTIALS");
    expect(await ada.signIn(grace.recoveryCodes[0])).toBe("INVALID_CREDENTIALS");
  });

  test("after five wrong codes even the right one must wait, and the wait doubles", async () => {
    const ada = await waiting();
    const secondsToWait = async () => {
      const { headers } = await server.client().call("POST /api/auth/login", { ...ada.account, code: ada.code() });
      return headers.get("retry-after");
    };
    expect(await secondsToWait()).toBe("60");
    server.clock.advance(MINUTE);
    expect(await ada.signIn(ada.wrongCode())).toBe("INVALID_CREDENTIALS");
    expect(await secondsToWait()).toBe("120");

    server.clock.advance(2 * MINUTE);
    expect(await ada.signIn(ada.code())).toBe("ok");
    expect(await ada.signIn(ada.wrongCode())).toBe("INVALID_CREDENTIALS");
    expect(await ada.signIn(ada.code(30))).toBe("ok");
  });

  test("someone without the password cannot cause the wait, and turning the factor off cannot get around it", async () => {
    const ada = await enrolled(server);
    await atOnce(6, () =>
      server.client().call("POST /api/auth/login", { ...ada.account, password: "no", code: "000000" }),
    );
    const disable = (code: string) =>
      ada.client.trpc.auth.totp.disable.mutate({ ...ada.account, code }).catch((error) => error.data.reason);
    expect(tally(await atOnce(5, () => disable(ada.wrongCode())))).toEqual({ FORBIDDEN: 5 });
    expect([await disable(ada.code()), await ada.signIn(ada.code())]).toEqual(["RATE_LIMITED", "RATE_LIMITED"]);
  });

  test("a recovery code works during the wait, and ends it", async () => {
    const ada = await waiting();
    expect(await ada.signIn(ada.recoveryCodes[0])).toBe("ok");
    expect(await ada.signIn(ada.code())).toBe("ok");
  });

  test("a new password ends the wait, and keeps the second factor", async () => {
    const ada = await waiting();
    const newPassword = "another unguessable phrase";
    await ada.client.trpc.auth.changePassword.mutate({ currentPassword: ada.account.password, newPassword });
    ada.account.password = newPassword;
    expect([await ada.signIn(), await ada.signIn(ada.code())]).toEqual(["CODE_REQUIRED", "ok"]);
  });

  test("a disabled user is refused without losing a recovery code, and still needs a code once enabled", async () => {
    const ada = await enrolled(server);
    const setDisabled = (disabled: boolean) =>
      operator(server).users.setDisabled.mutate({ user: ada.user.id, disabled });
    await setDisabled(true);
    expect([await ada.signIn(), await ada.signIn(ada.recoveryCodes[0])]).toEqual(["USER_DISABLED", "USER_DISABLED"]);
    await setDisabled(false);
    expect([await ada.signIn(), await ada.signIn(ada.recoveryCodes[0])]).toEqual(["CODE_REQUIRED", "ok"]);
  });

  test("`tenure user reset-totp` lets the user in with the password, and is in the audit log", async () => {
    const ada = await waiting();
    const reset = () =>
      tenure(["user", "reset-totp", ada.account.email], { env: { DATABASE_URL: server.database.url } });
    expect((await reset()).stdout).toContain("Removed the second factor of");
    expect(await ada.signIn()).toBe("ok");
    const { entries } = await operator(server).audit.list.query({ action: "users.resetTotp", target: ada.user.id });
    expect(entries).toMatchObject([{ action: "users.resetTotp", actor: "command" }]);
    expect(await reset()).toMatchObject({ code: 0, stdout: expect.stringContaining("has no second factor") });
  });
});
