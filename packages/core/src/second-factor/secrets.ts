import { createHmac, type KeyObject } from "node:crypto";
import type { Context } from "../context.ts";
import { deriveKeys, type Keys } from "../credentials/keys.ts";
import { seal, unseal } from "../credentials/seal.ts";
import type { SealedSecret } from "./store.ts";

/** Small, so that no batch holds a lock for long. */
const BATCH = 100;

/** TOTP secrets are stored sealed, so that a copy of the database alone cannot make codes. */
export class TotpSecrets {
  private readonly keys: Keys;

  constructor(private readonly context: Pick<Context, "store" | "policy">) {
    this.keys = deriveKeys(context.policy.secrets, "totp-secret");
  }

  seal(secret: string): SealedSecret {
    return { sealedSecret: seal(secret, this.keys), keyId: idOf(this.keys[0]) };
  }

  open({ sealedSecret }: { sealedSecret: string }): string | undefined {
    return unseal(sealedSecret, this.keys);
  }

  /** Moves one batch of secrets from the older keys to the newest, and says whether more may be waiting. */
  async reseal(): Promise<boolean> {
    const { secondFactors } = this.context.store;
    const older = this.keys.filter((key) => !key.equals(this.keys[0]));
    if (older.length === 0) return false;
    const found = await secondFactors.findSealedWith(older.map(idOf), BATCH);
    const changes = found.map(({ userId, sealedSecret }) => {
      const secret = this.open({ sealedSecret });
      // A damaged secret is marked, or every later batch would start with it again.
      const to = secret === undefined ? { sealedSecret, keyId: "damaged" } : this.seal(secret);
      return { userId, from: sealedSecret, to };
    });
    if (changes.length > 0) await secondFactors.reseal(changes);
    return found.length === BATCH;
  }

  /** How many accounts have a secret that none of this server's keys opens. */
  countUnreadable(): Promise<number> {
    return this.context.store.secondFactors.countSealedWithNoneOf(this.keys.map(idOf));
  }
}

function idOf(key: KeyObject): string {
  return createHmac("sha256", key).update("key id").digest("base64url").slice(0, 16);
}
