/** What an OpenID provider has said about someone who signed in there. */
export interface OidcIdentity {
  issuer: string;
  subject: string;
  /** The provider's id for its own session, if it sends one. */
  sid: string | undefined;
  /** The provider's `auth_time`, in milliseconds. */
  authTime: number | undefined;
  /** It is `null` unless the provider has verified it. */
  email: string | null;
  /** Google's `hd` claim: the domain of the organization that manages the account. */
  hostedDomain: string | undefined;
  /** It is `"too-many"` when the provider left the groups out because of their number, as Entra ID does. */
  groups: readonly string[] | "too-many";
  name: string | null;
  mfaEnabled: boolean;
}

/** A logout token whose signature and claims were accepted. Times are in milliseconds. */
export type OidcLogout = { issuer: string; tokenId: string; issuedAt: number; expiresAt: number } & (
  | { sid: string }
  | { subject: string }
);

/**
 * A provider's ids are unique only within that provider. Stored with the issuer, they cannot be taken for another
 * provider's after the setting has changed. An issuer never contains a `#`.
 */
export function qualify(issuer: string, id: string): string {
  return `${issuer}#${id}`;
}

export function isGoogle(issuer: string): boolean {
  return /^(https:\/\/)?accounts\.google\.com\/?$/.test(issuer);
}
