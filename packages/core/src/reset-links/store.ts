import type { AccountRecord, AuditRecord } from "../model.ts";

export interface NewResetLink {
  tokenHash: string;
  expiresAt: number;
  /** Whether the link still works if its user is an admin by the time it is used. */
  worksForAdmin: boolean;
}

/** A link, with its account as that is now. */
export interface FoundResetLink extends NewResetLink {
  /** Of the password that the account had when the link was made. */
  passwordStamp: string;
  account: { userId: string; email: string; isAdmin: boolean; passwordHash: string | null };
}

export interface ResetLinkStore {
  /** Replaces the user's earlier link. Throws `NOT_FOUND` and `USER_DISABLED`. */
  issue(userId: string, link: NewResetLink, now: number, audit: AuditRecord): Promise<void>;
  /** Makes an account that has no password, and its link. Throws `EMAIL_TAKEN`. */
  invite(
    user: { email: string; name: string | null },
    link: NewResetLink,
    now: number,
    audit: AuditRecord,
  ): Promise<AccountRecord>;
  find(tokenHash: string): Promise<FoundResetLink | undefined>;
  /**
   * Uses the link up, sets the password, ends the user's sessions and counts them. It gives `undefined`, and changes
   * nothing, if the link or the password is no longer as it was found.
   */
  redeem(link: FoundResetLink, newPasswordHash: string, now: number): Promise<number | undefined>;
}
