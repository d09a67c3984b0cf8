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
import { actorIdOf, fieldsOf, loginOf, millisecondsOf } from "./login.ts";
import { noticeOf } from "./notice.ts";

interface Options {
  clientId: string;
  apiUrl: string | undefined;
  cookieName: string;
  cookiePassword: string | undefined;
  webhookSecret: string | undefined;
  clock: Clock;
}

const WEBHOOK_TOLERANCE = 180_000;

/** Checks AuthKit's access tokens, bare or sealed in its cookie, against WorkOS's published keys. */
export function authKit(options: Options): LoginProvider {
  const { clientId, apiUrl = "https://api.workos.com", cookieName, cookiePassword, webhookSecret, clock } = options;
  const keys = new KeySet(`${apiUrl}/sso/jwks/${clientId}`, clock);

  async function verify({ value }: Candidate): Promise<UpstreamLogin> {
    const seal = sealIn(value);
    const { accessToken, user, impersonator } = seal ? await open(seal, cookiePassword) : { accessToken: value };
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
      signedInAt: millisecondsOf(claims.auth_time),
      actorId: actorIdOf(claims.act) ?? fieldsOf(impersonator).email ?? impersonator,
    });
  }

  return {
    name: "authkit",
    verify: (offer) => firstAccepted(candidatesOf(offer, [cookieName]), verify),
    readWebhook: webhookSecret === undefined ? undefined : (webhook) => readWebhook(webhook, webhookSecret, clock),
  };
}

/** Finds the client that a token is for. AuthKit's tokens have no `aud`, and only one form of `iss` names the client. */
function clientOf({ client_id: client, iss }: JWTPayload): unknown {
  return client ?? /\/user_management\/([^/]+)\/?$/.exec(String(iss))?.[1];
}

/**
 * Most of AuthKit's packages make the seal the cookie's whole value. The one for React Router puts it in that
 * framework's session cookie, which is `{"jwt": seal}` in Base64, a dot and a signature. The signature can be passed
 * over, because the seal has its own.
 */
function sealIn(value: string): string | undefined {
  try {
    const text = decodeURIComponent(value);
    if (text.startsWith("Fe26.")) return text;
    const [session = ""] = text.split(".");
    const { jwt } = fieldsOf(JSON.parse(Buffer.from(session, "base64").toString()));
    return typeof jwt === "string" ? jwt : undefined;
  } catch {
    return undefined;
  }
}

async function open(seal: string, password: string | undefined): Promise<Record<string, unknown>> {
  if (!password) throw refused("AuthKit's cookie can be read only with TENURE_AUTHKIT_COOKIE_PASSWORD set");
  try {
    // After the seal comes the version of its format. WorkOS numbers its one password 1.
    return fieldsOf(await unseal(seal.replace(/~\d+$/, ""), { 1: password }, defaults));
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
