import { generateKeyPairSync } from "node:crypto";
import { DATABASES, HAS_POSTGRES } from "@tenure/testing";
import { UnsecuredJWT } from "jose";
import { describe, expect, test } from "vitest";
import { gatedPostgres } from "../outages/gate.ts";
import { API_KEY } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { withOidc } from "./support/visitor.ts";

const seconds = () => Math.floor(Date.now() / 1000);

describe.each(DATABASES)("on %s", (database) => {
  test("a logout token with a sid ends only that device's session", async () => {
    const { provider, signedIn, postLogout } = await withOidc({ database });
    const [laptop, phone] = [await signedIn(), await signedIn()];
    expect(await postLogout(await provider.logoutToken({ sub: "ada", sid: laptop.sid }))).toBe(200);
    expect(await postLogout(await provider.logoutToken({ sub: "ada", sid: "never-seen" }))).toBe(200);
    expect([await standing(laptop), await standing(phone)]).toEqual(["SESSION_REVOKED provider", "live"]);
  });

  test("a logout token with only a sub ends that user's sessions from before it was issued", async () => {
    const { server, provider, signedIn, postLogout } = await withOidc({ database });
    const [earlier, other] = [await signedIn(), await signedIn("bob")];
    const token = await provider.logoutToken({ sub: "ada" });
    server.clock.advance(2);
    const later = await signedIn();

    expect(await postLogout(token)).toBe(200);
    expect(await postLogout(await provider.logoutToken({ sub: "never-seen" }))).toBe(200);
    expect(await Promise.all([earlier, later, other].map((client) => standing(client)))).toEqual([
      "SESSION_REVOKED provider",
      "live",
      "live",
    ]);
  });

  test("a replayed logout token is refused, and ends nothing", async () => {
    const { server, provider, signedIn, postLogout } = await withOidc({ database });
    const visitor = await signedIn();
    const token = await provider.logoutToken({ sid: visitor.sid });
    expect((await Promise.all([token, token, token].map(postLogout))).sort()).toEqual([200, 400, 400]);

    server.clock.advance(5);
    provider.idToken = { claims: { auth_time: seconds() + 5 } };
    await visitor.signIn();
    expect(provider.issued.sid).toBe(visitor.sid);
    server.clock.advance(100);
    await server.tenure.sweeper.purge();
    expect(await postLogout(token)).toBe(400);
    expect(await standing(visitor)).toBe("live");
  });

  test.each(["revoke", "revokeEveryone"])("after %s, a device must sign in at the provider again", async (how) => {
    const { server, provider, home, signedIn } = await withOidc({ database });
    const visitor = await signedIn();
    await server.bearer(API_KEY).trpc.admin.sessions[how].mutate({ sessionId: visitor.session.id });
    server.clock.advance(5);

    const { url } = await visitor.signIn({ query: "?next=/reports", until: /prompt=login/ });
    expect(await visitor.current()).toBeNull();
    provider.idToken = { claims: { auth_time: seconds() + 5 } };
    expect(await visitor.follow(url)).toEqual({ url: `${home}reports` });
    expect([provider.prompts, provider.issued.sid, await standing(visitor)]).toEqual([2, visitor.sid, "live"]);
  });
});

test.each([
  ["an old auth_time", () => seconds() - 60],
  ["no auth_time", () => undefined],
])("a revoked device is refused when the provider, asked again once, gives %s", async (_name, authTime) => {
  const { server, provider, signedIn } = await withOidc();
  provider.idToken = { claims: { auth_time: authTime() } };
  const visitor = await signedIn();
  await visitor.trpc.session.revoke.mutate({ sessionId: visitor.session.id });
  server.clock.advance(5);

  expect((await visitor.signIn()).page).toContain("Sign out at the provider");
  expect(provider.prompts).toBe(2);
  expect(await visitor.current()).toBeNull();
});

test("a provider whose clock is ahead does not let a revoked device back in", async () => {
  const { server, provider, signedIn } = await withOidc();
  provider.idToken = { claims: { auth_time: seconds() + 20 } };
  const visitor = await signedIn();
  await visitor.trpc.session.revoke.mutate({ sessionId: visitor.session.id });
  server.clock.advance(30);
  expect((await visitor.signIn()).page).toContain("Sign out at the provider");
});

test("a disabled user cannot come back, from any device", async () => {
  const { server, signedIn, newVisitor } = await withOidc();
  const visitor = await signedIn();
  await server.bearer(API_KEY).trpc.admin.users.setDisabled.mutate({ user: "oidc:ada@example.com", disabled: true });
  for (const device of [visitor, newVisitor()]) {
    expect(await device.signIn()).toMatchObject({ status: 403, page: expect.stringContaining("has been disabled") });
    expect(await device.current()).toBeNull();
  }
});

test("a logout token that is forged, or is not a logout token for this client, is refused", async () => {
  const { provider, signedIn, postLogout } = await withOidc();
  const visitor = await signedIn();
  const good = { sub: "ada", sid: visitor.sid };
  const faults = [
    { iss: `${provider.url}/another` },
    { aud: "another-client" },
    { exp: seconds() - 60 },
    { exp: undefined },
    { iat: seconds() + 600, exp: seconds() + 700 },
    { iat: undefined },
    { jti: undefined },
    { events: undefined },
    { events: { "another-event": {} } },
    { nonce: "as in an ID token" },
    { sub: undefined, sid: undefined },
  ];
  for (const fault of faults) {
    expect(await postLogout(await provider.logoutToken({ ...good, ...fault })), JSON.stringify(fault)).toBe(400);
  }
  const otherKey = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey;
  const forged = [await provider.logoutToken(good, otherKey), new UnsecuredJWT(good).encode(), "garbage", ""];
  for (const token of forged) expect(await postLogout(token)).toBe(400);
  expect(await standing(visitor)).toBe("live");
});

test("a logout that cannot be checked gets 503, and works when it is sent again", async () => {
  const { server, provider, signedIn, postLogout } = await withOidc({ settings: { TENURE_SHORT_TTL: "1h" } });
  const visitor = await signedIn();
  const token = await provider.logoutToken({ sid: visitor.sid, exp: seconds() + 600 });
  // Tenure keeps the provider's keys for five minutes.
  server.clock.advance(301);
  provider.failing = /^\/jwks/;
  expect(await postLogout(token)).toBe(503);
  provider.failing = undefined;
  expect(await postLogout(token)).toBe(200);
  expect(await standing(visitor)).toBe("SESSION_REVOKED provider");
});

test.runIf(HAS_POSTGRES)(
  "while the database is down, a logout and a sign-in get 503, and both work later",
  async () => {
    const gate = await gatedPostgres();
    const { provider, home, signedIn, newVisitor, postLogout } = await withOidc({ database: gate.database });
    const [leaving, arriving] = [await signedIn(), newVisitor()];
    const token = await provider.logoutToken({ sid: leaving.sid });

    gate.down();
    expect(await postLogout(token)).toBe(503);
    expect(await arriving.signIn()).toMatchObject({ status: 503, page: expect.stringContaining("Try again") });
    await gate.back();
    await expect.poll(() => postLogout(token), { timeout: 20_000 }).toBe(200);
    expect(await standing(leaving)).toBe("SESSION_REVOKED provider");
    expect(await arriving.signIn()).toEqual({ url: home });
  },
);
