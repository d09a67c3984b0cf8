import type { DatabaseKind } from "@tenure/testing";
import { type BetterAuthOptions, betterAuth } from "better-auth";
import { getMigrations } from "better-auth/db/migration";
import { admin, organization } from "better-auth/plugins";
import Database from "better-sqlite3";
import { expect } from "vitest";
import { documentedCode } from "../../support/documented-code.ts";
import { ADA, type Client, testServer } from "../../support/index.ts";
import { startSite } from "./site.ts";

interface Options extends Pick<BetterAuthOptions, "advanced" | "secondaryStorage"> {
  database?: DatabaseKind;
  settings?: Record<string, string>;
}

/** The real Better Auth with the documented hooks and options, and a Tenure that trusts it. */
export async function withBetterAuth({ database, settings, advanced, secondaryStorage }: Options = {}) {
  const site = await startSite();
  const trust = { TENURE_BETTER_AUTH_URL: `${site.url}/api/auth` };
  const server = await testServer({ database, settings: { ...trust, ...settings } });
  const { betterAuthOptions: documented } = await documentedCode("providers.md", "betterAuthOptions", server);
  const rows = new Database(":memory:");
  const options = {
    baseURL: site.url,
    secret: "a-better-auth-secret-for-tests-0123456789",
    database: rows,
    secondaryStorage,
    // Hashing would be most of these tests' time.
    emailAndPassword: { enabled: true, password: { hash: async () => "unhashed", verify: async () => true } },
    plugins: [admin({ defaultRole: "admin" }), organization()],
    telemetry: { enabled: false },
    logger: { disabled: true },
    ...(await documentedCode("providers.md", "betterAuthHooks", server)).betterAuthHooks,
    session: { ...documented.session, cookieCache: { enabled: true } },
    advanced: { ...advanced, database: { ...documented.advanced.database, ...advanced?.database } },
  };
  await (await getMigrations(options)).runMigrations();
  const auth = betterAuth(options);
  site.handle = auth.handler;
  const { user } = await auth.api.signUpEmail({ body: { ...ADA, name: "Ada" } });

  async function upstream(client: Client, path: string, body = {}) {
    const reply = await client.call(`POST ${site.url}/api/auth/${path}`, body, { origin: site.url });
    expect(reply.status).toBe(200);
    return client;
  }
  return {
    server,
    site,
    auth,
    rows,
    user,
    upstream,
    signIn: () => upstream(server.client(), "sign-in/email", ADA),
    signUp: (email: string) => upstream(server.client(), "sign-up/email", { ...ADA, email, name: email }),
  };
}
