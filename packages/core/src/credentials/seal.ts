import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { decodeBase64url } from "./base64url.ts";
import type { Keys } from "./keys.ts";

const IV_BYTES = 12;
const TAG_BYTES = 16;

/** AES-256-GCM, as base64url of the IV, the ciphertext and the tag. */
export function seal(text: string, [key]: Keys): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv("aes-256-gcm", key, iv);
  return Buffer.concat([iv, cipher.update(text, "utf8"), cipher.final(), cipher.getAuthTag()]).toString("base64url");
}

export function unseal(sealed: string, keys: Keys): string | undefined {
  const bytes = decodeBase64url(sealed);
  if (!bytes || bytes.length < IV_BYTES + TAG_BYTES) return undefined;

  for (const key of keys) {
    const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, IV_BYTES));
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
    const text = decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES));
    try {
      decipher.final();
      return text.toString("utf8");
    } catch {
      // Not sealed with this key; an older one may fit.
    }
  }
  return undefined;
}
