import { TenureError } from "../errors.ts";
import type { Policy } from "../policy.ts";

/** Call this first in everything that takes or sets a password, or that makes a link to set one. */
export function requirePasswordLogin({ passwordLogin }: Pick<Policy, "passwordLogin">): void {
  if (!passwordLogin) {
    throw new TenureError("FORBIDDEN", "Passwords are turned off on this server (TENURE_PASSWORD_LOGIN)");
  }
}
