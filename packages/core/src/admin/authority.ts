import type { Context } from "../context.ts";
import { ApiKeys } from "../credentials/api-keys.ts";
import { TenureError } from "../errors.ts";
import type { Visit } from "../network/visit.ts";
import type { Caller, Checker } from "../sessions/checker.ts";

/** An admin's own session, or an operator, who holds an API key or runs the command and has none. */
export type Administrator = Caller | "operator";

/** Decides who may administer. */
export class Authority {
  private readonly apiKeys: ApiKeys;

  constructor(
    context: Context,
    private readonly checker: Checker,
  ) {
    this.apiKeys = new ApiKeys(context.policy.apiKeys);
  }

  async requireAdmin(visit: Visit): Promise<Administrator> {
    if (this.apiKeys.has(visit.bearer)) return "operator";
    const caller = await this.checker.require(visit);
    if (!caller.user.isAdmin) throw new TenureError("FORBIDDEN", "Only an admin may do this");
    // Access tokens are handed to other services, which must not gain an admin's power by it.
    if (caller.credential.kind === "access") throw new TenureError("FORBIDDEN", "An access token cannot administer");
    return caller;
  }

  async requireApiKey(visit: Visit): Promise<void> {
    if (this.apiKeys.has(visit.bearer)) return;
    const isSignedIn = (await this.checker.check(visit)).ok;
    throw new TenureError(isSignedIn ? "FORBIDDEN" : "UNAUTHORIZED", "An API key is required, as a Bearer token");
  }
}
