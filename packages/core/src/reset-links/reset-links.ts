import { createHash, randomBytes } from "node:crypto";
import { passwordStamp } from "../accounts/password-stamp.ts";
import { requirePasswordLogin } from "../accounts/password-switch.ts";
import { hashPassword, requireAcceptablePassword } from "../accounts/passwords.ts";
import { auditEntry } from "../admin/audit-log.ts";
import { type Administrator, requireRecentAdmin } from "../admin/authority.ts";
import type { UserRef } from "../admin/user-ref.ts";
import { type Account, accountView, requirePasswordAccount, type Users } from "../admin/users.ts";
import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import { addressKey } from "../network/address.ts";
import type { Visit } from "../network/visit.ts";
import { iso } from "../views.ts";
import type { FoundResetLink, NewResetLink } from "./store.ts";

const RESET_TIME = 3_600_000;
const INVITATION_TIME = 7 * 86_400_000;

export interface IssuedLink {
  url: string;
  expiresAt: string;
}

/** Links with which someone sets the password of an account. Tenure makes them, and someone else delivers them. */
export class ResetLinks {
  constructor(
    private readonly context: Context,
    private readonly users: Users,
  ) {}

  async create(by: Administrator, ref: UserRef): Promise<IssuedLink> {
    const { store, clock, policy } = this.context;
    requirePasswordLogin(policy);
    requireRecentAdmin(by, this.context);
    const { id, isAdmin } = requirePasswordAccount(await this.users.get(ref));
    // Otherwise one admin could take over another's account, and act under that name.
    const worksForAdmin = by.caller === undefined;
    if (isAdmin && !worksForAdmin) {
      throw new TenureError("FORBIDDEN", "Only an API key or `tenure user reset-link` can make a link for an admin");
    }

    const now = clock.now();
    const { link, issued } = this.newLink(now + RESET_TIME, worksForAdmin);
    await store.resetLinks.issue(id, link, now, auditEntry(by, "users.createResetLink", now, { target: id }));
    return issued;
  }

  /** Works while sign-up is closed. */
  async invite(
    by: Administrator,
    input: { email: string; name?: string | null | undefined },
  ): Promise<IssuedLink & { user: Account }> {
    const { store, clock, policy } = this.context;
    requirePasswordLogin(policy);
    requireRecentAdmin(by, this.context);

    const now = clock.now();
    // The account is nobody's yet, so it may be made an admin while the invitation is on its way.
    const { link, issued } = this.newLink(now + INVITATION_TIME, true);
    const user = { email: input.email, name: input.name || null };
    const audit = auditEntry(by, "users.create", now, { detail: "invited" });
    return { user: accountView(await store.resetLinks.invite(user, link, now, audit)), ...issued };
  }

  /** Tells a page whose password the link sets, and does not use it up. */
  async check(token: string, visit: Visit): Promise<{ email: string; isInvitation: boolean }> {
    const { account } = await this.requireUsable(token, visit);
    return { email: account.email, isInvitation: account.passwordHash === null };
  }

  /** It starts no session, so that a link does not get around the second factor. */
  async redeem(input: { token: string; newPassword: string }, visit: Visit): Promise<{ revokedCount: number }> {
    const { store, clock } = this.context;
    const link = await this.requireUsable(input.token, visit);
    await requireAcceptablePassword(input.newPassword, "newPassword", link.account.email);
    const passwordHash = await hashPassword(input.newPassword, visit.ipAddress);
    const revokedCount = await store.resetLinks.redeem(link, passwordHash, clock.now());
    if (revokedCount === undefined) throw unusable();
    return { revokedCount };
  }

  private async requireUsable(token: string, visit: Visit): Promise<FoundResetLink> {
    const { store, clock, policy, limits } = this.context;
    requirePasswordLogin(policy);
    await limits.spend("signIn", addressKey(visit.ipAddress));
    const link = await store.resetLinks.find(hashToken(token));
    if (!link || !isUsable(link, clock.now())) throw unusable();
    return link;
  }

  private newLink(expiresAt: number, worksForAdmin: boolean): { link: NewResetLink; issued: IssuedLink } {
    const token = randomBytes(32).toString("base64url");
    // A browser sends the fragment to no server, so the token reaches no access log and no Referer header.
    const url = `${this.context.policy.publicUrl}/reset-password#token=${token}`;
    return {
      link: { tokenHash: hashToken(token), expiresAt, worksForAdmin },
      issued: { url, expiresAt: iso(expiresAt) },
    };
  }
}

function isUsable({ account, ...link }: FoundResetLink, now: number): boolean {
  const hasSamePassword = link.passwordStamp === passwordStamp(account.passwordHash);
  return now < link.expiresAt && hasSamePassword && (link.worksForAdmin || !account.isAdmin);
}

function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

function unusable(): TenureError {
  return new TenureError(
    "INVALID_CREDENTIALS",
    "This link is not valid, was used or has expired, please ask for a new one",
  );
}
