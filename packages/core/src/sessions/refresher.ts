import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import { addressKey } from "../network/address.ts";
import type { Visit } from "../network/visit.ts";
import type { Tokens } from "../views.ts";
import type { Checker } from "./checker.ts";
import { extended, extensionOf } from "./lifetime.ts";
import { fitsBinding, judgeRefresh } from "./rules.ts";

export class Refresher {
  constructor(
    private readonly context: Context,
    private readonly checker: Checker,
  ) {}

  async refresh(refreshToken: string, visit: Visit): Promise<Tokens> {
    const { store, clock, policy, credentials, limits } = this.context;
    const credential = await credentials.read({ source: "refreshToken", text: refreshToken });
    const found = credential && (await this.checker.identify(credential));
    if (!found) {
      await limits.spend("refresh", `unknown:${addressKey(visit.ipAddress)}`);
      throw new TenureError("INVALID_REFRESH_TOKEN");
    }

    const { session, user } = found;
    if (session.endReason) throw new TenureError("INVALID_REFRESH_TOKEN");
    const verdict = judgeRefresh(credential.generation, session, clock.now(), policy);
    // Reuse is detected before the rate limit applies. Otherwise a thief could avoid detection by using up the limit.
    if (verdict === "reuse") {
      await store.sessions.revoke({ kind: "sessions", ids: [session.id] }, "refresh_reuse", clock.now());
      throw new TenureError("INVALID_REFRESH_TOKEN");
    }
    if (!fitsBinding(session, visit, policy)) throw new TenureError("BINDING_MISMATCH");

    const successor = credential.generation + 1;
    const now = clock.now();
    if (verdict === "repeat") {
      await limits.spend("refresh", session.id);
      return credentials.tokens(found, successor, now);
    }

    const rotation = {
      ...extensionOf(session, now, policy),
      ipAddress: visit.ipAddress,
      generation: credential.generation,
    };
    if (await store.sessions.rotate(rotation, limits.charge("refresh", session.id))) {
      return credentials.tokens({ session: extended(session, rotation), user }, successor, now);
    }

    // Either a parallel request rotated first, and this one gets the same successor, or the session has ended.
    const latest = await this.checker.settle(session.id);
    if (!latest || latest.session.endReason) throw new TenureError("INVALID_REFRESH_TOKEN");
    // The session is live and not rotated: a failover has lost that request, or a renewal came at the last moment.
    if (latest.session.generation < successor) return this.refresh(refreshToken, visit);
    return credentials.tokens(latest, successor, now);
  }
}
