// Which counts a wrong password is added to.
import { createHash } from "node:crypto";
import type { Counter } from "../limits.ts";
import { addressKey, subnetOf } from "../network/address.ts";

interface Guess {
  email: string;
  /** `undefined` for an email that has no account. */
  passwordHash: string | undefined;
  ipAddress: string | null;
  /** Where the account's owner has signed in before. */
  knownAddresses: string[];
}

/**
 * A guess counts for its address, and for the account. Each network that the owner uses has its own count for the
 * account, so that a stranger somewhere else cannot lock the owner out.
 */
export function signInCounters({ email, passwordHash = "", ipAddress, knownAddresses }: Guess): Counter[] {
  const network = ipAddress && subnetOf(ipAddress);
  const isKnown = knownAddresses.some((address) => subnetOf(address) === network);
  // Hashed, so that no typed email is kept. The password's hash is part of it, so a new password starts new counts.
  const subject = (place: string): string =>
    createHash("sha256").update(`${place} ${email} ${passwordHash}`).digest("base64url");
  return [
    ["account", subject(isKnown ? `network ${network}` : "elsewhere")],
    ["password", subject(addressKey(ipAddress))],
  ];
}

/** For someone who is signed in. The hourly count is the session's own, so a stolen one cannot use up the owner's. */
export function signedInCounters(session: { id: string; userId: string }): Counter[] {
  return [
    ["account", session.id],
    ["password", session.userId],
  ];
}
