import { createHash } from "node:crypto";
import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import type { Transport } from "../model.ts";
import { addressKey } from "../network/address.ts";
import type { Visit } from "../network/visit.ts";
import type { Caller } from "../sessions/checker.ts";
import type { SignInOptions } from "../sessions/rules.ts";
import type { Starter } from "../sessions/starter.ts";
import { normalizeEmail } from "../text.ts";
import type { Answer, SignedIn } from "../views.ts";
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
  ) {}

  async signUp(input: SignIn & { name?: string | null | undefined }, visit: Visit): Promise<Answer<SignedIn>> {
    const { policy, limits } = this.context;
    if (!policy.signUp) throw new TenureError("FORBIDDEN", "Sign-up is closed");
    await requireAcceptablePassword(input.password, "password");
    await limits.spend("signUp", addressKey(visit.ipAddress));

    const passwordHash = await hashPassword(input.password);
    const user = { email: normalizeEmail(input.email), name: input.name || null, passwordHash };
    return this.starter.start({ kind: "sign-up", user }, input, visit);
  }

  async signIn(input: SignIn, visit: Visit): Promise<Answer<SignedIn>> {
    const { store, limits } = this.context;
    const address = addressKey(visit.ipAddress);
    await limits.spend("signIn", address);

    const email = normalizeEmail(input.email);
    const account = await store.users.findPassword(email);
    // With the address, so that a stranger cannot lock the owner out. Hashed, so that no typed email is kept.
    const subject = createHash("sha256").update(`${address} ${email}`).digest("base64url");
    const isRight = await limits.guardPassword(subject, () => verifyPassword(input.password, account?.passwordHash));
    if (!account || !isRight) throw new TenureError("INVALID_CREDENTIALS");
    return this.starter.start({ kind: "password", ...account }, input, visit);
  }

  async changePassword(
    caller: Caller,
    input: { currentPassword: string; newPassword: string },
    visit: Visit,
  ): Promise<Answer<SignedIn & { revokedCount: number }>> {
    const { store, limits } = this.context;
    const { session, user } = caller;
    const account = session.provider === "password" && user.email && (await store.users.findPassword(user.email));
    if (!account) {
      throw new TenureError("FORBIDDEN", `This account signs in through ${session.provider} and has no password here`);
    }
    await requireAcceptablePassword(input.newPassword, "newPassword");
    // A right password is no failure, so nothing else would bound the hashing that one account can cause.
    await limits.spend("signIn", user.id);
    if (!(await limits.guardPassword(user.id, () => verifyPassword(input.currentPassword, account.passwordHash)))) {
      throw new TenureError("FORBIDDEN", "currentPassword: is wrong");
    }

    const newPasswordHash = await hashPassword(input.newPassword);
    const { body, setCookie, revokedCount } = await this.starter.start(
      { kind: "password-change", ...account, sessionId: session.id, newPasswordHash },
      { transport: transportOf(caller) },
      visit,
      session.ttl,
    );
    return { body: { ...body, revokedCount }, setCookie };
  }
}

/** The new session travels as the old one did, so a cookie is never turned into a token that a script can read. */
function transportOf({ offer }: Caller): Transport {
  if (offer.source === "bearer") return "token";
  return offer.source === "refreshToken" || offer.source === "accessToken" ? "jwt-cookie" : "cookie";
}
