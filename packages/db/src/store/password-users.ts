import { emailKey, emailToStore, type NewPasswordUser, newId, TenureError } from "@tenure/core";
import { isUniqueViolation } from "../failures.ts";
import { findSpellings } from "../sql/email-spellings.ts";
import { type Change, sqlOf } from "./change.ts";

type NewUser = NewPasswordUser & { lastSignInAt?: Date; isAdmin?: boolean };

/** Throws `EMAIL_TAKEN` if an account has this email in any spelling. */
export async function createPasswordUser({ client, dialect, now }: Change, user: NewUser): Promise<string> {
  const id = newId("usr");
  const [email, key] = [emailToStore(user.email), emailKey(user.email)];
  try {
    // Every spelling has the same key, so the unique index makes a second sign-up wait here until the first has ended.
    await client.user.create({ data: { ...user, id, provider: "password", subject: key, email, createdAt: now } });
    const spellings = await findSpellings(sqlOf(client), dialect, user.email);
    if (spellings.some((spelling) => spelling !== email)) throw new TenureError("EMAIL_TAKEN");
    // Sign-in, also on a node of release 0.1, finds an account by a subject that equals its email.
    if (email !== key) await client.user.updateMany({ where: { id }, data: { subject: email } });
    return id;
  } catch (error) {
    throw isUniqueViolation(error) ? new TenureError("EMAIL_TAKEN") : error;
  }
}
