import { Auth, type AuthConfig } from "@auth/core";
import type { Adapter, AdapterSession, AdapterUser } from "@auth/core/adapters";
import Credentials from "@auth/core/providers/credentials";
import type { DatabaseKind } from "@tenure/testing";
import { documentedCode } from "../../support/documented-code.ts";
import { ADA, type Client, testServer } from "../../support/index.ts";
import { startSite } from "./site.ts";

export const AUTH_SECRET = "a-nextauth-secret-for-tests-0123456789";
export const USER: AdapterUser = { id: "ada-1", name: "Ada", email: ADA.email, emailVerified: null };

/** Just enough for sign-in by an emailed link. */
function memoryAdapter() {
  const sessions = new Map<string, AdapterSession>();
  const links = new Map();
  return {
    getUser: async () => USER,
    getUserByEmail: async () => USER,
    getUserByAccount: async () => null,
    createUser: async () => USER,
    updateUser: async () => USER,
    linkAccount: async () => {},
    createVerificationToken: async (link) => links.set(link.token, link).get(link.token),
    useVerificationToken: async ({ token }) => links.get(token),
    updateSession: async () => null,
    async createSession(session) {
      sessions.set(session.sessionToken, session);
      return session;
    },
    async getSessionAndUser(token) {
      const session = sessions.get(token);
      return session ? { session, user: USER } : null;
    },
    async deleteSession(token) {
      const session = sessions.get(token);
      sessions.delete(token);
      return session;
    },
  } satisfies Adapter;
}

interface Options {
  database?: DatabaseKind;
  settings?: Record<string, string>;
  config?: Partial<AuthConfig>;
  user?: Partial<AdapterUser>;
}

/** The real Auth.js with the documented hooks, and a Tenure that trusts it. */
export async function withAuthJs(strategy: "jwt" | "database", options: Options = {}) {
  const site = await startSite();
  const base = `${site.url}/auth`;
  const trust = strategy === "jwt" ? { TENURE_NEXTAUTH_SECRET: AUTH_SECRET } : { TENURE_NEXTAUTH_URL: base };
  const server = await testServer({ database: options.database, settings: { ...trust, ...options.settings } });

  let emailedLink = "";
  const adapter = memoryAdapter();
  const email = {
    id: "email",
    type: "email",
    name: "Email",
    sendVerificationRequest({ url }: { url: string }) {
      emailedLink = url;
    },
  };
  const config: AuthConfig = {
    basePath: "/auth",
    secret: AUTH_SECRET,
    trustHost: true,
    logger: { error() {} },
    session: { strategy },
    providers: [strategy === "jwt" ? Credentials({ authorize: () => ({ ...USER, ...options.user }) }) : email],
    // For JWTs too: once a process has seen an email provider, Auth.js wants an adapter in every configuration.
    adapter,
    ...(await documentedCode("providers.md", "authJsHooks", server)).authJsHooks,
    ...options.config,
  };
  site.handle = (request) => Auth(request, config);

  async function post(client: Client, path: string) {
    const { csrfToken } = (await client.call(`GET ${base}/csrf`)).body;
    const body = new URLSearchParams({ csrfToken, email: ADA.email });
    await client.fetch(`${base}/${path}`, { method: "POST", body, redirect: "manual" });
  }

  return {
    server,
    site,
    adapter,
    async signIn(client = server.client()) {
      await post(client, strategy === "jwt" ? "callback/credentials" : "signin/email");
      if (strategy === "database") await client.fetch(emailedLink, { redirect: "manual" });
      return client;
    },
    signOut: (client: Client) => post(client, "signout"),
    readSession: async (client: Client) => (await client.call(`GET ${base}/session`)).body,
  };
}
