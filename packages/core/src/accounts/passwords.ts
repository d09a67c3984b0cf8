import { hash, verify } from "@node-rs/argon2";
import { dictionary } from "@zxcvbn-ts/language-common";
import { TenureError } from "../errors.ts";
import { emailKey } from "../text.ts";
import { inTurn } from "./hashing-turns.ts";

export const MIN_PASSWORD_LENGTH = 8;
export const MAX_PASSWORD_LENGTH = 256;

/** Argon2id is the library's default algorithm. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** The list is loaded at start. Unpacking it on first use would hold up every check for tens of milliseconds. */
const COMMON_PASSWORDS = new Set(dictionary["passwords-common"].filter(({ length }) => length >= MIN_PASSWORD_LENGTH));

/** In code points, as a person would count. */
export function passwordLength(password: string): number {
  return [...password.normalize("NFC")].length;
}

/** Refuses a password that is too short, too long, common or the account's own email, naming the field that it came in. */
export async function requireAcceptablePassword(password: string, field: string, email: string | null): Promise<void> {
  const length = passwordLength(password);
  if (length < MIN_PASSWORD_LENGTH || length > MAX_PASSWORD_LENGTH) {
    throw new TenureError(
      "BAD_REQUEST",
      `${field}: must be ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters`,
    );
  }
  if (email !== null && emailKey(password) === emailKey(email)) {
    throw new TenureError("BAD_REQUEST", `${field}: must not be the account's email address`);
  }
  if (COMMON_PASSWORDS.has(password.normalize("NFC").toLowerCase())) {
    throw new TenureError("BAD_REQUEST", `${field}: is too common, please choose another`);
  }
}

/** @param ipAddress Where the request came from. Addresses take turns when many passwords are waiting. */
export function hashPassword(password: string, ipAddress: string | null = null): Promise<string> {
  return inTurn(ipAddress, () => hash(password.normalize("NFC"), COST));
}

/** With no hash it does the same work, so that an unknown email takes as long as a wrong password. */
export async function verifyPassword(
  password: string,
  passwordHash: string | undefined,
  ipAddress: string | null = null,
): Promise<boolean> {
  if (passwordHash !== undefined) return inTurn(ipAddress, () => verify(passwordHash, password.normalize("NFC")));
  await hashPassword(password, ipAddress);
  return false;
}
