import { inputs, parseInput } from "@tenure/api";
import { type Account, COMMAND } from "@tenure/core";
import type { Environment } from "../settings/settings.ts";
import { requireDatabase, withTenure } from "./database.ts";
import { counted, printable } from "./output.ts";
import { readPassword } from "./password.ts";

export async function createUser(
  environment: Environment,
  { admin: isAdmin = false, ...given }: { email: string; name?: string; admin?: boolean },
): Promise<void> {
  const { email, name } = parseInput(inputs.signUp.pick({ email: true, name: true }), given);
  await withTenure(environment, async ({ users }) => {
    const account = await users.create(COMMAND, { email, name, isAdmin, password: await readPassword() });
    console.log(`Created ${isAdmin ? "admin" : "user"} ${labelOf(account)}.`);
  });
}

export async function promoteUser(environment: Environment, { user }: { user: string }): Promise<void> {
  requireDatabase(environment);
  await withTenure(environment, async ({ users }) => {
    console.log(`${labelOf(await users.setAdmin(COMMAND, user, true))} is an admin.`);
  });
}

export async function setDisabled(environment: Environment, user: string, isDisabled: boolean): Promise<void> {
  requireDatabase(environment);
  await withTenure(environment, async ({ users }) => {
    const account = await users.setDisabled(COMMAND, user, isDisabled);
    console.log(`${labelOf(account)} is ${isDisabled ? "disabled, and has no live sessions" : "enabled"}.`);
  });
}

export async function resetPassword(environment: Environment, { user }: { user: string }): Promise<void> {
  requireDatabase(environment);
  await withTenure(environment, async ({ users }) => {
    // Before the question, so that nobody types a password twice for a user who is not there.
    const account = await users.get(user);
    const { revokedCount } = await users.resetPassword(COMMAND, account.id, await readPassword());
    console.log(`Reset the password of ${labelOf(account)}, and revoked ${counted(revokedCount, "session")}.`);
  });
}

function labelOf({ id, email }: Account): string {
  return email ? `${printable(email)} (${id})` : id;
}
