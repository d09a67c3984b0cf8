import { createHash } from "node:crypto";
import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { failure, tenure } from "../cli/command.ts";
import { enrolled } from "../second-factor/enrolled.ts";
import { newAccount, signIn, signUp } from "../support/devices.ts";
import { dump, operator, type TestServer, testServer, vouchFor } from "../support/index.ts";
import { atOnce, outcomeOf, standing, tally } from "../support/outcomes.ts";
import { secondNode, serverForAll } from "../support/server-for-all.ts";
import { DAY, HOUR, MINUTE } from "../support/time.ts";

const NEW_PASSWORD = "a brand new passphrase";

const tokenOf = ({ url }: { url: string }) => url.split("#token=")[1];

function reset(node: TestServer, link: { url: string }, newPassword = NEW_PASSWORD) {
  return outcomeOf(node.client().trpc.auth.resetPassword.mutate({ token: tokenOf(link), newPassword }));
}

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database, settings: { TENURE_FRESH_AGE: "5m" } });
  const second = secondNode(server, database);
  const linkFor = ({ id }: { id: string }) => operator(server).users.createResetLink.mutate({ user: id });
  const promote = ({ id }: { id: string }) => operator(server).users.setAdmin.mutate({ user: id, isAdmin: true });

  async function newUser() {
    const account = newAccount();
    return { ...(await signUp(server, { ...account, remember: true })), account };
  }

  test("a link sets the password once, ends every session and starts none", async () => {
    const { user, client, account } = await newUser();
    const link = await linkFor(user);
    expect(link.url).toMatch(new RegExp(`^${server.tenure.policy.publicUrl}/reset-password#token=[\\w-]{43}$`));
    expect(Date.parse(link.expiresAt) - server.clock.now()).toBe(HOUR * 1000);

    const visitor = server.client();
    const token = tokenOf(link);
    expect(await visitor.trpc.auth.checkResetLink.mutate({ token })).toEqual({
      email: user.email,
      isInvitation: false,
    });
    expect(await standing(client)).toBe("live");
    expect(await visitor.trpc.auth.resetPassword.mutate({ token, newPassword: NEW_PASSWORD })).toEqual({
      revokedCount: 1,
    });
    expect([visitor.cookies.size, await standing(client)]).toEqual([0, "SESSION_REVOKED password_changed"]);

    expect(await reset(server, link, "yet another passphrase")).toBe("INVALID_CREDENTIALS");
    expect(await outcomeOf(visitor.trpc.auth.signIn.mutate(account))).toBe("INVALID_CREDENTIALS");
    await signIn(server, { ...account, password: NEW_PASSWORD });
  });

  test("of several uses of one link at once, on two nodes, one sets its password", async () => {
    const { user, account } = await newUser();
    const link = await linkFor(user);
    const outcomes = await atOnce(4, (index) => reset(index % 2 ? second : server, link, `${NEW_PASSWORD} ${index}`));
    expect(tally(outcomes)).toEqual({ ok: 1, INVALID_CREDENTIALS: 3 });
    await signIn(server, { ...account, password: `${NEW_PASSWORD} ${outcomes.indexOf("ok")}` });
  });

  test("a refused password does not use the link up, and a wrong token is refused", async () => {
    const { user, account } = await newUser();
    const link = await linkFor(user);
    for (const weak of ["short", "password123", account.email])
      expect(await reset(server, link, weak)).toBe("BAD_REQUEST");
    for (const url of ["#token=", link.url.slice(0, -1), `${link.url}A`])
      expect(await reset(server, { url })).toBe("INVALID_CREDENTIALS");
    expect(await reset(server, link)).toBe("ok");
  });

  type User = Awaited<ReturnType<typeof newUser>>;
  const setDisabled = ({ user }: User, disabled: boolean) =>
    operator(server).users.setDisabled.mutate({ user: user.id, disabled });

  test.for<[string, (ada: User) => unknown]>([
    ["an hour", () => server.clock.advance(HOUR)],
    ["a newer link", ({ user }) => linkFor(user)],
    [
      "a password change",
      ({ client, account }) =>
        client.trpc.auth.changePassword.mutate({
          currentPassword: account.password,
          newPassword: "the owner's own choice",
        }),
    ],
    [
      "`tenure user reset-password`",
      ({ user }) =>
        tenure(["user", "reset-password", user.id], {
          env: { DATABASE_URL: server.database.url },
          input: "the operator's choice",
        }),
    ],
    ["disabling and enabling the user", (ada) => setDisabled(ada, true).then(() => setDisabled(ada, false))],
    ["deleting the user", ({ user }) => operator(server).users.delete.mutate({ user: user.id })],
  ])("a link does not outlive %s", async ([, happen]) => {
    const ada = await newUser();
    const link = await linkFor(ada.user);
    await happen(ada);
    expect(await reset(server, link)).toBe("INVALID_CREDENTIALS");
  });

  test("a link does not get around the second factor", async () => {
    const ada = await enrolled(server);
    await reset(server, await linkFor(ada.user));
    ada.account.password = NEW_PASSWORD;
    expect([await ada.signIn(), await ada.signIn(ada.code())]).toEqual(["CODE_REQUIRED", "ok"]);
  });

  test("an invited user has no password until they use the link, which lasts seven days", async () => {
    const account = { ...newAccount(), password: NEW_PASSWORD };
    const invite = (email: string) => operator(server).users.create.mutate({ email, name: "Grace" });
    const [invitation, late] = [await invite(account.email.toUpperCase()), await invite(newAccount().email)];
    expect(invitation.user).toMatchObject({
      email: account.email,
      name: "Grace",
      provider: "password",
      isAdmin: false,
    });
    expect(await outcomeOf(invite(account.email))).toBe("EMAIL_TAKEN");
    expect(await outcomeOf(server.client().trpc.auth.signUp.mutate(account))).toBe("EMAIL_TAKEN");
    expect(await outcomeOf(server.client().trpc.auth.signIn.mutate(account))).toBe("INVALID_CREDENTIALS");

    server.clock.advance(7 * DAY - 1);
    await server.tenure.sweeper.purge();
    expect(await reset(server, invitation)).toBe("ok");
    await signIn(server, account);
    server.clock.advance(1);
    expect(await reset(server, late)).toBe("INVALID_CREDENTIALS");
    await server.tenure.sweeper.purge();
    expect((await dump(server.database)).ResetLink).toEqual([]);
    expect(await reset(server, await linkFor(late.user))).toBe("ok");
  });

  test("an admin needs a recent sign-in to make a link, and cannot take over another admin", async () => {
    const [ada, grace] = [await newUser(), await newUser()];
    await promote(ada.user);
    const { users } = ada.client.trpc.admin;
    const beforePromotion = await users.createResetLink.mutate({ user: grace.user.id });
    const invitation = await users.create.mutate({ email: newAccount().email });
    await Promise.all([promote(grace.user), promote(invitation.user)]);

    expect(await outcomeOf(users.createResetLink.mutate({ user: grace.user.id }))).toBe("FORBIDDEN");
    expect(await reset(server, beforePromotion)).toBe("INVALID_CREDENTIALS");
    expect(await reset(server, invitation)).toBe("ok");
    expect(await reset(server, await linkFor(grace.user))).toBe("ok");

    const { entries } = await operator(server).audit.list.query({ actor: ada.user.id });
    expect(entries.map(({ action, target }) => [action, target])).toEqual([
      ["users.create", invitation.user.id],
      ["users.createResetLink", grace.user.id],
    ]);

    server.clock.advance(6 * MINUTE);
    expect(await outcomeOf(users.create.mutate({ email: newAccount().email }))).toBe("REAUTHENTICATION_REQUIRED");
    expect(await outcomeOf(users.createResetLink.mutate({ user: (await newUser()).user.id }))).toBe(
      "REAUTHENTICATION_REQUIRED",
    );
  });

  test("no link is made for a user of another login, a disabled user or an unknown one", async () => {
    const ada = await newUser();
    await setDisabled(ada, true);
    const users = [(await vouchFor(server)).user, ada.user, { id: "nobody@example.com" }];
    expect(await Promise.all(users.map((user) => outcomeOf(linkFor(user))))).toEqual([
      "FORBIDDEN",
      "USER_DISABLED",
      "NOT_FOUND",
    ]);
  });

  test("`tenure user reset-link` prints a link, of which only a hash is kept anywhere", async () => {
    const { user } = await newUser();
    const env = { DATABASE_URL: server.database.url, TENURE_PUBLIC_URL: "https://auth.example.com/tenure" };
    const run = (...words: string[]) => tenure(["user", "reset-link", ...words], { env });
    expect(await run("nobody@example.com")).toEqual(failure(/User not found/));
    expect((await run(user.id)).stdout).toMatch(/^https:\/\/auth\.example\.com\/tenure\/reset-password#token=\S+\n$/);

    const link = JSON.parse((await run(user.id, "--json")).stdout);
    expect(Object.keys(link)).toEqual(["url", "expiresAt"]);
    await server.client().call("POST /trpc/auth.checkResetLink", { token: tokenOf(link) });
    const kept = JSON.stringify([await dump(server.database), server.logs]);
    expect(kept).not.toContain(tokenOf(link));
    expect(kept).toContain(createHash("sha256").update(tokenOf(link)).digest("hex"));
  });
});

test("with passwords turned off, links can be neither made nor used", async () => {
  const before = await testServer();
  const invitation = await operator(before).users.create.mutate({ email: "grace@example.com" });
  await before.close();
  const server = await testServer({ database: before.database, settings: { TENURE_PASSWORD_LOGIN: "off" } });
  expect(await outcomeOf(operator(server).users.create.mutate({ email: "ada@example.com" }))).toBe("FORBIDDEN");
  expect(await outcomeOf(operator(server).users.createResetLink.mutate({ user: invitation.user.id }))).toBe(
    "FORBIDDEN",
  );
  expect(await reset(server, invitation)).toBe("FORBIDDEN");
});
