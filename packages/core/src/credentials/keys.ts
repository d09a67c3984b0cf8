import { createPrivateKey, createSecretKey, hkdfSync, type KeyObject } from "node:crypto";

/** One key for each secret, in the secrets' order: the first signs, all verify. */
export type Keys = readonly [KeyObject, ...KeyObject[]];

type Purpose = "cookie" | "token" | "access-token" | "webhook-secret";

/** PKCS #8 wrapping of an Ed25519 seed (RFC 8410), which is the only form in which Node takes one. */
const ED25519_PREFIX = Buffer.from("302e020100300506032b657004220420", "hex");

/** Each purpose has a key of its own, so nodes need share only the secret and no key does two jobs. */
export function deriveKeys([first, ...rest]: readonly [string, ...string[]], purpose: Purpose): Keys {
  const derive = (secret: string): KeyObject => {
    const bytes = Buffer.from(hkdfSync("sha256", secret, "tenure", purpose, 32));
    return purpose === "access-token"
      ? createPrivateKey({ key: Buffer.concat([ED25519_PREFIX, bytes]), format: "der", type: "pkcs8" })
      : createSecretKey(bytes);
  };
  return [derive(first), ...rest.map(derive)];
}
