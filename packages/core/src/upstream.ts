import type { Actor, Profile, UpstreamProvider } from "./model.ts";
import type { UpstreamAge } from "./store.ts";

/** What a browser or an app offers for an exchange. */
export interface UpstreamOffer {
  /** From the request's body. Without it, the provider reads its own cookie. */
  credential: string | undefined;
  /** Every value sent under each cookie name, as sent. */
  cookies: ReadonlyMap<string, readonly string[]>;
}

/** A provider's confirmation that a user is signed in there. */
export interface UpstreamLogin extends UpstreamAge {
  /** The provider's id for its own session: stable for that session's life, and never a credential. */
  sessionId: string;
  profile: Profile;
  /** The member of staff who is acting as this user at the provider. */
  actor?: Actor | undefined;
}

export type UpstreamNotice =
  { type: "session-ended"; sessionId: string } | { type: "user-deleted"; externalId: string };

export interface UpstreamWebhook {
  /** The body exactly as it arrived: the signature covers it. */
  body: string;
  headers: Readonly<Record<string, string | string[] | undefined>>;
}

/** A login that users already have. */
export interface LoginProvider {
  name: UpstreamProvider;
  /** Throws `INVALID_CREDENTIALS` for a credential that it refuses, and `UNAVAILABLE` when it cannot tell. */
  verify(offer: UpstreamOffer): Promise<UpstreamLogin>;
  /** Throws `UNAUTHORIZED` for a wrong signature or an old timestamp. `null` is an event that Tenure has no use for. */
  readWebhook?: ((webhook: UpstreamWebhook) => UpstreamNotice | null) | undefined;
}
