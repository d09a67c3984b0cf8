import { describe, expect, test } from "vitest";
import { standing } from "../support/outcomes.ts";
import { withBetterAuth } from "./support/better-auth.ts";
import { exchange } from "./support/exchange.ts";

test("with secondary storage, a sign-out at Better Auth still ends the session", async () => {
  const stored = new Map<string, string>();
  const { upstream, signIn } = await withBetterAuth({
    secondaryStorage: {
      get: (key) => stored.get(key),
      set: (key, value) => void stored.set(key, value),
      delete: (key) => void stored.delete(key),
    },
  });
  const [laptop, phone] = [await signIn(), await signIn()];
  for (const device of [laptop, phone]) await exchange(device, "better-auth");
  expect(stored.size).toBeGreaterThan(0);

  await upstream(laptop, "sign-out");
  expect([await standing(laptop), await standing(phone)]).toEqual(["SESSION_REVOKED provider", "live"]);
  await upstream(await signIn(), "revoke-sessions");
  expect(await standing(phone)).toBe("SESSION_REVOKED provider");
});

test.each(["revoke-sessions", "revoke-other-sessions"])("%s reaches past a user's first 100 sessions", async (path) => {
  const { auth, user, upstream, signIn } = await withBetterAuth();
  const { internalAdapter } = await auth.$context;
  for (let count = 0; count < 100; count++) await internalAdapter.createSession(user.id);
  const newest = await signIn();
  await exchange(newest, "better-auth");

  await upstream(await signIn(), path);
  expect(await standing(newest)).toBe("SESSION_REVOKED provider");
});

describe("a cookie of another name", () => {
  test.each([
    ["acme.session_token", { cookiePrefix: "acme" }],
    ["acme.session_token", { cookiePrefix: "acme", useSecureCookies: true }],
    ["__Secure-acme.session_token", { cookiePrefix: "acme", useSecureCookies: true }],
    ["login", { cookies: { session_token: { name: "login" } } }],
  ])("is found as %s with %o, and works as a credential", async (name, advanced) => {
    const { server, signIn } = await withBetterAuth({ advanced, settings: { TENURE_BETTER_AUTH_COOKIE: name } });
    const device = await signIn();
    const credential = device.cookies.get(name) ?? device.cookies.get(`__Secure-${name}`);
    expect((await exchange(device, "better-auth")).outcome).toBe("ok");
    expect((await exchange(server.client(), "better-auth", { credential, transport: "token" })).outcome).toBe("ok");
  });

  test("is not passed on without the setting, and the refusal names the setting", async () => {
    const { site, signIn } = await withBetterAuth({ advanced: { cookiePrefix: "acme" } });
    const device = await signIn();
    site.requests.length = 0;
    expect((await exchange(device, "better-auth")).message).toContain("TENURE_BETTER_AUTH_COOKIE");
    expect(site.requests).toEqual([]);
  });
});

describe("the active organization", () => {
  async function withOrganization() {
    const upstream = await withBetterAuth();
    const device = await upstream.signIn();
    await upstream.upstream(device, "organization/create", { name: "Other", slug: "other" });
    await upstream.upstream(device, "organization/create", { name: "Acme", slug: "acme" });
    return { ...upstream, device };
  }

  test("is taken with its name and the user's role in it, until none is active", async () => {
    const { upstream, device } = await withOrganization();
    expect((await exchange(device, "better-auth")).user.organizations).toMatchObject([{ name: "Acme", role: "owner" }]);
    // Better Auth would judge the next call by its cached session, which is from before the organization was made.
    device.cookies.delete("better-auth.session_data");
    await upstream(device, "organization/set-active", { organizationId: null });
    expect((await exchange(device, "better-auth")).user.organizations).toEqual([]);
  });

  test("is left out once the user is no longer a member of it", async () => {
    const { rows, device } = await withOrganization();
    rows.exec("DELETE FROM member");
    expect((await exchange(device, "better-auth")).user.organizations).toEqual([]);
  });

  test("that cannot be read is an outage, and not a user without one", async () => {
    const { rows, device } = await withOrganization();
    rows.exec("DROP TABLE member");
    expect((await exchange(device, "better-auth")).status).toBe(503);
  });
});
