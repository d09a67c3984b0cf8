import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { tenure } from "../cli/command.ts";
import { newAccount, signUp, vouch } from "../support/devices.ts";
import { liveSessions, operator } from "../support/operator.ts";
import { atOnce, outcomeOf, standing } from "../support/outcomes.ts";
import { secondNode, serverForAll } from "../support/server-for-all.ts";
import { inSeconds } from "../support/time.ts";

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database });
  const second = secondNode(server, database);
  const setDisabled = (user: string, disabled: boolean) =>
    operator(server).users.setDisabled.mutate({ user, disabled });

  test("disabling a user ends the sessions and refuses the right password, until the user is enabled", async () => {
    const account = newAccount();
    const { client, user } = await signUp(server, account);
    const signIn = (password: string) => server.client().call("POST /api/auth/login", { ...account, password });

    expect((await setDisabled(user.id, true)).disabledAt).toBe(inSeconds(server, 0));
    expect(await standing(client)).toBe("SESSION_REVOKED admin");
    expect(await signIn(account.password)).toMatchObject({ status: 403, body: { error: { code: "USER_DISABLED" } } });
    expect((await signIn("a guess")).body.error.code).toBe("INVALID_CREDENTIALS");

    expect((await setDisabled(user.id, false)).disabledAt).toBeNull();
    expect([(await signIn(account.password)).status, await standing(client)]).toEqual([200, "SESSION_REVOKED admin"]);
  });

  test("a sign-in that races a disable on another node leaves no live session", async () => {
    await atOnce(8, async () => {
      const { user } = await vouch(server);
      const signIn = () =>
        outcomeOf(operator(second).sessions.create.mutate({ user: { externalId: `${user.externalId}` } }));
      await Promise.all([signIn(), signIn(), setDisabled(user.id, true), signIn(), signIn()]);
      expect([await liveSessions(server, user), await signIn()]).toEqual([[], "USER_DISABLED"]);
    });
  });

  test("the command disables and enables, and is named in the audit log", async () => {
    const { client, user } = await vouch(server);
    const run = (word: string) => tenure(["user", word, user.id], { env: { DATABASE_URL: server.database.url } });
    expect((await run("disable")).stdout).toContain("is disabled");
    expect(await standing(client)).toBe("SESSION_REVOKED admin");
    await run("enable");
    expect((await operator(server).audit.list.query({ target: user.id })).entries).toMatchObject([
      { actor: "command", detail: "enabled" },
      { actor: "command", detail: "disabled" },
    ]);
  });
});
