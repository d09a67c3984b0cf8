import { expect, test } from "vitest";
import { loadSettings } from "../../src/settings/settings.ts";
import { failure, tenure } from "../cli/command.ts";
import { ADA, API_KEY, SECRET, testServer } from "../support/index.ts";

const OIDC = {
  TENURE_OIDC_ISSUER: "http://127.0.0.1:9/realms/acme/",
  TENURE_OIDC_CLIENT_ID: "tenure",
  TENURE_OIDC_CLIENT_SECRET: "hidden",
  TENURE_OIDC_ALLOW: "@example.com",
};
const load = (settings: object) => loadSettings({ TENURE_SECRET: SECRET, ...OIDC, ...settings });

test.each([
  ["TENURE_OIDC_ISSUER", ""],
  ["TENURE_OIDC_ISSUER", "http://id.example.com"],
  ["TENURE_OIDC_ISSUER", "https://id.example.com/.well-known/openid-configuration"],
  ["TENURE_OIDC_CLIENT_ID", ""],
  ["TENURE_OIDC_CLIENT_SECRET", ""],
  ["TENURE_OIDC_ALLOW", ""],
  ["TENURE_OIDC_ALLOW", ","],
  ["TENURE_OIDC_ALLOW", "example.com"],
  ["TENURE_OIDC_ALLOW", "*@example.com"],
  ["TENURE_OIDC_ALLOW", "@*.example.com"],
  ["TENURE_OIDC_ALLOW", "group:"],
  ["TENURE_OIDC_SCOPES", "email,profile"],
])("the start is refused when %s is %j", (name, value) => {
  expect(() => load({ [name]: value })).toThrow(new RegExp(`^${name} (?!.*hidden)`));
});

test("sign-up is closed by default, and the settings that let everyone in get a warning", () => {
  expect(load({})).toMatchObject({ policy: { signUp: false }, warnings: [] });
  expect(load({ TENURE_SIGNUP: "on" }).warnings).toEqual([expect.stringContaining("TENURE_SIGNUP")]);
  expect(load({ TENURE_OIDC_ALLOW: "*" }).warnings).toEqual([expect.stringContaining("TENURE_OIDC_ALLOW")]);
});

test("the sign-in page is told the provider's name, and nothing else about it", async () => {
  const server = await testServer({ settings: { ...OIDC, TENURE_OIDC_NAME: "Acme" } });
  expect((await server.client().trpc.auth.options.query()).oidc).toEqual({ name: "Acme" });
});

test("without the settings, OpenID Connect is not offered and has no routes", async () => {
  const client = (await testServer()).client();
  expect(await client.trpc.auth.options.query()).toMatchObject({ oidc: null, passwordLogin: true });
  expect((await client.call("GET /api/oidc/start")).status).toBe(404);
});

test("with passwords off, they are refused everywhere, and existing sessions and the backend API still work", async () => {
  const before = await testServer();
  const browser = before.client();
  await browser.trpc.auth.signUp.mutate(ADA);
  await before.close();

  const server = await testServer({ database: before.database, settings: { TENURE_PASSWORD_LOGIN: "off" } });
  const { auth, session } = server.client({ cookie: browser.cookieHeader }).trpc;
  const newPassword = "another unguessable phrase";
  for (const call of [
    () => auth.signIn.mutate(ADA),
    () => auth.signUp.mutate({ ...ADA, email: "bob@example.com" }),
    () => auth.changePassword.mutate({ currentPassword: ADA.password, newPassword }),
  ]) {
    await expect(call()).rejects.toThrow("TENURE_PASSWORD_LOGIN");
  }
  expect((await server.client().call("POST /api/auth/login", ADA)).body.error.code).toBe("FORBIDDEN");

  expect(await auth.options.query()).toMatchObject({ passwordLogin: false, signUp: false });
  expect((await session.get.query()).user.email).toBe(ADA.email);
  const vouched = await server.bearer(API_KEY).call("POST /api/admin/sessions", { user: { externalId: "1" } });
  expect(vouched.status).toBe(200);
});

test("with passwords off, the command sets none, and says so before it asks for one", async () => {
  const server = await testServer();
  await server.client().trpc.auth.signUp.mutate(ADA);
  const env = { DATABASE_URL: server.database.url, TENURE_PASSWORD_LOGIN: "off" };
  const refusal = failure(/TENURE_PASSWORD_LOGIN/);
  for (const input of ["another unguessable phrase", ""]) {
    expect(await tenure(["user", "create", "bob@example.com", "--admin"], { env, input })).toEqual(refusal);
    expect(await tenure(["user", "reset-password", ADA.email], { env, input })).toEqual(refusal);
  }
});
