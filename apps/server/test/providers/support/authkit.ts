import type { DatabaseKind } from "@tenure/testing";
import { WorkOS } from "@workos-inc/node";
import { ADA, testServer } from "../../support/index.ts";
import { exchange } from "./exchange.ts";
import { KEY, startKeyServer } from "./key-server.ts";

export const CLIENT = "client_01TEST";
export const PASSWORD = "a-cookie-password-of-32-characters-or-more";
const SECRET = "a-webhook-secret";

/** Tenure, trusting a local stand-in for WorkOS. */
export async function withAuthKit(database: DatabaseKind = "sqlite", settings: Record<string, string> = {}) {
  const api = await startKeyServer(`/sso/jwks/${CLIENT}`);
  const server = await testServer({
    database,
    settings: {
      TENURE_AUTHKIT_CLIENT_ID: CLIENT,
      TENURE_AUTHKIT_API_URL: api.url,
      TENURE_AUTHKIT_COOKIE_PASSWORD: PASSWORD,
      TENURE_AUTHKIT_WEBHOOK_SECRET: SECRET,
      ...settings,
    },
  });
  const port = Number(new URL(api.url).port);
  const sdk = new WorkOS("sk_test_local", { clientId: CLIENT, apiHostname: "127.0.0.1", port, https: false });
  const now = Math.floor(server.clock.now() / 1000);
  const claims = { iss: api.url, sub: "user_1", sid: "session_1", org_id: "org_1", role: "admin", exp: now + 300 };

  // The SDK seals what its code exchange answers, and here the code is the access token.
  const publish = api.handle;
  api.handle = async (request) => {
    if (request.method === "GET") return publish(request);
    const user = { object: "user", id: "user_1", email: ADA.email, first_name: "Ada", last_name: "Lovelace" };
    return Response.json({ user, access_token: (await request.json()).code, refresh_token: "refresh" });
  };
  async function seal(code: string, cookiePassword = PASSWORD) {
    const session = { sealSession: true, cookiePassword };
    return (await sdk.userManagement.authenticateWithCode({ clientId: CLIENT, code, session })).sealedSession ?? "";
  }

  return {
    server,
    api,
    seal,
    claims,
    token: (overrides = {}) => KEY.sign({ ...claims, ...overrides }),
    offer: (credential: string, client = server.client()) => exchange(client, "authkit", { credential }),
    sdkAccepts: async (sessionData: string) =>
      (await sdk.userManagement.authenticateWithSessionCookie({ sessionData, cookiePassword: PASSWORD })).authenticated,

    /** What the SDK and Tenure each make of a webhook. */
    async deliver(event: string, id: string, { secret = SECRET, sentAt = server.clock.now(), sentId = id } = {}) {
      const payloadOf = (id: string) => ({ id: "event_1", event, data: { id, note: "é" } });
      const sigHeader = `t=${sentAt}, v1=${await sdk.webhooks.computeSignature(sentAt, payloadOf(id), secret)}`;
      const payload = payloadOf(sentId);
      const route = "POST /api/providers/authkit/webhook";
      return {
        sdk: await sdk.webhooks.constructEvent({ payload, sigHeader, secret: SECRET }).then(Boolean, () => false),
        status: (await server.client().call(route, payload, { "workos-signature": sigHeader })).status,
      };
    },
  };
}
