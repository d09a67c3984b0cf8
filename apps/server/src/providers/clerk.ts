import {
  type Clock,
  headerOf,
  type LoginProvider,
  type Origins,
  type UpstreamLogin,
  type UpstreamNotice,
  type UpstreamOffer,
  type UpstreamWebhook,
} from "@tenure/core";
import { Webhook } from "standardwebhooks";
import { type Candidate, candidatesOf, firstAccepted } from "./candidates.ts";
import { badSignature, refused } from "./failures.ts";
import { KeySet } from "./key-set.ts";
import { actorIdOf, fieldsOf, loginOf } from "./login.ts";
import { noticeOf } from "./notice.ts";

interface Options {
  issuer: string;
  webhookSecret: string | undefined;
  origins: Origins;
  clock: Clock;
}

/** Checks Clerk's session tokens against its published keys. */
export function clerk({ issuer, webhookSecret, origins, clock }: Options): LoginProvider {
  const keys = new KeySet(`${issuer}/.well-known/jwks.json`, clock);

  async function verify({ value }: Candidate): Promise<UpstreamLogin> {
    const claims = await keys.verify(value);
    const { iss, azp, sts, sid, sub, email, name, role, fva } = claims;
    if (iss !== issuer) throw refused();
    // The origin of the page that asked for the token. A native app's has none.
    if (azp !== undefined && !origins.has(String(azp))) {
      throw refused("The Clerk token is for a site (azp) that is not in TENURE_ALLOWED_ORIGINS");
    }
    if (sts === "pending") throw refused("The Clerk session has tasks pending");
    // Minutes since each factor was verified, or -1 for never.
    const mfaEnabled = Array.isArray(fva) && typeof fva[1] === "number" && fva[1] >= 0;
    return loginOf({
      sessionId: sid,
      userId: sub,
      email,
      name,
      role,
      mfaEnabled,
      organization: organizationOf(claims),
      signedInAt: signedInAtOf(claims),
      actorId: actorIdOf(claims.act),
    });
  }

  return {
    name: "clerk",
    verify: (offer) => firstAccepted(candidatesOf(offer, cookieNamesOf(offer)), verify),
    readWebhook: webhookSecret === undefined ? undefined : webhookReader(new Webhook(webhookSecret)),
  };
}

/** The token says how many whole minutes before its `iat` the user's first factor was verified. */
function signedInAtOf({ iat, fva }: Record<string, unknown>): number | undefined {
  const minutes: unknown = Array.isArray(fva) ? fva[0] : undefined;
  if (typeof iat !== "number" || typeof minutes !== "number" || minutes < 0) return undefined;
  return Math.round((iat - minutes * 60) * 1000);
}

/** Each Clerk instance adds a suffix of its own. */
function cookieNamesOf({ cookies }: UpstreamOffer): string[] {
  return [...cookies.keys()].filter((name) => /^__session(_[\w-]+)?$/.test(name));
}

/** Version 2 of the token nests the organization, and leaves out the prefix of its role. */
function organizationOf(claims: Record<string, unknown>): { id: unknown; name: unknown; role: unknown } {
  if (claims.v !== 2) return { id: claims.org_id, name: claims.org_slug, role: claims.org_role };
  const { id, slg, rol } = fieldsOf(claims.o);
  return { id, name: slg, role: typeof rol === "string" ? `org:${rol}` : undefined };
}

/** Svix signs as Standard Webhooks does, under its own header names. */
function webhookReader(signer: Webhook): (webhook: UpstreamWebhook) => UpstreamNotice | null {
  return ({ body, headers }) => {
    const parts = ["id", "timestamp", "signature"];
    const signed = parts.map((part) => [`webhook-${part}`, headerOf(headers, `svix-${part}`) ?? ""]);
    try {
      signer.verify(body, Object.fromEntries(signed), { jsonParse: false });
    } catch {
      throw badSignature();
    }
    return noticeOf(body, "type", ["session.revoked", "session.ended", "session.removed"]);
  };
}
