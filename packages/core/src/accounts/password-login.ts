import type { AuditLog } from "../admin/audit-log.ts";
import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import { addressKey } from "../network/address.ts";
import type { Visit } from "../network/visit.ts";
import type { SecondFactors } from "../second-factor/second-factors.ts";
import type { Caller } from "../sessions/checker.ts";
import type { SignInOptions } from "../sessions/rules.ts";
import type { Starter } from "../sessions/starter.ts";
import { emailKey } from "../text.ts";
import type { Answer, SignedIn } from "../views.ts";
import { signInCounters } from "./guess-counters.ts";
import { requireRoomToHash } from "./hashing-turns.ts";
import { confirmPassword, requireOwnAccount, successorOf } from "./own-password.ts";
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
    private readonly secondFactors: SecondFactors,
  ) {}

  async signUp(input: SignIn & { name?: string | null | undefined }, visit: Visit): Promise<Answer<SignedIn>> {
    const { policy, limits } = this.context;
    requirePasswordLogin(policy);
    if (!policy.signUp) throw new TenureError("FORBIDDEN", "Sign-up is closed");
    await requireAcceptablePassword(input.password, "password", input.email);
    await limits.spend("signUp", addressKey(visit.ipAddress));

    const passwordHash = await hashPassword(input.password, visit.ipAddress);
    const user = { email: input.email, name: input.name || null, passwordHash };
    return this.starter.start({ kind: "sign-up", user }, input, visit);
  }

  async signIn(input: SignIn & { code?: string | null | undefined }, visit: Visit): Promise<Answer<SignedIn>> {
    const { store, policy, limits } = this.context;
    requirePasswordLogin(policy);
    const { ipAddress } = visit;
    requireRoomToHash(ipAddress);
    await limits.spend("signIn", addressKey(ipAddress));

    // All spellings of an email come to the same text, so a new spelling gives no new guesses.
    const [email = emailKey(input.email)] = await store.users.findSpellings(input.email);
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
    const passedSecondFactor = await this.secondFactors.pass(account, input.code, () =>
      this.audit.noteFailedSignIn(account.userId, ipAddress, "wrong code"),
    );
    return this.starter.start({ kind: "password", ...account, passedSecondFactor }, input, visit);
  }

  async changePassword(
    caller: Caller,
    input: { currentPassword: string; newPassword: string },
    visit: Visit,
  ): Promise<Answer<SignedIn & { revokedCount: number }>> {
    const account = await requireOwnAccount(this.context, caller, "change the password");
    await requireAcceptablePassword(input.newPassword, "newPassword", caller.user.email);
    await confirmPassword(this.context, { caller, account, visit }, "currentPassword", input.currentPassword);

    const newPasswordHash = await hashPassword(input.newPassword, visit.ipAddress);
    const { body, revokedCount, ...answer } = await this.starter.start(
      { kind: "password-change", ...account, sessionId: caller.session.id, newPasswordHash },
      successorOf(caller, this.context.policy),
      visit,
    );
    return { ...answer, body: { ...body, revokedCount } };
  }
}
