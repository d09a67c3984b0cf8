import { createPublicKey, type KeyObject } from "node:crypto";
import * as jose from "jose";
import { expect, test } from "vitest";
import { deriveKeys } from "../../../../packages/core/src/credentials/keys.ts";
import { refresh, vouch } from "../support/devices.ts";
import { API_KEY, SECRET } from "../support/index.ts";
import { outcomeOf, standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { MINUTE } from "../support/time.ts";

const ISSUER = "http://localhost:4000";
const server = serverForAll({ settings: { TENURE_PUBLIC_URL: ISSUER } });

test("jose verifies an access token given only the key set's URL, and does not see a revoke", async () => {
  const { tokens, user, id, client } = await vouch(server, { transport: "token" });
  await client.trpc.auth.signOut.mutate();
  const keys = jose.createRemoteJWKSet(new URL("/.well-known/jwks.json", server.url));
  const expected = { issuer: ISSUER, audience: "tenure", currentDate: new Date(server.clock.now()) };
  const { payload } = await jose.jwtVerify(tokens.accessToken, keys, expected);

  const iat = Math.floor(server.clock.now() / 1000);
  expect(payload).toMatchObject({ sub: user.id, sid: id, role: "user", iat, exp: iat + 900 });
  expect(Date.parse(tokens.accessTokenExpiresAt)).toBe((iat + 900) * 1000);
  expect(await standing(server.bearer(tokens.accessToken))).toBe("SESSION_REVOKED signed_out");
});

test("the key set has no private part", async () => {
  const { keys } = (await server.client().call("GET /.well-known/jwks.json")).body;
  expect(keys.map((key: object) => Object.keys(key).sort())).toEqual([["alg", "crv", "kid", "kty", "use", "x"]]);
});

test("an access token runs out after 15 minutes, refreshed or not, while its session lives on", async () => {
  const { tokens } = await vouch(server, { transport: "token" });
  const next = (await refresh(server, tokens.refreshToken)).tokens;
  server.clock.advance(15 * MINUTE - 1);
  expect(await standing(server.bearer(tokens.accessToken))).toBe("live");
  server.clock.advance(1);
  expect(await standing(server.bearer(tokens.accessToken))).toBe("TOKEN_EXPIRED");
  expect(await standing(server.bearer(next.token))).toBe("live");
});

test("a fresh token is accepted by a clock that is two seconds behind", async () => {
  const { tokens } = await vouch(server, { transport: "token" });
  server.clock.advance(-2);
  expect(await standing(server.bearer(tokens.accessToken))).toBe("live");
});

test("an admin's access token cannot administer", async () => {
  const { tokens, user, client } = await vouch(server, { transport: "token" });
  await server.bearer(API_KEY).trpc.admin.users.setAdmin.mutate({ user: user.id, isAdmin: true });
  expect(await outcomeOf(client.trpc.admin.overview.query())).toBe("ok");
  expect(await outcomeOf(server.bearer(tokens.accessToken).trpc.admin.overview.query())).toBe("FORBIDDEN");
});

test("a JWT with no algorithm, or another algorithm, key, issuer or audience, is refused and ends nothing", async () => {
  const { tokens, client } = await vouch(server, { transport: "token" });
  const claims = jose.decodeJwt(tokens.accessToken);
  const header = jose.decodeProtectedHeader(tokens.accessToken);
  const [head, payload, signature] = tokens.accessToken.split(".");
  const encode = (part: object) => jose.base64url.encode(JSON.stringify(part));
  const sign = (key: KeyObject | jose.CryptoKey | Uint8Array, changed: object = {}, changedHeader: object = {}) =>
    new jose.SignJWT({ ...claims, ...changed })
      .setProtectedHeader({ alg: "EdDSA", ...header, ...changedHeader })
      .sign(key);

  const [ownKey] = deriveKeys([SECRET], "access-token");
  const publicBytes = jose.base64url.decode(createPublicKey(ownKey).export({ format: "jwk" }).x ?? "");
  const foreign = await jose.generateKeyPair("EdDSA");
  expect(await standing(server.bearer(await sign(ownKey))), "unchanged, it would pass").toBe("live");

  const forgeries = {
    "alg none": `${encode({ ...header, alg: "none" })}.${payload}.`,
    "alg none, with the signature": `${encode({ ...header, alg: "none" })}.${payload}.${signature}`,
    "no signature": `${head}.${payload}.`,
    "a changed claim": `${head}.${encode({ ...claims, role: "admin" })}.${signature}`,
    "cut short": tokens.accessToken.slice(0, -2),
    "a fourth part": `${tokens.accessToken}.${signature}`,
    "HS256 under the public key": await sign(publicBytes, {}, { alg: "HS256" }),
    "HS256 under the secret": await sign(Buffer.from(SECRET), {}, { alg: "HS256" }),
    ES256: await sign((await jose.generateKeyPair("ES256")).privateKey, {}, { alg: "ES256" }),
    "another key": await sign(foreign.privateKey),
    "a key of its own in the header": await sign(
      foreign.privateKey,
      {},
      { kid: undefined, jwk: await jose.exportJWK(foreign.publicKey) },
    ),
    "another issuer": await sign(ownKey, { iss: "https://other.example" }),
    "another audience": await sign(ownKey, { aud: "other" }),
    "no expiry": await sign(ownKey, { exp: undefined }),
    "an unknown session": await sign(ownKey, { sid: "sess_unknown" }),
  };
  for (const [name, forged] of Object.entries(forgeries)) {
    expect(await standing(server.bearer(forged)), name).toBe("UNAUTHORIZED");
    expect(await standing(server.client({ cookie: `accessToken=${forged}` })), name).toBe("UNAUTHORIZED");
    // A token of an earlier public URL is genuine, and does sign out.
    if (name !== "another issuer") await server.bearer(forged).trpc.auth.signOut.mutate();
  }
  expect(await standing(client)).toBe("live");
});

test("a token of one kind offered as another is refused", async () => {
  const { tokens } = await vouch(server, { transport: "token" });
  const sealed = (await vouch(server)).client.cookies.get("tenure_session");
  const { token, accessToken, refreshToken } = tokens;
  const relabelled = { asSession: refreshToken.replace("rt_", "st_"), asRefresh: token.replace("st_", "rt_") };

  const accepted = [];
  for (const [kind, text] of Object.entries({
    sealed,
    token,
    accessToken,
    refreshToken,
    apiKey: API_KEY,
    ...relabelled,
  })) {
    for (const place of ["Bearer", "tenure_session", "session_token", "accessToken", "refreshToken"]) {
      const headers = place === "Bearer" ? { authorization: `Bearer ${text}` } : { cookie: `${place}=${text}` };
      if ((await standing(server.client(headers))) !== "UNAUTHORIZED") accepted.push(`${kind} in ${place}`);
    }
  }
  expect(accepted).toEqual([
    "sealed in tenure_session",
    "token in Bearer",
    "token in session_token",
    "accessToken in Bearer",
    "accessToken in accessToken",
    "refreshToken in refreshToken",
  ]);
});
