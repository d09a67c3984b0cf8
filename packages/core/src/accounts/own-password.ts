// What a password change and a change to the second factor have in common.
import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import type { Provider, Transport } from "../model.ts";
import type { Visit } from "../network/visit.ts";
import type { Policy } from "../policy.ts";
import type { Caller } from "../sessions/checker.ts";
import { refuseImpersonation } from "../sessions/rules.ts";
import type { StartOptions } from "../sessions/starter.ts";
import { signedInCounters } from "./guess-counters.ts";
import { requirePasswordLogin } from "./password-switch.ts";
import { verifyPassword } from "./passwords.ts";

export interface PasswordAccount {
  userId: string;
  passwordHash: string;
}

export function noPasswordHere(provider: Provider): TenureError {
  return new TenureError("FORBIDDEN", `This account signs in through ${provider} and has no password here`);
}

/** The caller's password account, if the caller may change how it signs in. `action` words the refusal. */
export async function requireOwnAccount(
  { store, policy }: Context,
  { session, user }: Caller,
  action: string,
): Promise<PasswordAccount> {
  requirePasswordLogin(policy);
  refuseImpersonation(session, action);
  const account = session.provider === "password" && user.email && (await store.users.findPassword(user.email));
  if (!account) throw noPasswordHere(session.provider);
  return account;
}

/** A wrong password is `FORBIDDEN`, because a client would take a 401 for a sign-out. */
export async function confirmPassword(
  { limits }: Context,
  { caller, account, visit }: { caller: Caller; account: PasswordAccount; visit: Visit },
  field: string,
  password: string,
): Promise<void> {
  // The limit on failures ignores a correct password, so this one bounds the hashing that one account can cause.
  await limits.spend("signIn", account.userId);
  const attempt = (): Promise<boolean> => verifyPassword(password, account.passwordHash, visit.ipAddress);
  if (!(await limits.guardPassword(signedInCounters(caller.session), attempt))) {
    throw new TenureError("FORBIDDEN", `${field}: is wrong`);
  }
}

/** The options for a session that takes the place of the caller's. */
export function successorOf(caller: Caller, policy: Policy): StartOptions {
  const { ttl, sameSite } = caller.session;
  return { transport: transportOf(caller), ttl: Math.min(ttl, policy.sessionTtl), sameSite: sameSite ?? undefined };
}

/** The new session uses the old one's transport, so a cookie is never turned into a token that a script can read. */
function transportOf({ offer }: Caller): Transport {
  if (offer.source === "bearer") return "token";
  return offer.source === "refreshToken" || offer.source === "accessToken" ? "jwt-cookie" : "cookie";
}
