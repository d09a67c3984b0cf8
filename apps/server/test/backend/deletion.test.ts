import { COMMAND } from "@tenure/core";
import { DATABASES, until } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { dump } from "../support/database.ts";
import { vouchFor } from "../support/devices.ts";
import { API_KEY, testServer } from "../support/index.ts";
import { subscribe } from "../support/operator.ts";
import { outcomeOf } from "../support/outcomes.ts";
import { FIREFOX } from "../support/user-agents.ts";

const PERSONAL = /ada@example|Lovelace|countess|203\.0\.113\.7|Firefox|Linux/;

describe.each(DATABASES)("deleting a user (%s)", (database) => {
  test("ends the sessions, and leaves only ids in the database and in waiting webhooks", async () => {
    const server = await testServer({ database, settings: { TENURE_WEBHOOK_ALLOW_PRIVATE: "on" } });
    const receiver = await subscribe(server);
    const user = { email: "ada@example.com", name: "Ada Lovelace", role: "countess" };
    const signIn = () => vouchFor(server, "42", { user, ipAddress: "203.0.113.7", userAgent: FIREFOX });
    await (await signIn()).trpc.auth.signOut.mutate();
    const live = await signIn();
    const everything = async () =>
      JSON.stringify(await dump(server.database), (_, value) => (typeof value === "bigint" ? String(value) : value));
    expect(await everything()).toMatch(PERSONAL);

    const { body } = await server.bearer(API_KEY).call("DELETE /api/admin/users/external:42");
    expect(body).toEqual({ success: true, data: { deleted: true } });
    expect(await outcomeOf(live.trpc.session.list.query())).toBe("SESSION_REVOKED");
    expect(await everything()).not.toMatch(PERSONAL);

    await until("the webhooks", async () => {
      await server.tenure.courier.dispatch(() => {});
      return receiver.received.length === 4;
    });
    const bodies = receiver.received.map(({ body }) => body);
    expect(bodies.join()).not.toMatch(PERSONAL);
    expect(bodies.map((text) => JSON.parse(text).data)).toContainEqual(
      expect.objectContaining({ reason: "user_deleted", user: { id: live.user.id, externalId: "42" } }),
    );
  });

  test("frees the application's id for a new user, who inherits nothing", async () => {
    const server = await testServer({ database });
    const organizations = [{ externalId: "o", name: "Acme", role: "owner" }];
    const old = await vouchFor(server, "42", { user: { role: "editor", organizations } });
    await server.tenure.users.setAdmin(COMMAND, old.user.id, true);
    const remove = async () => (await server.bearer(API_KEY).call(`DELETE /api/admin/users/${old.user.id}`)).status;
    expect([await remove(), await remove()]).toEqual([200, 404]);

    const { user, trpc } = await vouchFor(server, "42");
    expect(user).toMatchObject({ role: "user", isAdmin: false, organizations: [] });
    expect(user.id).not.toBe(old.user.id);
    expect((await trpc.session.history.query()).events).toHaveLength(1);
  });
});
