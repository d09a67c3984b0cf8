import { randomBytes } from "node:crypto";
import { deriveKeys, type Keys } from "../credentials/keys.ts";
import { seal, unseal } from "../credentials/seal.ts";
import type { EndpointRecord } from "../model.ts";
import type { Policy } from "../policy.ts";
import type { SealedSecrets } from "../store.ts";

/** Endpoint secrets are stored sealed, so that the database alone cannot forge a webhook. */
export class EndpointSecrets {
  private readonly keys: Keys;

  constructor(policy: Pick<Policy, "secrets">) {
    this.keys = deriveKeys(policy.secrets, "webhook-secret");
  }

  create(): { secret: string; sealedSecret: string } {
    const secret = `whsec_${randomBytes(32).toString("base64")}`;
    return { secret, sealedSecret: seal(secret, this.keys) };
  }

  /** The secrets that sign now, newest first. It is empty if the endpoint's secret cannot be opened. */
  open({ sealedSecret, previous }: EndpointRecord, now: number): string[] {
    const secret = unseal(sealedSecret, this.keys);
    if (secret === undefined) return [];
    const earlier = previous && now < previous.until ? unseal(previous.sealedSecret, this.keys) : undefined;
    return earlier === undefined ? [secret] : [secret, earlier];
  }

  /** The endpoint's secrets sealed with the newest key, if one of them is under an older key now. */
  reseal({ sealedSecret, previous }: EndpointRecord): SealedSecrets | undefined {
    const [current, earlier] = [sealedSecret, previous?.sealedSecret].map((sealed) => sealed && this.resealOne(sealed));
    if (!current && !earlier) return undefined;
    return {
      sealedSecret: current ?? sealedSecret,
      previous: previous && { ...previous, sealedSecret: earlier ?? previous.sealedSecret },
    };
  }

  private resealOne(sealed: string): string | undefined {
    if (unseal(sealed, [this.keys[0]]) !== undefined) return undefined;
    const secret = unseal(sealed, this.keys);
    return secret && seal(secret, this.keys);
  }
}
