import { expect, test } from "vitest";
import { withClerk } from "./support/clerk.ts";
import { exchange } from "./support/exchange.ts";
import { OTHER_KEY } from "./support/key-server.ts";

test("a new key is accepted the first time that it is used, and the one it replaced no longer", async () => {
  const { server, keys, claims, signIn } = await withClerk();
  expect((await signIn()).outcome).toBe("ok");

  keys.published.keys = [OTHER_KEY.jwk];
  const credential = await OTHER_KEY.sign(claims());
  expect((await exchange(server.client(), "clerk", { credential })).outcome).toBe("ok");
  expect((await signIn()).outcome).toBe("INVALID_CREDENTIALS");
});

test("keys are kept for five minutes, and a withdrawn one no longer", async () => {
  const { server, keys, signIn } = await withClerk();
  await signIn();
  keys.published.keys = [OTHER_KEY.jwk];

  server.clock.advance(299);
  expect((await signIn()).outcome).toBe("ok");
  expect(keys.requests).toHaveLength(1);
  server.clock.advance(1);
  expect((await signIn()).outcome).toBe("INVALID_CREDENTIALS");
});

test("unknown keys cause at most one request a second", async () => {
  const { server, keys, claims } = await withClerk();
  const tokens = await Promise.all(Array.from({ length: 40 }, (_, n) => OTHER_KEY.sign(claims(), { kid: `key-${n}` })));
  const outcome = async (credential: string) => (await exchange(server.client(), "clerk", { credential })).outcome;

  const start = performance.now();
  const outcomes = await Promise.all(tokens.slice(2).map(outcome));
  for (const token of tokens.slice(0, 2)) outcomes.push(await outcome(token));

  expect(new Set(outcomes)).toEqual(new Set(["INVALID_CREDENTIALS"]));
  expect(keys.requests.length).toBeLessThanOrEqual(1 + Math.ceil((performance.now() - start) / 1000));
});

test("a key that cannot be looked up is an outage, not a refusal", async () => {
  const { server, keys, claims, signIn } = await withClerk();
  await signIn();
  await keys.close();

  const credential = await OTHER_KEY.sign(claims());
  expect((await exchange(server.client(), "clerk", { credential })).status).toBe(503);
  expect((await signIn()).outcome).toBe("ok");
});
