import * as argon2 from "@node-rs/argon2";
import { expect, test, vi } from "vitest";
import { hashPassword, verifyPassword } from "../src/accounts/passwords.ts";

vi.mock("@node-rs/argon2", { spy: true });

test("a password for an unknown email costs one Argon2 run, as dear as a stored hash's", async () => {
  await hashPassword("an unguessable phrase");
  expect(await verifyPassword("an unguessable phrase", undefined)).toBe(false);
  const [stored, unknown, ...more] = vi.mocked(argon2.hash).mock.calls;
  expect([unknown, more]).toEqual([stored, []]);
});
