import { createHash } from "node:crypto";
import { COMMAND } from "@tenure/core";
import { DATABASES, until } from "@tenure/testing";
import { Webhook } from "standardwebhooks";
import { describe, expect, test } from "vitest";
import { newAccount, signUp, vouch } from "../support/devices.ts";
import { API_KEY, type TestServer, testServer } from "../support/index.ts";
import { operator, subscribe } from "../support/operator.ts";
import { outcomeOf } from "../support/outcomes.ts";
import { DAY, inSeconds } from "../support/time.ts";
import { webhookServer } from "../webhooks/courier.ts";

const KEY = `key:${createHash("sha256").update(API_KEY).digest("hex").slice(0, 12)}`;
const entriesOf = async (server: TestServer, filter = {}) => (await operator(server).audit.list.query(filter)).entries;

describe.each(DATABASES)("on %s", (database) => {
  test("the audit log has each change by an admin, a key or the command, and no ordinary traffic or refused call", async () => {
    const server = await webhookServer({ database });
    const [admin, ada] = [await vouch(server), await vouch(server)];
    const { users, sessions, webhooks } = admin.client.trpc.admin;
    await server.tenure.users.setAdmin(COMMAND, admin.user.id, true);
    await operator(server).sessions.update.mutate({ sessionId: ada.id, data: { a: 1 } });
    await operator(server).users.update.mutate({ user: ada.user.id, role: "owner" });
    await sessions.revoke.mutate({ sessionId: ada.id });
    expect(await outcomeOf(sessions.revoke.mutate({ sessionId: ada.id }))).toBe("SESSION_NOT_FOUND");
    expect(await outcomeOf(users.delete.mutate({ user: admin.user.id }))).toBe("FORBIDDEN");
    await sessions.revokeAll.mutate({ user: ada.user.id });
    const { id } = await subscribe(server);
    for (const procedure of [webhooks.rotateSecret, webhooks.enable, webhooks.delete]) await procedure.mutate({ id });
    await sessions.revokeEveryone.mutate();
    await users.delete.mutate({ user: ada.user.id });

    const entries = await entriesOf(server);
    expect(entries.map(({ action, actor, target }) => [action, actor, target]).reverse()).toEqual([
      ["users.setAdmin", "command", admin.user.id],
      ["users.update", KEY, ada.user.id],
      ["sessions.revoke", admin.user.id, ada.id],
      ["sessions.revokeAll", admin.user.id, ada.user.id],
      ["webhooks.create", KEY, id],
      ...["rotateSecret", "enable", "delete"].map((name) => [`webhooks.${name}`, admin.user.id, id]),
      ["sessions.revokeEveryone", admin.user.id, null],
      ["users.delete", admin.user.id, ada.user.id],
    ]);
    expect(entries[0]).toMatchObject({ timestamp: inSeconds(server, 0), ipAddress: "127.0.0.1" });
    const first = await operator(server).audit.list.query({ actor: KEY, limit: 1 });
    const rest = await entriesOf(server, { actor: KEY, cursor: first.nextCursor });
    expect([...first.entries, ...rest].map(({ action }) => action)).toEqual(["webhooks.create", "users.update"]);
  });

  test("a wrong password is recorded for an account that exists, until deletion and retention take it", async () => {
    const server = await testServer({ database });
    const account = newAccount();
    const { user } = await signUp(server, account);
    for (const { email } of [newAccount(), account])
      await server.client().call("POST /api/auth/login", { email, password: "a guess" });
    const failures = () => entriesOf(server, { action: "signIn.failed" });
    await until("the entry", async () => (await failures()).length > 0);
    expect(await failures()).toMatchObject([{ actor: null, target: user.id, ipAddress: "127.0.0.1" }]);

    await server.tenure.users.delete(COMMAND, user.id);
    expect(await failures()).toMatchObject([{ ipAddress: null }]);
    server.clock.advance(90 * DAY + 1);
    await server.tenure.sweeper.purge();
    expect(await entriesOf(server)).toEqual([]);
  });

  test("after a webhook's secret is rotated, both secrets sign for a day, and then only the new one", async () => {
    const server = await webhookServer({ database });
    const hook = await subscribe(server);
    const { secret } = await operator(server).webhooks.rotateSecret.mutate({ id: hook.id });
    const signers = async () => {
      await operator(server).webhooks.test.mutate({ id: hook.id });
      const { headers, body } = hook.received[hook.received.length - 1];
      const signatureBy = (key: string) =>
        new Webhook(key).sign(headers["webhook-id"], new Date(server.clock.now()), body);
      return [secret, hook.secret].map((key) => headers["webhook-signature"].split(" ").includes(signatureBy(key)));
    };
    server.clock.advance(DAY - 1);
    expect(await signers()).toEqual([true, true]);
    server.clock.advance(1);
    expect(await signers()).toEqual([true, false]);
  });
});
