import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import type { Profile } from "../model.ts";
import { cutUserAgent, type Visit } from "../network/visit.ts";
import { type Checker, type Current, currentView, type Refusal } from "../sessions/checker.ts";
import type { SignInOptions } from "../sessions/rules.ts";
import type { Starter } from "../sessions/starter.ts";
import type { Answer, SignedIn } from "../views.ts";

/** The user's request, as the application reports it. */
interface Reported {
  ipAddress?: string | null | undefined;
  userAgent?: string | null | undefined;
}

export type Verification = ({ valid: true } & Current) | { valid: false; reason: Refusal["code"] };

/** For an application that has its own login, and vouches for its users. */
export class Backend {
  constructor(
    private readonly context: Context,
    private readonly checker: Checker,
    private readonly starter: Starter,
  ) {}

  /** For an application in the same process, which has the user's request at hand. */
  vouch(input: SignInOptions & { user: Profile }, visit: Visit): Promise<Answer<SignedIn>> {
    return this.starter.start({ kind: "vouched", profile: input.user }, input, visit);
  }

  async createSession(
    input: SignInOptions & Reported & { user: Profile },
  ): Promise<SignedIn & { setCookie: string[] }> {
    const { body, setCookie } = await this.vouch(input, this.visitOf(input));
    return { ...body, setCookie };
  }

  async verify(input: Reported & { token?: string | undefined; cookie?: string | undefined }): Promise<Verification> {
    const verdict = await this.checker.check({ ...this.visitOf(input), bearer: input.token, cookie: input.cookie });
    return verdict.ok ? { valid: true, ...currentView(verdict) } : { valid: false, reason: verdict.code };
  }

  private visitOf({ ipAddress, userAgent }: Reported): Visit {
    const { ipBinding, deviceBinding } = this.context.policy;
    if (ipBinding !== "off" && !ipAddress) {
      throw new TenureError("BAD_REQUEST", "ipAddress: is required while IP binding is on");
    }
    if (deviceBinding && typeof userAgent !== "string") {
      throw new TenureError("BAD_REQUEST", "userAgent: is required while device binding is on");
    }
    return { ipAddress: ipAddress ?? null, userAgent: cutUserAgent(userAgent) };
  }
}
