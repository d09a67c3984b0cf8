import { confirmPassword, type PasswordAccount, requireOwnAccount, successorOf } from "../accounts/own-password.ts";
import { passwordStamp } from "../accounts/password-stamp.ts";
import { auditEntry } from "../admin/audit-log.ts";
import type { Administrator } from "../admin/authority.ts";
import type { UserRef } from "../admin/user-ref.ts";
import { type Account, requirePasswordAccount, type Users } from "../admin/users.ts";
import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import type { Visit } from "../network/visit.ts";
import type { Caller } from "../sessions/checker.ts";
import type { Starter } from "../sessions/starter.ts";
import type { Answer, SignedIn } from "../views.ts";
import { newRecoveryCodes } from "./recovery-codes.ts";
import { type CodeVerdict, judgeCode, NO_WRONG_CODES } from "./rules.ts";
import { TotpSecrets } from "./secrets.ts";
import { enrolmentUri, newTotpSecret, normalizeCode, stepOfCode } from "./totp.ts";

const ENROLMENT_TIME = 10 * 60_000;
const CHANGE = "change the second factor";

/** The second factor of password accounts: an authenticator app, with recovery codes for when it is lost. */
export class SecondFactors {
  readonly secrets: TotpSecrets;

  constructor(
    private readonly context: Context,
    private readonly starter: Starter,
    private readonly users: Users,
  ) {
    this.secrets = new TotpSecrets(context);
  }

  async begin(caller: Caller, password: string, visit: Visit): Promise<{ secret: string; uri: string }> {
    const { store, clock, policy } = this.context;
    const { session, user } = caller;
    const account = await requireOwnAccount(this.context, caller, CHANGE);
    if (user.mfaEnabled) throw alreadyOn();
    await confirmPassword(this.context, { caller, account, visit }, "password", password);

    const secret = newTotpSecret();
    const { sealedSecret } = this.secrets.seal(secret);
    const now = clock.now();
    const enrolment = { sessionId: session.id, userId: user.id, sealedSecret, expiresAt: now + ENROLMENT_TIME };
    await store.secondFactors.saveEnrolment(enrolment, now);
    return { secret, uri: enrolmentUri(secret, policy.appName, user.email ?? user.id) };
  }

  async confirm(
    caller: Caller,
    code: string,
    visit: Visit,
  ): Promise<Answer<SignedIn & { recoveryCodes: string[]; revokedCount: number }>> {
    const { store, clock, policy, limits } = this.context;
    const { session, user } = caller;
    await requireOwnAccount(this.context, caller, CHANGE);
    if (user.mfaEnabled) throw alreadyOn();
    const enrolment = await store.secondFactors.findEnrolment(session.id);
    const secret = enrolment && enrolment.expiresAt > clock.now() && this.secrets.open(enrolment);
    if (!secret)
      throw new TenureError("FORBIDDEN", "The setup has expired or was not started here, please start it again");

    // Someone with a copy of this session has not seen the secret, and must not get the recovery codes by guessing.
    await limits.spend("password", `enrolment ${session.id}`);
    const lastStep = stepOfCode(normalizeCode(code), secret, clock.now());
    if (lastStep === undefined) throw new TenureError("FORBIDDEN", "code: is wrong");

    const { codes, hashes } = newRecoveryCodes();
    const factor = { ...this.secrets.seal(secret), ...NO_WRONG_CODES, lastStep, recoveryHashes: hashes };
    const { body, revokedCount, ...answer } = await this.starter.start(
      { kind: "enrolment", userId: user.id, sessionId: session.id, factor },
      successorOf(caller, policy),
      visit,
    );
    return { ...answer, body: { ...body, recoveryCodes: codes, revokedCount } };
  }

  async disable(caller: Caller, input: { password: string; code: string }, visit: Visit): Promise<{ disabled: true }> {
    const account = await requireOwnAccount(this.context, caller, CHANGE);
    await confirmPassword(this.context, { caller, account, visit }, "password", input.password);
    const verdict = await this.tryCode(account, input.code, { removesFactor: true });
    if (!verdict) throw new TenureError("FORBIDDEN", "This account has no second factor");
    if (!verdict.isRight) throw new TenureError("FORBIDDEN", problemOf(verdict));
    return { disabled: true };
  }

  /**
   * Uses up the code that came with a right password, and says whether the second factor was passed. The store refuses
   * to start a session that needs this and lacks it, so turning the second factor on cannot be raced.
   */
  async pass(account: PasswordAccount, code: string | null | undefined, onWrong: () => void): Promise<boolean> {
    const verdict = code?.trim() ? await this.tryCode(account, code, { removesFactor: false }) : undefined;
    if (!verdict) return false;
    if (verdict.isRight) return true;
    if (!verdict.isUnreadable) onWrong();
    throw new TenureError("INVALID_CREDENTIALS", problemOf(verdict));
  }

  /** For someone who has lost both the app and the recovery codes. It gives the account as it was before. */
  async reset(by: Administrator, ref: UserRef): Promise<Account> {
    const { store, clock } = this.context;
    const account = requirePasswordAccount(await this.users.get(ref));
    const now = clock.now();
    await store.secondFactors.remove(account.id, now, auditEntry(by, "users.resetTotp", now, { target: account.id }));
    return account;
  }

  private async tryCode(
    account: PasswordAccount,
    typed: string,
    { removesFactor }: { removesFactor: boolean },
  ): Promise<CodeVerdict | undefined> {
    const { store, clock } = this.context;
    const now = clock.now();
    const attempt = { code: normalizeCode(typed), passwordStamp: passwordStamp(account.passwordHash), now };
    const verdict = await store.secondFactors.judge(account, now, (factor): CodeVerdict => {
      const judged = judgeCode(factor, { ...attempt, secret: this.secrets.open(factor) });
      return judged.isRight && removesFactor ? { ...judged, state: null } : judged;
    });
    if (verdict?.wait === undefined) return verdict;
    const retryAfter = Math.ceil(verdict.wait / 1000);
    throw new TenureError("RATE_LIMITED", "Too many wrong codes, please wait or use a recovery code", { retryAfter });
  }
}

function problemOf({ isUnreadable }: CodeVerdict): string {
  return isUnreadable
    ? "code: cannot be checked on this server, please use a recovery code or ask an administrator"
    : "code: is wrong, or was already used";
}

function alreadyOn(): TenureError {
  return new TenureError("FORBIDDEN", "This account already has a second factor, please turn that one off first");
}
