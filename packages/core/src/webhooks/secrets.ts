import { randomBytes } from "node:crypto";
import { deriveKeys, type Keys } from "../credentials/keys.ts";
import { seal, unseal } from "../credentials/seal.ts";
import type { EndpointRecord } from "../model.ts";
import type { Policy } from "../policy.ts";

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

  open({ sealedSecret }: EndpointRecord): string | undefined {
    return unseal(sealedSecret, this.keys);
  }

  /** The secret sealed with the newest key, if it is under an older one now. */
  reseal(endpoint: EndpointRecord): string | undefined {
    if (unseal(endpoint.sealedSecret, [this.keys[0]]) !== undefined) return undefined;
    const secret = this.open(endpoint);
    return secret && seal(secret, this.keys);
  }
}
