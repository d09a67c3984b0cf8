import { createPublicKey } from "node:crypto";
import jwt from "jsonwebtoken";
import { expect, test } from "vitest";
import { vouch } from "../support/devices.ts";
import { ADA, testServer } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";

const ES256 = { TENURE_ACCESS_ALGORITHM: "ES256" };

test("jsonwebtoken verifies an ES256 access token with a key that was found by discovery", async () => {
  const issuer = "http://localhost:4000/tenure";
  const server = await testServer({ settings: { ...ES256, TENURE_PUBLIC_URL: issuer } });
  const signUp = await server.client().call("POST /tenure/trpc/auth.signUp", { ...ADA, transport: "token" });
  const { tokens, user } = signUp.body.result.data;
  const read = async (url: string) => (await fetch(new URL(new URL(url).pathname, server.url))).json();

  const discovery = await read(`${issuer}/.well-known/openid-configuration`);
  expect(discovery).toMatchObject({ issuer, jwks_uri: `${issuer}/.well-known/jwks.json` });
  const { keys } = await read(discovery.jwks_uri);
  expect(keys.filter((key: object) => "d" in key)).toEqual([]);

  const { header } = jwt.decode(tokens.accessToken, { complete: true });
  const key = createPublicKey({ key: keys.find(({ kid }) => kid === header.kid), format: "jwk" });
  const expected = { algorithms: ["ES256"], issuer, audience: "tenure", clockTimestamp: server.clock.now() / 1000 };
  expect(jwt.verify(tokens.accessToken, key, expected)).toMatchObject({ sub: user.id });
});

test("nodes with different algorithms accept each other's tokens, and see a revoke of a token that they know", async () => {
  const settings = { TENURE_PUBLIC_URL: "http://localhost:4000" };
  const before = await testServer({ settings });
  const after = await testServer({
    database: before.database,
    clock: before.clock,
    settings: { ...ES256, ...settings },
  });

  for (const [issuing, checking] of [
    [before, after],
    [after, before],
  ]) {
    const { tokens, client } = await vouch(issuing, { transport: "token" });
    expect(await standing(checking.bearer(tokens.accessToken))).toBe("live");
    await client.trpc.auth.signOut.mutate();
    expect(await standing(checking.bearer(tokens.accessToken))).toBe("SESSION_REVOKED signed_out");
  }
});
