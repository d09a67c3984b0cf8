import type { Context } from "../context.ts";
import { ignoringForeignBearer } from "../credentials/own-token.ts";
import { ProofSkipped } from "../dbsc/proofs.ts";
import { type ErrorCode, TenureError } from "../errors.ts";
import type { EndReason, Location, Profile, SessionData } from "../model.ts";
import { locationOf } from "../network/location.ts";
import { cutUserAgent, type Visit } from "../network/visit.ts";
import { type Checker, type Current, currentView, type Refusal, type Verdict } from "../sessions/checker.ts";
import type { Renewer } from "../sessions/renewer.ts";
import type { StartAnswer, Starter, StartOptions } from "../sessions/starter.ts";
import type { SignedIn } from "../views.ts";
import type { Administrator } from "./authority.ts";

/** The user's request, as the application reports it. */
type Reported = {
  token?: string | undefined;
  /** The whole `Cookie` header. */
  cookie?: string | undefined;
  ipAddress?: string | null | undefined;
  userAgent?: string | null | undefined;
  location?: Location | null | undefined;
  proofSkipped?: boolean | undefined;
};

export type CheckRequest = (Reported & { renew?: boolean | undefined }) | { malformed: string };

type Valid = { valid: true; data: SessionData } & Current;

export type Verification = Valid | { valid: false; reason: Refusal["code"] };

export type CheckResult = (Valid & { setCookie?: string[] }) | { valid: false; reason: ErrorCode; message?: string };

export interface CreatedSession extends SignedIn {
  data: SessionData;
  /** `Set-Cookie` values for the application to put on its reply. */
  setCookie: string[];
  /** Other headers for that reply. */
  headers: Record<string, string>;
}

/** Serves an application that signs its users in itself, and then tells Tenure who they are. */
export class Backend {
  constructor(
    private readonly context: Context,
    private readonly checker: Checker,
    private readonly starter: Starter,
    private readonly renewer: Renewer,
  ) {}

  /** For an application in the same process, which has the user's request at hand. */
  vouch(input: StartOptions & { user: Profile }, visit: Visit): Promise<StartAnswer> {
    return this.starter.start({ kind: "vouched", profile: input.user }, input, visit);
  }

  async createSession(by: Administrator, input: StartOptions & Reported & { user: Profile }): Promise<CreatedSession> {
    const {
      body,
      data,
      setCookie,
      headers = {},
    } = await this.vouch({ ...input, vouchedBy: by.name }, this.visitOf(input));
    return { ...body, data, setCookie, headers };
  }

  async verify(input: Reported): Promise<Verification> {
    return verificationOf(await this.checker.check(this.visitOf(input), "data"));
  }

  /** The checks run side by side, so they share one query, and their renewals share one commit. */
  async checkAll(checks: CheckRequest[]): Promise<{ results: CheckResult[] }> {
    let outage: TenureError | undefined;
    // A skipped proof is one visitor's trouble, and so is an expiry that cannot be recorded while reads still work.
    const resultOf = (error: unknown): CheckResult => {
      if (!(error instanceof TenureError && error.code === "UNAVAILABLE")) throw error;
      if (!(error instanceof ProofSkipped)) outage = error;
      return { valid: false, reason: error.code, message: error.message };
    };
    const results = await Promise.all(checks.map((check) => this.checkOne(check).catch(resultOf)));
    if (outage && !results.some(({ valid }) => valid)) throw outage;
    return { results };
  }

  /** Which of these sessions have ended, for an application that holds their sockets open. */
  async findEnded(sessionIds: string[]): Promise<{ ended: { sessionId: string; reason: EndReason }[] }> {
    const found = await Promise.all(sessionIds.map((id) => this.checker.settle(id)));
    const ended = sessionIds.flatMap((sessionId, index) => {
      // A session that is not there has ended, and its row has been deleted since.
      const reason = found[index] ? found[index].session.endReason : "expired";
      return reason ? [{ sessionId, reason }] : [];
    });
    return { ended };
  }

  async updateData(sessionId: string, changes: SessionData): Promise<{ data: SessionData }> {
    const data = await this.context.store.sessions.updateData(sessionId, changes, this.context.clock.now());
    if (!data) throw new TenureError("SESSION_NOT_FOUND");
    return { data };
  }

  /** One entry's trouble is its own result, so that it cannot fail the other visitors in its batch. */
  private async checkOne(check: CheckRequest): Promise<CheckResult> {
    if ("malformed" in check) return { valid: false, reason: "BAD_REQUEST", message: check.malformed };
    const message = this.missingForBinding(check);
    if (message) return { valid: false, reason: "BAD_REQUEST", message };

    const visit = ignoringForeignBearer(this.visitOf(check));
    const verdict = await this.checker.check(visit, "data");
    if (!verdict.ok || !check.renew || !this.renewer.isDue(verdict, visit)) return verificationOf(verdict);

    const renewed = await this.renewer.slide(verdict, visit);
    const result = verificationOf(renewed);
    return result.valid && renewed.ok && renewed.setCookie.length > 0
      ? { ...result, setCookie: renewed.setCookie }
      : result;
  }

  private visitOf(reported: Reported): Visit {
    const missing = this.missingForBinding(reported);
    if (missing) throw new TenureError("BAD_REQUEST", missing);
    const { token: bearer, cookie, ipAddress = null, userAgent, proofSkipped } = reported;
    const location = reported.location && locationOf(reported.location);
    return { bearer, cookie, ipAddress, userAgent: cutUserAgent(userAgent), location, proofSkipped };
  }

  private missingForBinding({ ipAddress, userAgent }: Reported): string | undefined {
    const { ipBinding, deviceBinding } = this.context.policy;
    if (ipBinding !== "off" && !ipAddress) return "ipAddress: is required while IP binding is on";
    if (deviceBinding && typeof userAgent !== "string") return "userAgent: is required while device binding is on";
    return undefined;
  }
}

function verificationOf(verdict: Verdict): Verification {
  if (!verdict.ok) return { valid: false, reason: verdict.code };
  const { session, user } = currentView(verdict);
  return { valid: true, session, user, data: verdict.data ?? {} };
}
