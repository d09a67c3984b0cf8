import { createHash, timingSafeEqual } from "node:crypto";

export class ApiKeys {
  private readonly digests: Buffer[];

  constructor(keys: readonly string[]) {
    this.digests = keys.map(digestOf);
  }

  has(offered: string | undefined): boolean {
    if (offered === undefined) return false;
    const digest = digestOf(offered);
    return this.digests.some((known) => timingSafeEqual(known, digest));
  }
}

/** Digests have one length, so that comparing them gives away nothing of a key's. */
function digestOf(key: string): Buffer {
  return createHash("sha256").update(key).digest();
}
