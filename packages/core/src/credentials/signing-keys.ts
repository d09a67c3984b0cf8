import { createHash, createPublicKey, type KeyObject } from "node:crypto";
import { ACCESS_ALGORITHMS, type AccessAlgorithm, type Policy } from "../policy.ts";
import { deriveKeys } from "./keys.ts";

export interface SigningKey {
  alg: AccessAlgorithm;
  kid: string;
  privateKey: KeyObject;
  publicKey: KeyObject;
}

const PURPOSES = { EdDSA: "access-token", ES256: "access-token-es256" } as const;

/** The first key signs. Keys of the other algorithm follow, so that changing the setting signs nobody out. */
export function signingKeysOf(policy: Pick<Policy, "secrets" | "accessAlgorithm">): [SigningKey, ...SigningKey[]] {
  const others = ACCESS_ALGORITHMS.filter((alg) => alg !== policy.accessAlgorithm);
  return [...keysFor(policy.accessAlgorithm, policy.secrets), ...others.flatMap((alg) => keysFor(alg, policy.secrets))];
}

function keysFor(alg: AccessAlgorithm, secrets: Policy["secrets"]): [SigningKey, ...SigningKey[]] {
  const describe = (privateKey: KeyObject): SigningKey => {
    const publicKey = createPublicKey(privateKey);
    const der = publicKey.export({ format: "der", type: "spki" });
    return { alg, kid: createHash("sha256").update(der).digest("base64url").slice(0, 16), privateKey, publicKey };
  };
  const [first, ...rest] = deriveKeys(secrets, PURPOSES[alg]);
  return [describe(first), ...rest.map(describe)];
}
