import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { ADA, API_KEY, testServer } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { withOidc } from "./support/visitor.ts";

const CALLBACK = /\/api\/oidc\/callback/;

test.each(DATABASES)("a visitor signs in at the provider, and has a session for a day (%s)", async (database) => {
  const { server, provider, home, newVisitor } = await withOidc({ database });
  const visitor = newVisitor();
  expect(await visitor.signIn({ query: "?remember=1&next=%2Freports%3Fq%3D1" })).toEqual({ url: `${home}reports?q=1` });

  const { session, user } = await visitor.current();
  expect(user).toMatchObject({ externalId: `${provider.url}#ada`, email: ADA.email, name: "ada", isAdmin: false });
  expect(session).toMatchObject({
    provider: "oidc",
    authenticatedAt: new Date(provider.issued.auth_time * 1000).toISOString(),
  });
  expect(Date.parse(session.expiresAt) - Date.parse(session.createdAt)).toBe(86_400_000);
  expect([...visitor.cookies.keys()]).toEqual(["tenure_session"]);

  server.clock.advance(86_000);
  await visitor.trpc.session.renew.mutate();
  server.clock.advance(400);
  expect(await standing(visitor)).toBe("SESSION_EXPIRED");
});

test("a shortened TENURE_OIDC_MAX_LIFETIME reaches a session at its next renew", async () => {
  const { server, provider, newVisitor } = await withOidc();
  const visitor = newVisitor();
  await visitor.signIn({ query: "?remember=1" });
  await server.close();

  const settings = { ...provider.settings, TENURE_OIDC_ALLOW: "@example.com", TENURE_OIDC_MAX_LIFETIME: "1h" };
  const restarted = await testServer({ database: server.database, settings });
  const { session } = restarted.client({ cookie: visitor.cookieHeader }).trpc;
  await session.renew.mutate();
  const { createdAt, expiresAt } = (await session.get.query()).session;
  expect(Date.parse(expiresAt) - Date.parse(createdAt)).toBe(3_600_000);
});

test("without remember the session is a short one, and signing in again replaces it", async () => {
  const { signedIn } = await withOidc();
  const visitor = await signedIn();
  expect(visitor.session.ttl).toBe(300);

  const before = visitor.copy();
  await visitor.signIn();
  expect([await standing(before), await standing(visitor)]).toEqual(["SESSION_REVOKED replaced", "live"]);
});

test("the request to the provider has PKCE, a state and a nonce, which wait in a Lax cookie", async () => {
  const { provider, newVisitor } = await withOidc({ settings: { TENURE_OIDC_SCOPES: "openid email" } });
  const visitor = newVisitor();
  const { url } = await visitor.signIn({ until: new RegExp(provider.url) });
  const random = expect.stringMatching(/^[\w-]{43}$/);
  expect(Object.fromEntries(new URL(url).searchParams)).toMatchObject({
    response_type: "code",
    scope: "openid email",
    code_challenge_method: "S256",
    code_challenge: random,
    state: random,
    nonce: random,
  });
  expect(visitor.lastSetCookie).toEqual([expect.stringMatching(/; Max-Age=600; Path=\/; HttpOnly; SameSite=Lax$/)]);
});

test("on https, the flow's cookie belongs to this host alone, and the sign-in offers device binding", async () => {
  const { newVisitor } = await withOidc({ scheme: "https", settings: { TENURE_DBSC: "on" } });
  const visitor = newVisitor();
  const { url } = await visitor.signIn({ until: /\/api\/oidc\/finish/ });
  expect([...visitor.cookies.keys()]).toEqual([expect.stringMatching(/^__Host-tenure_oidc_/)]);

  const { status, headers } = await visitor.fetch(url, { redirect: "manual" });
  expect([status, headers.has("secure-session-registration")]).toEqual([302, true]);
  expect([...visitor.cookies.keys()]).toEqual(["__Host-tenure_session"]);
});

test("several tabs can be signing in at once, and abandoned ones do not pile up", async () => {
  const { home, newVisitor } = await withOidc();
  const visitor = newVisitor();
  for (let tab = 0; tab < 30; tab++) await visitor.signIn({ until: /\/auth\?/ });
  expect(visitor.cookieHeader.length).toBeLessThan(5_100);

  const first = await visitor.signIn({ query: "?next=/first", until: CALLBACK });
  const second = await visitor.signIn({ query: "?next=/second", until: CALLBACK });
  expect((await visitor.follow(first.url)).url).toBe(`${home}first`);
  expect((await visitor.follow(second.url)).url).toBe(`${home}second`);
});

test("next leads only to Tenure's own origin or an allowed one", async () => {
  const app = "http://localhost:9";
  const { home, newVisitor } = await withOidc({ settings: { TENURE_ALLOWED_ORIGINS: app } });
  const visitor = newVisitor();
  const endOf = async (next: string) => (await visitor.signIn({ query: `?next=${next}` })).url;

  expect(await endOf(encodeURIComponent(`${app}/a?b=c#d`))).toBe(`${app}/a?b=c#d`);
  expect(await endOf("/raw?a=1&b=%26")).toBe(`${home}raw?a=1&b=%26`);
  const unsafe = ["//other.test", "/\\other.test", "https://other.test", "javascript:1", `blob:${app}/1`, "http://["];
  for (const next of [...unsafe, `/${"x".repeat(3_000)}`])
    expect(await endOf(encodeURIComponent(next)), next).toBe(home);
});

test("again=1 makes the provider ask who the visitor is, though they have a session there", async () => {
  const { provider, signedIn } = await withOidc();
  const visitor = await signedIn();
  await visitor.signIn();
  expect(provider.prompts).toBe(1);
  await visitor.signIn({ query: "?again=1" });
  expect(provider.prompts).toBe(2);
});

test("an old sign-in at the provider is not a recent one, and without auth_time the callback counts", async () => {
  const { provider, signedIn } = await withOidc({ settings: { TENURE_FRESH_AGE: "10m" } });
  provider.idToken = { claims: { auth_time: Math.floor(Date.now() / 1000) - 3_600 } };
  const visitor = await signedIn();
  await expect(visitor.trpc.session.revokeAll.mutate({})).rejects.toThrow("recent sign-in");

  provider.idToken = { claims: { auth_time: undefined } };
  await visitor.signIn();
  expect(await visitor.trpc.session.revokeAll.mutate({})).toMatchObject({ revokedCount: 0 });
});

test("a user is found by subject, and never by email", async () => {
  const { provider, signedIn } = await withOidc();
  const first = await signedIn("ada");
  provider.accounts = { ada: { email: "lovelace@example.com" }, successor: { email: ADA.email } };
  expect((await signedIn("ada")).user).toMatchObject({ id: first.user.id, email: "lovelace@example.com" });
  expect((await signedIn("successor")).user.id).not.toBe(first.user.id);
});

test("with a provider that sends no sid, each device has a session of its own", async () => {
  const { provider, signedIn } = await withOidc({ client: { backchannel_logout_session_required: false } });
  const devices = [await signedIn(), await signedIn()];
  expect(provider.issued.sid).toBeUndefined();
  expect(await Promise.all(devices.map((client) => standing(client)))).toEqual(["live", "live"]);
});

describe.each(DATABASES)("naming a user (%s)", (database) => {
  test("oidc:<email> names the one account that has it, and is refused when two do", async () => {
    const { server, provider, signedIn } = await withOidc({ database });
    const { admin } = server.bearer(API_KEY).trpc;
    const ada = await signedIn();
    expect(await admin.users.setAdmin.mutate({ user: "oidc:Ada@Example.com", isAdmin: true })).toMatchObject({
      id: ada.user.id,
    });
    await expect(admin.users.get.query({ user: "oidc:bob@example.com" })).rejects.toThrow("not found");
    await expect(admin.users.get.query({ user: ADA.email })).rejects.toThrow(`oidc:${ADA.email}`);

    provider.accounts = { twin: { email: ADA.email } };
    const twin = await signedIn("twin");
    const refusal = await admin.users.get.query({ user: `oidc:${ADA.email}` }).catch(String);
    for (const { user } of [ada, twin]) expect(refusal).toContain(user.id);
  });

  test("a bare email names the password account, and is refused once an OpenID account has it too", async () => {
    const { server, signedIn } = await withOidc({ database, settings: { TENURE_SIGNUP: "on" } });
    const { admin } = server.bearer(API_KEY).trpc;
    const withPassword = await server.client().trpc.auth.signUp.mutate(ADA);
    expect((await admin.users.get.query({ user: ADA.email })).id).toBe(withPassword.user.id);

    const withOpenId = await signedIn();
    const refusal = await admin.users.get.query({ user: ADA.email }).catch(String);
    for (const { user } of [withPassword, withOpenId]) expect(refusal).toContain(user.id);
  });
});
