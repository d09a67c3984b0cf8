// A browser answers a challenge with a JWT that its device's key has signed. The challenge is the JWT's `jti`.
import { decodeJwt, EmbeddedJWK, exportJWK, type JWK, jwtVerify } from "jose";

/** The draft also allows `none`, which would bind a session to nothing. */
export const ALGORITHMS: readonly string[] = ["ES256", "RS256"];

const RULES = { typ: "dbsc+jwt", algorithms: [...ALGORITHMS] };

/** Every check reads the stored key with its row, so it must stay small. An RSA key of 4,096 bits fits. */
const MAX_KEY_LENGTH = 1_024;

/** The challenge that a JWT claims to answer. Its signature has not been looked at. */
export function challengeIn(jwt: string): string {
  try {
    const { jti } = decodeJwt(jwt);
    return typeof jti === "string" ? jti : "";
  } catch {
    return "";
  }
}

/** The public key in a registration's JWT, as text to store, if that key really signed the JWT. */
export async function registeredKeyIn(jwt: string): Promise<string | undefined> {
  try {
    const { key, protectedHeader } = await jwtVerify(jwt, EmbeddedJWK, RULES);
    // Exporting the key again leaves out whatever else the browser put beside it.
    const stored = JSON.stringify({ ...(await exportJWK(key)), alg: protectedHeader.alg });
    return stored.length <= MAX_KEY_LENGTH ? stored : undefined;
  } catch {
    return undefined;
  }
}

/** Only the stored key counts. A key in the JWT's own header is ignored, because a thief can make one too. */
export function isSignedBy(jwt: string, storedKey: string): Promise<boolean> {
  const key: JWK = JSON.parse(storedKey);
  return jwtVerify(jwt, key, RULES).then(
    () => true,
    () => false,
  );
}
