import { TenureError } from "../errors.ts";
import type { AccountRecord } from "../model.ts";
import type { Store } from "../store.ts";
import { normalizeEmail } from "../text.ts";

/** A `usr_` id, `external:<the application's id>`, `oidc:<email>`, or the email of a password account. */
export type UserRef = string;

/** Throws `NOT_FOUND`, or `BAD_REQUEST` for an email that could mean more than one account. */
export async function findUser(store: Store, ref: UserRef): Promise<AccountRecord> {
  if (ref.startsWith("external:")) {
    return theOnly([await store.users.find({ provider: "api", subject: ref.slice("external:".length) })]);
  }
  if (ref.startsWith("oidc:")) return theOnly(await store.oidc.findUsers(normalizeEmail(ref.slice("oidc:".length))));
  if (!ref.includes("@")) return theOnly([await store.users.find({ id: ref })]);

  const email = normalizeEmail(ref);
  const spellings = await store.users.findSpellings(email);
  const subjects = spellings.includes(email) ? [email] : spellings;
  const [withPassword, withOpenId] = await Promise.all([
    Promise.all(subjects.map((subject) => store.users.find({ provider: "password", subject }))),
    store.oidc.findUsers(email),
  ]);
  if (withPassword.length === 0 && withOpenId.length > 0) {
    throw new TenureError("NOT_FOUND", `User not found. To name the OpenID account, write oidc:${email}`);
  }
  // Anyone may have signed up with this email, so promoting or disabling the password account could hit the wrong one.
  return theOnly([...withPassword, ...withOpenId]);
}

function theOnly(accounts: (AccountRecord | undefined)[]): AccountRecord {
  const [first, second] = accounts;
  if (!first) throw new TenureError("NOT_FOUND", "User not found");
  if (!second) return first;
  const ids = accounts.map((account) => `${account?.user.id} (${account?.provider})`).join(", ");
  throw new TenureError("BAD_REQUEST", `user: more than one account has this email, so use one of these ids: ${ids}`);
}
