import { createHash } from "node:crypto";
import { Secret } from "otpauth";

const COUNT = 10;
/** That is 120 bits, or 24 characters of Base32. */
const BYTES = 15;

export function newRecoveryCodes(): { codes: string[]; hashes: string[] } {
  const codes = Array.from({ length: COUNT }, () => new Secret({ size: BYTES }).base32);
  return {
    codes: codes.map((code) => code.toLowerCase().replace(/(.{4})(?!$)/g, "$1-")),
    hashes: codes.map(hashRecoveryCode),
  };
}

export function looksLikeRecoveryCode(code: string): boolean {
  return /^[A-Z2-7]{24}$/.test(code);
}

/** A code is too long to guess, so a plain hash is enough. It uses no key, so that the codes outlive a lost secret. */
export function hashRecoveryCode(code: string): string {
  return createHash("sha256").update(code).digest("base64url");
}
