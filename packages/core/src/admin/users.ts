import { hashPassword, requireAcceptablePassword } from "../accounts/passwords.ts";
import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import type { AccountRecord, PageRequest, Provider, User } from "../model.ts";
import { requireRecentSignIn } from "../sessions/rules.ts";
import type { UserKey } from "../store.ts";
import { normalizeEmail } from "../text.ts";
import { iso, isoOrNull, type SessionList, sessionListView } from "../views.ts";
import type { Administrator } from "./authority.ts";

export interface Account extends User {
  provider: Provider;
  createdAt: string;
  lastSignInAt: string | null;
}

/** A `usr_` id, `external:<the application's id>`, or the email of a password account. */
export type UserRef = string;

/** What an administrator does with other people's accounts. The user always comes from the input. */
export class Users {
  constructor(private readonly context: Context) {}

  async search(input: PageRequest & { query?: string }): Promise<{ users: Account[]; nextCursor: string | null }> {
    const { items, nextCursor } = await this.context.store.users.search(input.query?.trim() || undefined, input);
    return { users: items.map(accountView), nextCursor };
  }

  async get(ref: UserRef): Promise<Account> {
    const account = await this.context.store.users.find(keyOf(ref));
    if (!account) throw new TenureError("NOT_FOUND", "User not found");
    return accountView(account);
  }

  /** Works while sign-up is closed, which is how a first admin is made. */
  async create(input: { email: string; password: string; name?: string | null; isAdmin: boolean }): Promise<Account> {
    const { store, clock } = this.context;
    await requireAcceptablePassword(input.password, "password");
    const passwordHash = await hashPassword(input.password);
    const user = { email: normalizeEmail(input.email), name: input.name || null, isAdmin: input.isAdmin, passwordHash };
    return accountView(await store.users.create(user, clock.now()));
  }

  async setAdmin(by: Administrator, ref: UserRef, isAdmin: boolean): Promise<Account> {
    // Or a thief with an old session could promote an account of their own, and sign in afresh with that.
    this.requireRecentSignIn(by);
    const account = await this.get(ref);
    await this.context.store.users.setAdmin(account.id, isAdmin);
    return { ...account, isAdmin };
  }

  async resetPassword(ref: UserRef, password: string): Promise<{ revokedCount: number }> {
    const { store, clock } = this.context;
    const { id, provider } = await this.get(ref);
    if (provider !== "password") {
      throw new TenureError("FORBIDDEN", `This account signs in through ${provider} and has no password here`);
    }
    await requireAcceptablePassword(password, "password");
    return { revokedCount: await store.users.resetPassword(id, await hashPassword(password), clock.now()) };
  }

  async delete(by: Administrator, ref: UserRef): Promise<{ deleted: true }> {
    this.requireRecentSignIn(by);
    const { id } = await this.get(ref);
    await this.context.store.users.erase(id, this.context.clock.now());
    return { deleted: true };
  }

  async listSessions(by: Administrator, ref: UserRef): Promise<SessionList> {
    const { store, clock } = this.context;
    const { id } = await this.get(ref);
    return sessionListView(await store.sessions.listLive(id, clock.now()), by === "operator" ? null : by.session.id);
  }

  async revokeSession(by: Administrator, sessionId: string): Promise<{ revoked: true }> {
    const { store, clock } = this.context;
    this.requireRecentSignIn(by);
    const count = await store.sessions.revoke({ kind: "sessions", ids: [sessionId] }, "admin", clock.now());
    if (count === 0) throw new TenureError("SESSION_NOT_FOUND");
    return { revoked: true };
  }

  async revokeSessions(by: Administrator, ref: UserRef): Promise<{ revokedCount: number }> {
    const { store, clock } = this.context;
    this.requireRecentSignIn(by);
    const { id } = await this.get(ref);
    return {
      revokedCount: await store.sessions.revoke({ kind: "user", userId: id, keepId: null }, "admin", clock.now()),
    };
  }

  private requireRecentSignIn(by: Administrator): void {
    if (by !== "operator") requireRecentSignIn(by.session, this.context.clock.now(), this.context.policy);
  }
}

function keyOf(ref: UserRef): UserKey {
  if (ref.startsWith("external:")) return { provider: "api", subject: ref.slice("external:".length) };
  return ref.includes("@") ? { provider: "password", subject: normalizeEmail(ref) } : { id: ref };
}

function accountView({ user, provider, createdAt, lastSignInAt }: AccountRecord): Account {
  return { ...user, provider, createdAt: iso(createdAt), lastSignInAt: isoOrNull(lastSignInAt) };
}
