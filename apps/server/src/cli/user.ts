import { inputs, parseInput } from "@tenure/api";
import { type Account, COMMAND, requirePasswordLogin } from "@tenure/core";
import type { Environment } from "../settings/settings.ts";
import { requireDatabase, withTenure } from "./database.ts";
import { counted, printable } from "./output.ts";
import { readPassword } from "./password.ts";

export async function createUser(
  environment: Environment,
  { admin: isAdmin = false, ...given }: { email: string; name?: string; admin?: boolean },
): Promise<void> {
  const { email, name } = parseInput(inputs.newUser, given);
  await withTenure(environment, async ({ users, policy }) => {
    // Before the question, so that nobody types a password twice only to have it refused.
    requirePasswordLogin(policy);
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
  await withTenure(environment, async ({ users, policy }) => {
    // Before the question, so that nobody types a password twice only to have it refused.
    requirePasswordLogin(policy);
    const account = await users.get(user);
    const { revokedCount } = await users.resetPassword(COMMAND, account.id, await readPassword());
    console.log(`Reset the password of ${labelOf(account)}, and revoked ${counted(revokedCount, "session")}.`);
  });
}

/** Prints the link alone, so that a script can pass it on. */
export async function createResetLink(
  environment: Environment,
  { user, json }: { user: string; json?: boolean },
): Promise<void> {
  requireDatabase(environment);
  await withTenure(environment, async ({ resetLinks }) => {
    const link = await resetLinks.create(COMMAND, user);
    console.log(json ? JSON.stringify(link) : link.url);
  });
}

export async function resetTotp(environment: Environment, { user }: { user: string }): Promise<void> {
  requireDatabase(environment);
  await withTenure(environment, async ({ secondFactors }) => {
    const before = await secondFactors.reset(COMMAND, user);
    const label = labelOf(before);
    console.log(before.mfaEnabled ? `Removed the second factor of ${label}.` : `${label} has no second factor.`);
  });
}

function labelOf({ id, email }: Account): string {
  return email ? `${printable(email)} (${id})` : id;
}
