import { DATABASES } from "@tenure/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { execute } from "../support/database.ts";
import { signIn } from "../support/devices.ts";
import { dump, operator, vouchFor } from "../support/index.ts";
import { liveSessions } from "../support/operator.ts";
import { atOnce, outcomeOf, standing, tally } from "../support/outcomes.ts";
import { secondNode, serverForAll } from "../support/server-for-all.ts";
import { MINUTE } from "../support/time.ts";
import { enrolled, enrolling } from "./enrolled.ts";

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database, settings: { TENURE_APP_NAME: "Ledger" } });
  const second = secondNode(server, database);

  test("turning the second factor on ends every session, and gives the caller a new one", async () => {
    const ada = await enrolling(server);
    expect(ada.uri).toMatch(new RegExp(`^otpauth://totp/Ledger:.*secret=${ada.secret}`));
    const [copy, phone] = [ada.client.copy(), await signIn(server, ada.account)];

    const { recoveryCodes, user, session, revokedCount, tokens } = await ada.confirm();
    expect([recoveryCodes.length, user.mfaEnabled, revokedCount, tokens]).toEqual([10, true, 1, undefined]);
    expect(session.ttl).toBe(ada.session.ttl);
    expect(await standing(ada.client)).toBe("live");
    for (const client of [copy, phone.client]) expect(await standing(client)).toBe("SESSION_REVOKED password_changed");
    expect(await ada.signIn(ada.code())).toBe("INVALID_CREDENTIALS");
  });

  test("a caller with a Bearer token gets the new session as tokens", async () => {
    const { tokens } = await (await enrolling(server, { transport: "token" })).confirm();
    expect(await standing(server.bearer(`${tokens?.token}`))).toBe("live");
  });

  test("a secret waits ten minutes, for the session that asked for it", async () => {
    const ada = await enrolling(server);
    const { client: phone } = await signIn(server, { ...ada.account, remember: true });
    expect(await outcomeOf(phone.trpc.auth.totp.confirm.mutate({ code: ada.code() }))).toBe("FORBIDDEN");
    server.clock.advance(10 * MINUTE);
    expect(await outcomeOf(ada.confirm())).toBe("FORBIDDEN");
    expect(await ada.signIn()).toBe("ok");

    await server.tenure.sweeper.purge();
    expect(JSON.stringify((await dump(server.database)).TotpEnrolment)).not.toContain(ada.user.id);
  });

  test("a wrong password or code is forbidden, and signs nobody out", async () => {
    const ada = await enrolling(server);
    const { totp } = ada.client.trpc.auth;
    const { password } = ada.account;
    expect(await outcomeOf(totp.begin.mutate({ password: "not the password" }))).toBe("FORBIDDEN");
    expect(await outcomeOf(totp.confirm.mutate({ code: ada.wrongCode() }))).toBe("FORBIDDEN");
    expect(await outcomeOf(totp.disable.mutate({ password, code: ada.code() }))).toBe("FORBIDDEN");
    await ada.confirm();

    expect(await outcomeOf(totp.begin.mutate({ password }))).toBe("FORBIDDEN");
    expect(await outcomeOf(totp.disable.mutate({ password, code: ada.wrongCode() }))).toBe("FORBIDDEN");
    expect(await outcomeOf(totp.disable.mutate({ password: "not it", code: ada.code(30) }))).toBe("FORBIDDEN");
    expect(await ada.signIn()).toBe("CODE_REQUIRED");

    expect(await totp.disable.mutate({ password, code: ada.code(30) })).toEqual({ disabled: true });
    expect((await ada.client.trpc.session.get.query())?.user.mfaEnabled).toBe(false);
    expect(await ada.signIn()).toBe("ok");
  });

  test("a copy of the session cannot guess its way through the owner's setup", async () => {
    const ada = await enrolling(server);
    const guess = () => outcomeOf(ada.client.trpc.auth.totp.confirm.mutate({ code: ada.wrongCode() }));
    expect(tally(await atOnce(12, guess))).toEqual({ FORBIDDEN: 10, RATE_LIMITED: 2 });
  });

  test("of several confirmations at once, one gets recovery codes, and they work", async () => {
    const ada = await enrolling(server);
    const confirm = (index: number) =>
      (index % 2 ? second : server)
        .client({ cookie: ada.client.cookieHeader })
        .trpc.auth.totp.confirm.mutate({ code: ada.code() })
        .catch(() => null);
    const answers = (await atOnce(4, confirm)).filter((answer) => answer !== null);
    expect(answers).toHaveLength(1);
    expect(await ada.signIn(answers[0].recoveryCodes[0])).toBe("ok");
  });

  test("a sign-in that races turning the second factor on leaves no session without a code", async () => {
    const ada = await enrolling(server);
    const { sessions } = server.store;
    let confirmed = "";
    const spy = vi.spyOn(sessions, "start").mockImplementationOnce(async (start) => {
      confirmed = (await ada.confirm()).session.id;
      return sessions.start(start);
    });
    onTestFinished(() => spy.mockRestore());
    expect(await ada.signIn()).toBe("CODE_REQUIRED");
    expect((await liveSessions(server, ada.user)).map(({ id }) => id)).toEqual([confirmed]);

    const grace = await enrolling(server);
    const signIns = atOnce(4, () => grace.signIn(undefined, second));
    const { session } = await grace.confirm();
    await signIns;
    expect((await liveSessions(server, grace.user)).map(({ id }) => id)).toEqual([session.id]);
  });

  test("an impersonation, and a user of another login, cannot change the second factor", async () => {
    const input = { password: "an unguessable phrase", code: "123456" };
    for (const [rest, message] of [
      [{ actor: { id: "staff" } }, /acting as this user/],
      [{}, /has no password here/],
    ] as const) {
      const { totp } = (await vouchFor(server, "grace", rest)).trpc.auth;
      for (const call of [totp.begin, totp.confirm, totp.disable]) {
        await expect(call.mutate(input)).rejects.toMatchObject({
          data: { reason: "FORBIDDEN" },
          message: expect.stringMatching(message),
        });
      }
    }
  });

  test("no secret or code is in the database or the log", async () => {
    const [ada, waiting] = [await enrolled(server), await enrolling(server)];
    await ada.signIn(ada.recoveryCodes[0]);
    const kept = JSON.stringify([await dump(server.database), server.logs])
      .toUpperCase()
      .replaceAll("-", "");
    for (const secret of [ada.secret, waiting.secret, ...ada.recoveryCodes]) {
      expect(kept).not.toContain(secret.toUpperCase().replaceAll("-", ""));
    }
  });

  test.for(["this version", "the released version"])(
    "deleting a user on %s erases their secrets and link",
    async (node) => {
      const users = [await enrolled(server), await enrolling(server)].map(({ user }) => user.id);
      const tablesWithThem = async () => {
        const tables = await dump(server.database);
        const names = ["SecondFactor", "TotpEnrolment", "ResetLink"];
        return names.filter((name) => users.some((id) => JSON.stringify(tables[name]).includes(id)));
      };
      await operator(server).users.createResetLink.mutate({ user: users[0] });
      expect(await tablesWithThem()).toHaveLength(3);

      for (const user of users) {
        if (node === "this version") await operator(server).users.delete.mutate({ user });
        else {
          const blank = `"subject" = NULL, "email" = NULL, "passwordHash" = NULL, "mfaEnabled" = FALSE`;
          await execute(
            server.database,
            `UPDATE "User" SET ${blank}, "deletedAt" = "createdAt" WHERE "id" = '${user}'`,
          );
          while (await server.tenure.sweeper.finishErasing());
        }
      }
      expect(await tablesWithThem()).toEqual([]);
    },
  );
});
