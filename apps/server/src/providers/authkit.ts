import { createHmac, timingSafeEqual } from "node:crypto";
import {
  type Clock,
  headerOf,
  type LoginProvider,
  type UpstreamLogin,
  type UpstreamNotice,
  type UpstreamWebhook,
} from "@tenure/core";
import { defaults, unseal } from "iron-webcrypto";
import type { JWTPayload } from "jose";
import { type Candidate, candidatesOf, firstAccepted } from "./candidates.ts";
import { badSignature, refused } from "./failures.ts";
import { KeySet } from "./key-set.ts";
import { fieldsOf, loginOf } from "./login.ts";
import { noticeOf } from "./notice.ts";

interface Options {
  clientId: string;
  apiUrl: string | undefined;
  cookiePassword: string | undefined;
  webhookSecret: string | undefined;
  clock: Clock;
}

const WEBHOOK_TOLERANCE = 180_000;

/** Checks AuthKit's access tokens, bare or sealed in its cookie, against WorkOS's published keys. */
export function authKit(options: Options): LoginProvider {
  const { clientId, apiUrl = "https://api.workos.com", cookiePassword, webhookSecret, clock } = options;
  const keys = new KeySet(`${apiUrl}/sso/jwks/${clientId}`, clock);

  async function verify({ value }: Candidate): Promise<UpstreamLogin> {
    const { accessToken, user } = value.startsWith("Fe26.")
      ? await open(value, cookiePassword)
      : { accessToken: value };
    const claims = await keys.verify(String(accessToken));
    if ((clientOf(claims) ?? clientId) !== clientId) throw refused("The AuthKit token is for another client");

    const { sid, sub, org_id: id, org_name: name, role } = claims;
    const { email = claims.email, firstName, lastName } = fieldsOf(user);
    return loginOf({
      sessionId: sid,
      userId: sub,
      email,
      name: user ? [firstName, lastName].filter(Boolean).join(" ") : claims.name,
      role,
      organization: { id, name, role },
    });
  }

  return {
    name: "authkit",
    verify: (offer) => firstAccepted(candidatesOf(offer, ["wos-session"]), verify),
    readWebhook: webhookSecret === undefined ? undefined : (webhook) => readWebhook(webhook, webhookSecret, clock),
  };
}

/** There is no `aud`, and `iss` has several forms, of which one names the client. */
function clientOf({ client_id: client, iss }: JWTPayload): unknown {
  return client ?? /\/user_management\/([^/]+)\/?$/.exec(String(iss))?.[1];
}

async function open(cookie: string, password: string | undefined): Promise<Record<string, unknown>> {
  if (!password) throw refused("AuthKit's cookie can be read only with TENURE_AUTHKIT_COOKIE_PASSWORD set");
  try {
    // After the seal comes the version of its format. WorkOS numbers its one password 1.
    return fieldsOf(await unseal(decodeURIComponent(cookie).replace(/~\d+$/, ""), { 1: password }, defaults));
  } catch {
    throw refused();
  }
}

function readWebhook({ body, headers }: UpstreamWebhook, secret: string, clock: Clock): UpstreamNotice | null {
  const [, sentAt, signature] = /^t=(\d+), ?v1=([\da-f]{64})$/.exec(headerOf(headers, "workos-signature") ?? "") ?? [];
  if (!signature || Math.abs(clock.now() - Number(sentAt)) > WEBHOOK_TOLERANCE) throw badSignature();
  const expected = createHmac("sha256", secret).update(`${sentAt}.${body}`).digest();
  if (!timingSafeEqual(expected, Buffer.from(signature, "hex"))) throw badSignature();
  return noticeOf(body, "event", ["session.revoked"]);
}
