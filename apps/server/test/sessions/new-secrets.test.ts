import { COMMAND } from "@tenure/core";
import { expect, test } from "vitest";
import { newAccount, signUp, vouch } from "../support/devices.ts";
import { atOnce } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";

const server = serverForAll();

test("every session gets its own salt of 128 bits", async () => {
  const salts = await atOnce(5, async () => (await server.store.sessions.find((await vouch(server)).id))?.session.salt);
  expect(new Set(salts).size).toBe(5);
  expect(salts.map((salt) => Buffer.from(`${salt}`, "base64url").length)).toEqual([16, 16, 16, 16, 16]);
});

test("no way of setting a password takes the account's email, in any spelling", async () => {
  const [{ email, password }, other] = [newAccount(), newAccount()];
  const { client } = await signUp(server, { email, password });
  const calls = [
    () => server.client().trpc.auth.signUp.mutate({ ...other, password: other.email }),
    () => client.trpc.auth.changePassword.mutate({ currentPassword: password, newPassword: email.toUpperCase() }),
    () => server.tenure.users.resetPassword(COMMAND, email, ` ${email}`),
    () => server.tenure.users.create(COMMAND, { ...other, password: other.email, isAdmin: false }),
  ];
  for (const call of calls) await expect(call()).rejects.toThrow("must not be the account's email");
});
