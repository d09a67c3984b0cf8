import { generateKeyPairSync, randomUUID } from "node:crypto";
import { SignJWT } from "jose";
import { startSite } from "./site.ts";

function newKey() {
  const { publicKey, privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const kid = randomUUID();
  return {
    jwk: { ...publicKey.export({ format: "jwk" }), kid, alg: "RS256", use: "sig" },
    sign: (claims: object, header: object = {}) =>
      new SignJWT({ ...claims }).setProtectedHeader({ alg: "RS256", typ: "JWT", kid, ...header }).sign(privateKey),
  };
}

export const KEY = newKey();
export const OTHER_KEY = newKey();

/** Publishes `keys` at these paths. */
export async function startKeyServer(...paths: string[]) {
  const published = { keys: [KEY.jwk] };
  const site = await startSite(({ url }) =>
    paths.includes(new URL(url).pathname) ? Response.json(published) : new Response(null, { status: 404 }),
  );
  return Object.assign(site, { published });
}
