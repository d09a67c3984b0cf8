import type { Context } from "../context.ts";
import { ApiKeys } from "../credentials/api-keys.ts";
import { TenureError } from "../errors.ts";
import type { Visit } from "../network/visit.ts";
import type { Caller, Checker } from "../sessions/checker.ts";
import { refuseImpersonation, requireRecentSignIn } from "../sessions/rules.ts";

/** A signed-in admin, the holder of an API key, or whoever runs the command. */
export interface Administrator {
  /** As the audit log names them. */
  name: string;
  ipAddress: string | null;
  /** Only an admin has a session. */
  caller?: Caller;
}

export const COMMAND: Administrator = { name: "command", ipAddress: null };

/** Keeps a thief with an old session of an admin from doing lasting harm. Keys and the command have no sign-in. */
export function requireRecentAdmin({ caller }: Administrator, { clock, policy }: Context): void {
  if (caller) requireRecentSignIn(caller.session, clock.now(), policy);
}

/** Decides who may administer. */
export class Authority {
  private readonly apiKeys: ApiKeys;
  private readonly checkKeys: ApiKeys;

  constructor(
    context: Context,
    private readonly checker: Checker,
  ) {
    this.apiKeys = new ApiKeys(context.policy.apiKeys);
    this.checkKeys = new ApiKeys(context.policy.checkKeys);
  }

  async requireAdmin(visit: Visit): Promise<Administrator> {
    const holder = this.holderOfFullKey(visit);
    if (holder) return holder;
    const caller = await this.checker.require(visit, "bare");
    if (!caller.user.isAdmin) throw new TenureError("FORBIDDEN", "Only an admin may do this");
    // Access tokens are handed to other services, which must not gain an admin's power by it.
    if (caller.credential.kind === "access") throw new TenureError("FORBIDDEN", "An access token cannot administer");
    refuseImpersonation(caller.session, "administer");
    return { name: caller.user.id, ipAddress: visit.ipAddress, caller };
  }

  async requireApiKey(visit: Visit): Promise<Administrator> {
    return this.holderOfFullKey(visit) ?? this.refuse(visit);
  }

  /** Takes a key of either kind, and gives its name. */
  async requireCheckKey(visit: Visit): Promise<{ name: string }> {
    const name = this.apiKeys.nameOf(visit.bearer) ?? this.checkKeys.nameOf(visit.bearer);
    return name ? { name } : this.refuse(visit);
  }

  /** Who is calling, whatever they may do. It lets the log name a caller who was refused. */
  async nameOf(visit: Visit): Promise<string | undefined> {
    const keyName = this.apiKeys.nameOf(visit.bearer) ?? this.checkKeys.nameOf(visit.bearer);
    if (keyName) return keyName;
    const verdict = await this.checker.check(visit, "bare");
    return verdict.ok ? verdict.user.id : undefined;
  }

  private holderOfFullKey(visit: Visit): Administrator | undefined {
    const name = this.apiKeys.nameOf(visit.bearer);
    if (name) return { name, ipAddress: visit.ipAddress };
    if (!this.checkKeys.nameOf(visit.bearer)) return undefined;
    throw new TenureError("FORBIDDEN", "This key is in TENURE_CHECK_KEYS, so it may only check and renew sessions");
  }

  private async refuse(visit: Visit): Promise<never> {
    const isSignedIn = (await this.checker.check(visit, "bare")).ok;
    throw new TenureError(isSignedIn ? "FORBIDDEN" : "UNAUTHORIZED", "An API key is required, as a Bearer token");
  }
}
