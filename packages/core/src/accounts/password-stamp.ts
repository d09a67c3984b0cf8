import { createHash } from "node:crypto";

/**
 * A value that changes whenever the account's password does. What a new password must cancel is stored with it, so
 * every way of setting a password cancels it, also on a node of an older version.
 */
export function passwordStamp(passwordHash: string | null): string {
  return createHash("sha256")
    .update(passwordHash ?? "")
    .digest("base64url");
}
