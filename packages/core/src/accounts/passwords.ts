import { availableParallelism } from "node:os";
import { hash, verify } from "@node-rs/argon2";
import pLimit from "p-limit";
import { TenureError } from "../errors.ts";

export const MIN_PASSWORD_LENGTH = 8;
export const MAX_PASSWORD_LENGTH = 256;

/** Argon2id is the library's default algorithm. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** Leaves a core to the event loop, and one of libuv's four threads to everything else, during a burst. */
const inTurn = pLimit(Math.min(3, Math.max(1, availableParallelism() - 1)));

/** In code points, as a person would count. */
export function passwordLength(password: string): number {
  return [...password.normalize("NFC")].length;
}

/** Refuses a password that is too short, too long or common, naming the field that it came in. */
export async function requireAcceptablePassword(password: string, field: string): Promise<void> {
  const length = passwordLength(password);
  if (length < MIN_PASSWORD_LENGTH || length > MAX_PASSWORD_LENGTH) {
    throw new TenureError(
      "BAD_REQUEST",
      `${field}: must be ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters`,
    );
  }
  // Loaded on first use: a server that only checks sessions never needs the list.
  const { dictionary } = await import("@zxcvbn-ts/language-common");
  if (dictionary["passwords-common"].includes(password.normalize("NFC").toLowerCase())) {
    throw new TenureError("BAD_REQUEST", `${field}: is too common, please choose another`);
  }
}

export function hashPassword(password: string): Promise<string> {
  return inTurn(() => hash(password.normalize("NFC"), COST));
}

/** With no hash it does the same work, so that an unknown email takes as long as a wrong password. */
export async function verifyPassword(password: string, passwordHash: string | undefined): Promise<boolean> {
  if (passwordHash !== undefined) return inTurn(() => verify(passwordHash, password.normalize("NFC")));
  await hashPassword(password);
  return false;
}
