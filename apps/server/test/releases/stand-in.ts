import { startReceiver } from "@tenure/testing";
import { exportJWK, generateKeyPair, SignJWT } from "jose";

export const PROVIDERS = ["better-auth", "nextauth", "clerk", "authkit"] as const;

interface Login {
  user: string;
  session: string;
  role?: string;
  /** Only Clerk and AuthKit report one. */
  organization?: string;
}

const SIGNED_IN_AT = "2026-12-01T00:00:00.000Z";

/** One local server that answers for all four login providers, and vouches for whomever it is asked to. */
export async function startProviders(now: () => number = Date.now) {
  const { publicKey, privateKey } = await generateKeyPair("RS256");
  const keys = [{ ...(await exportJWK(publicKey)), kid: "only", alg: "RS256" }];
  const logins = new Map<string, Login>();

  const server = await startReceiver((response, { path, headers }) => {
    const login = logins.get(/=([^;]*)/.exec(headers.cookie ?? "")?.[1] ?? "");
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify(path.includes("jwks") ? { keys } : login ? sessionOf(login) : null));
  });
  const url = new URL(server.url).origin;

  async function credentialOf(provider: (typeof PROVIDERS)[number], login: Login) {
    const { user, session, role, organization } = login;
    if (provider === "better-auth" || provider === "nextauth") {
      logins.set(`token-${session}`, login);
      return `token-${session}`;
    }
    const iat = Math.floor(now() / 1000);
    const membership = organization && { org_id: organization, org_role: role };
    return new SignJWT({ iss: url, sub: user, sid: session, role, iat, exp: iat + 60, ...membership })
      .setProtectedHeader({ alg: "RS256", kid: "only" })
      .sign(privateKey);
  }

  return {
    settings: {
      TENURE_BETTER_AUTH_URL: url,
      TENURE_NEXTAUTH_URL: url,
      TENURE_CLERK_ISSUER: url,
      TENURE_CLERK_WEBHOOK_SECRET: `whsec_${btoa("a signing secret for tests")}`,
      TENURE_AUTHKIT_CLIENT_ID: "client_test",
      TENURE_AUTHKIT_API_URL: url,
      TENURE_AUTHKIT_WEBHOOK_SECRET: "a signing secret for tests",
    },
    /** The body of `POST /api/auth/exchange`. */
    offer: async (provider: (typeof PROVIDERS)[number], login: Login) => ({
      provider,
      credential: await credentialOf(provider, login),
    }),
    close: server.close,
  };
}

/** Better Auth reads `session`, and Auth.js reads `sid`. */
function sessionOf({ user, session, role }: Login) {
  return {
    sid: session,
    session: { id: session, userId: user, token: `token-${session}`, createdAt: SIGNED_IN_AT },
    user: { id: user, email: `${user}@example.com`, role },
  };
}
