import { hash, timingSafeEqual } from "node:crypto";

export class ApiKeys {
  private readonly known: { digest: Buffer; name: string }[];

  constructor(keys: readonly string[]) {
    this.known = keys.map(digestOf).map((digest) => ({ digest, name: `key:${digest.toString("hex", 0, 6)}` }));
  }

  /** How logs name this key, if it is one of these: `key:` and the first twelve hex digits of its SHA-256. */
  nameOf(offered: string | undefined): string | undefined {
    if (offered === undefined || this.known.length === 0) return undefined;
    const digest = digestOf(offered);
    return this.known.find((known) => timingSafeEqual(known.digest, digest))?.name;
  }
}

/** Keys are compared as digests of equal length, so that the comparison does not reveal a key's length. */
function digestOf(key: string): Buffer {
  return hash("sha256", key, "buffer");
}
