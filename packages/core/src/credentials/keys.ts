import { createECDH, createPrivateKey, createSecretKey, hkdfSync, type KeyObject } from "node:crypto";

/** One key for each secret, in the secrets' order: the first signs, all verify. */
export type Keys = readonly [KeyObject, ...KeyObject[]];

type Purpose =
  "cookie" | "token" | "access-token" | "access-token-es256" | "webhook-secret" | "totp-secret" | "oidc-flow" | "dbsc";

/** PKCS #8 wrapping of an Ed25519 seed (RFC 8410), which is the only form in which Node takes one. */
const ED25519_PREFIX = Buffer.from("302e020100300506032b657004220420", "hex");
const P256_ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;

/** Each purpose has a key of its own, so nodes need share only the secret and no key does two jobs. */
export function deriveKeys([first, ...rest]: readonly [string, ...string[]], purpose: Purpose): Keys {
  const derive = (secret: string): KeyObject => {
    const bytes = (length: number): Buffer => Buffer.from(hkdfSync("sha256", secret, "tenure", purpose, length));
    if (purpose === "access-token") return ed25519Key(bytes(32));
    if (purpose === "access-token-es256") return p256Key(bytes(48));
    return createSecretKey(bytes(32));
  };
  return [derive(first), ...rest.map(derive)];
}

function ed25519Key(seed: Buffer): KeyObject {
  return createPrivateKey({ key: Buffer.concat([ED25519_PREFIX, seed]), format: "der", type: "pkcs8" });
}

/** Reduces more bits than the key has into the curve's range, which is the "extra random bits" method of FIPS 186. */
function p256Key(seed: Buffer): KeyObject {
  const scalar = (BigInt(`0x${seed.toString("hex")}`) % (P256_ORDER - 1n)) + 1n;
  const d = Buffer.from(scalar.toString(16).padStart(64, "0"), "hex");
  const curve = createECDH("prime256v1");
  curve.setPrivateKey(d);
  const point = curve.getPublicKey();
  const [x, y] = [point.toString("base64url", 1, 33), point.toString("base64url", 33)];
  return createPrivateKey({ key: { kty: "EC", crv: "P-256", d: d.toString("base64url"), x, y }, format: "jwk" });
}
