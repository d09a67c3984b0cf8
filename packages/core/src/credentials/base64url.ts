/** Accepts only the canonical spelling. Node skips what it cannot decode, which would give a credential many spellings. */
export function decodeBase64url(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, "base64url");
  return bytes.toString("base64url") === text ? bytes : undefined;
}
