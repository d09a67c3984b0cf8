import { DATABASES } from "@tenure/testing";
import { expect, test } from "vitest";
import { ADA } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { withBetterAuth } from "./support/better-auth.ts";
import { exchange } from "./support/exchange.ts";

const COOKIE = "better-auth.session_token";

test.each(DATABASES)("a sign-out at Better Auth ends that device's session and no other (%s)", async (database) => {
  const { user, upstream, signIn } = await withBetterAuth({ database });
  const [laptop, phone] = [await signIn(), await signIn()];

  expect(await exchange(laptop, "better-auth")).toMatchObject({
    session: { provider: "better-auth" },
    user: { externalId: user.id, email: ADA.email, name: "Ada", role: "admin", isAdmin: false },
  });
  await exchange(phone, "better-auth");
  expect((await phone.trpc.session.list.query()).total).toBe(2);

  const copy = laptop.copy();
  await upstream(laptop, "sign-out");
  expect([await standing(laptop), await standing(phone)]).toEqual(["SESSION_REVOKED provider", "live"]);
  // The copy still holds Better Auth's cached session.
  expect((await exchange(copy, "better-auth")).outcome).toBe("INVALID_CREDENTIALS");
});

test("revoking all sessions at Better Auth ends them all", async () => {
  const { upstream, signIn } = await withBetterAuth();
  const devices = [await signIn(), await signIn()];
  for (const device of devices) await exchange(device, "better-auth");

  await upstream(await signIn(), "revoke-sessions");
  expect(await Promise.all(devices.map((client) => standing(client)))).toEqual([
    "SESSION_REVOKED provider",
    "SESSION_REVOKED provider",
  ]);
});

test("a device revoked in Tenure stays signed in upstream, and gets back in only by a new sign-in", async () => {
  const { site, upstream, signIn } = await withBetterAuth();
  const device = await signIn();
  const { session } = await exchange(device, "better-auth");
  await device.trpc.session.revoke.mutate({ sessionId: session.id });

  expect((await device.call(`GET ${site.url}/api/auth/get-session?disableCookieCache=true`)).body).not.toBeNull();
  expect((await exchange(device, "better-auth")).outcome).toBe("SESSION_REVOKED");
  await upstream(device, "sign-in/email", ADA);
  expect((await exchange(device, "better-auth")).outcome).toBe("ok");
});

test.each([
  [COOKIE, false],
  [`__Secure-${COOKIE}`, true],
])("%s works as a cookie, and in the body whether or not it is percent-encoded", async (name, useSecureCookies) => {
  const { server, signIn } = await withBetterAuth({ advanced: { useSecureCookies } });
  const device = await signIn();
  const value = device.cookies.get(name) ?? "";
  expect((await exchange(device, "better-auth")).outcome).toBe("ok");

  for (const credential of [value, decodeURIComponent(value)]) {
    const { tokens } = await exchange(server.client(), "better-auth", { credential, transport: "token" });
    expect(await standing(server.bearer(tokens.token))).toBe("live");
  }
});

test("its cookie is never turned into tokens", async () => {
  const { signIn } = await withBetterAuth();
  expect(await exchange(await signIn(), "better-auth", { transport: "token" })).toMatchObject({
    outcome: "BAD_REQUEST",
    message: expect.stringContaining("transport"),
  });
});

test("a stale cookie of the same name hides nothing, and no other cookie is passed on", async () => {
  const { server, site, signIn } = await withBetterAuth();
  const good = `${COOKIE}=${(await signIn()).cookies.get(COOKIE)}`;
  site.requests.length = 0;

  for (const cookie of [`${COOKIE}=stale; a=%; ${good}`, `${good}; private=1; ${COOKIE}=stale`]) {
    expect((await exchange(server.client({ cookie }), "better-auth")).outcome).toBe("ok");
  }
  expect(new Set(site.requests.map(({ headers }) => headers.get("cookie")))).toEqual(
    new Set([good, `${COOKIE}=stale`]),
  );
});

test("a missing, forged or expired cookie is refused", async () => {
  const { server, rows, signIn } = await withBetterAuth();
  const device = await signIn();
  const [token] = (device.cookies.get(COOKIE) ?? "").split(".");

  for (const credential of [undefined, token, `${token}.${"A".repeat(43)}%3D`, "%"]) {
    expect((await exchange(server.client(), "better-auth", { credential })).outcome).toBe("INVALID_CREDENTIALS");
  }
  rows.exec("UPDATE session SET expiresAt = '2020-01-01T00:00:00.000Z'");
  expect((await exchange(device, "better-auth")).outcome).toBe("INVALID_CREDENTIALS");
});

test("a credential that would add a cookie or a header, or overflow one, is refused and sent nowhere", async () => {
  const { server, site, signIn } = await withBetterAuth();
  const value = (await signIn()).cookies.get(COOKIE);
  site.requests.length = 0;

  for (const credential of [`x; ${COOKIE}=${value}`, `${value}\r\nX-Extra: 1`, "日本", "a".repeat(30_000)]) {
    expect((await exchange(server.client(), "better-auth", { credential })).outcome).toBe("INVALID_CREDENTIALS");
  }
  expect(site.requests).toEqual([]);
});

test("Better Auth without its database is an outage", async () => {
  const { rows, signIn } = await withBetterAuth();
  const device = await signIn();
  rows.close();
  expect((await exchange(device, "better-auth")).status).toBe(503);
});
