import type { AuditLog } from "../admin/audit-log.ts";
import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import type { Transport } from "../model.ts";
import { addressKey } from "../network/address.ts";
import type { Visit } from "../network/visit.ts";
import type { Caller } from "../sessions/checker.ts";
import { refuseImpersonation, type SignInOptions } from "../sessions/rules.ts";
import type { Starter } from "../sessions/starter.ts";
import { normalizeEmail } from "../text.ts";
import type { Answer, SignedIn } from "../views.ts";
import { signedInCounters, signInCounters } from "./guess-counters.ts";
import { requirePasswordLogin } from "./password-switch.ts";
import { hashPassword, requireAcceptablePassword, verifyPassword } from "./passwords.ts";

interface SignIn extends SignInOptions {
  email: string;
  password: string;
}

/** Tenure's own sign-in. */
export class PasswordLogin {
  constructor(
    private readonly context: Context,
    private readonly starter: Starter,
    private readonly audit: AuditLog,
  ) {}

  async signUp(input: SignIn & { name?: string | null | undefined }, visit: Visit): Promise<Answer<SignedIn>> {
    const { policy, limits } = this.context;
    requirePasswordLogin(policy);
    if (!policy.signUp) throw new TenureError("FORBIDDEN", "Sign-up is closed");
    await requireAcceptablePassword(input.password, "password", input.email);
    await limits.spend("signUp", addressKey(visit.ipAddress));

    const passwordHash = await hashPassword(input.password, visit.ipAddress);
    const user = { email: normalizeEmail(input.email), name: input.name || null, passwordHash };
    return this.starter.start({ kind: "sign-up", user }, input, visit);
  }

  async signIn(input: SignIn, visit: Visit): Promise<Answer<SignedIn>> {
    const { store, policy, limits } = this.context;
    requirePasswordLogin(policy);
    const { ipAddress } = visit;
    await limits.spend("signIn", addressKey(ipAddress));

    const email = normalizeEmail(input.email);
    const [account, knownAddresses] = await Promise.all([
      store.users.findPassword(email),
      store.users.signInAddresses(email),
    ]);
    const counters = signInCounters({ email, passwordHash: account?.passwordHash, ipAddress, knownAddresses });
    const isRight = await limits.guardPassword(counters, () =>
      verifyPassword(input.password, account?.passwordHash, ipAddress),
    );
    if (account && !isRight) this.audit.noteFailedSignIn(account.userId, ipAddress);
    if (!account || !isRight) throw new TenureError("INVALID_CREDENTIALS");
    return this.starter.start({ kind: "password", ...account }, input, visit);
  }

  async changePassword(
    caller: Caller,
    input: { currentPassword: string; newPassword: string },
    visit: Visit,
  ): Promise<Answer<SignedIn & { revokedCount: number }>> {
    const { store, policy, limits } = this.context;
    const { session, user } = caller;
    requirePasswordLogin(policy);
    refuseImpersonation(session, "change the password");
    const account = session.provider === "password" && user.email && (await store.users.findPassword(user.email));
    if (!account) {
      throw new TenureError("FORBIDDEN", `This account signs in through ${session.provider} and has no password here`);
    }
    await requireAcceptablePassword(input.newPassword, "newPassword", user.email);
    // A right password is no failure, so nothing else would bound the hashing that one account can cause.
    await limits.spend("signIn", user.id);
    const attempt = (): Promise<boolean> =>
      verifyPassword(input.currentPassword, account.passwordHash, visit.ipAddress);
    if (!(await limits.guardPassword(signedInCounters(session), attempt))) {
      throw new TenureError("FORBIDDEN", "currentPassword: is wrong");
    }

    const newPasswordHash = await hashPassword(input.newPassword, visit.ipAddress);
    const { body, revokedCount, ...answer } = await this.starter.start(
      { kind: "password-change", ...account, sessionId: session.id, newPasswordHash },
      {
        transport: transportOf(caller),
        ttl: Math.min(session.ttl, policy.sessionTtl),
        sameSite: session.sameSite ?? undefined,
      },
      visit,
    );
    return { ...answer, body: { ...body, revokedCount } };
  }
}

/** The new session travels as the old one did, so a cookie is never turned into a token that a script can read. */
function transportOf({ offer }: Caller): Transport {
  if (offer.source === "bearer") return "token";
  return offer.source === "refreshToken" || offer.source === "accessToken" ? "jwt-cookie" : "cookie";
}
