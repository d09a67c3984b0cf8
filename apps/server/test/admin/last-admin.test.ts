import { COMMAND } from "@tenure/core";
import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { vouch } from "../support/devices.ts";
import { type TestServer, testServer } from "../support/index.ts";
import { operator } from "../support/operator.ts";
import { outcomeOf } from "../support/outcomes.ts";

async function newAdmin(server: TestServer) {
  const { user, client } = await vouch(server);
  await server.tenure.users.setAdmin(COMMAND, user.id, true);
  return { user: user.id, users: client.trpc.admin.users };
}

describe.each(DATABASES)("on %s", (database) => {
  test("an admin cannot demote, disable or delete the last admin, and an API key can", async () => {
    const server = await testServer({ database });
    const [{ user, users }, disabled] = [await newAdmin(server), await newAdmin(server)];
    await users.setDisabled.mutate({ user: disabled.user, disabled: true });

    for (const change of [users.setAdmin, users.setDisabled, users.delete]) {
      await expect(change.mutate({ user, isAdmin: false, disabled: true })).rejects.toThrow("last admin");
    }
    expect(await users.get.query({ user })).toMatchObject({ isAdmin: true, disabledAt: null });
    expect(await operator(server).users.setAdmin.mutate({ user, isAdmin: false })).toMatchObject({ isAdmin: false });
  });

  test("of two admins who step down at once, one stays", async () => {
    const server = await testServer({ database });
    const admins = [await newAdmin(server), await newAdmin(server)];
    const outcomes = await Promise.all(
      admins.map(({ user, users }) => outcomeOf(users.setAdmin.mutate({ user, isAdmin: false }))),
    );
    expect(outcomes.sort()).toEqual(["FORBIDDEN", "ok"]);
  });
});
