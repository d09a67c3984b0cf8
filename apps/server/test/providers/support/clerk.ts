import type { DatabaseKind } from "@tenure/testing";
import { Webhook } from "svix";
import { testServer } from "../../support/index.ts";
import { exchange } from "./exchange.ts";
import { KEY, startKeyServer } from "./key-server.ts";

export const APP = "https://app.example";
export const CLERK_SECRET = `whsec_${Buffer.from("a signing secret for tests").toString("base64")}`;

/** Tenure, trusting a local stand-in for a Clerk instance. */
export async function withClerk(database: DatabaseKind = "sqlite", settings: Record<string, string> = {}) {
  const keys = await startKeyServer("/.well-known/jwks.json", "/v1/jwks");
  const server = await testServer({
    database,
    settings: {
      TENURE_CLERK_ISSUER: keys.url,
      TENURE_CLERK_WEBHOOK_SECRET: CLERK_SECRET,
      TENURE_ALLOWED_ORIGINS: APP,
      ...settings,
    },
  });

  function claims(overrides: object = {}) {
    const now = Math.floor(server.clock.now() / 1000);
    const times = { iat: now, nbf: now - 10, exp: now + 60 };
    return { iss: keys.url, azp: APP, sub: "user_ada", sid: "sess_1", v: 2, sts: "active", ...times, ...overrides };
  }
  const token = (overrides: object = {}) => KEY.sign(claims(overrides));

  return {
    server,
    keys,
    claims,
    token,
    /** On a new device. */
    async signIn(overrides: object = {}, options: object = {}) {
      const client = server.client();
      return { client, ...(await exchange(client, "clerk", { credential: await token(overrides), ...options })) };
    },
    deliver: (webhook: RequestInit) => server.client().fetch("/api/providers/clerk/webhook", webhook),
  };
}

export function clerkWebhook(type: string, id: unknown, { secret = CLERK_SECRET, sentAt = new Date() } = {}) {
  // Spaced, so that a check of anything but the bytes as sent would fail.
  const body = JSON.stringify({ object: "event", type, data: { id, note: "é" } }, null, 1);
  const headers = {
    "content-type": "application/json",
    "svix-id": "msg_1",
    "svix-timestamp": String(Math.floor(sentAt.getTime() / 1000)),
    "svix-signature": new Webhook(secret).sign("msg_1", sentAt, body),
  };
  return { method: "POST", headers, body };
}
