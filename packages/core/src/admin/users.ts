import { noPasswordHere } from "../accounts/own-password.ts";
import { requirePasswordLogin } from "../accounts/password-switch.ts";
import { hashPassword, requireAcceptablePassword } from "../accounts/passwords.ts";
import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import type { AccountRecord, AuditRecord, PageRequest, Profile, Provider, User } from "../model.ts";
import type { AccountChange } from "../store.ts";
import { iso, isoOrNull, type SessionList, sessionListView } from "../views.ts";
import { auditEntry } from "./audit-log.ts";
import { type Administrator, requireRecentAdmin } from "./authority.ts";
import { findUser, type UserRef } from "./user-ref.ts";

export interface Account extends User {
  provider: Provider;
  createdAt: string;
  lastSignInAt: string | null;
  disabledAt: string | null;
}

/** What an administrator does with other people's accounts. The user always comes from the input. */
export class Users {
  constructor(private readonly context: Context) {}

  async search(input: PageRequest & { query?: string }): Promise<{ users: Account[]; nextCursor: string | null }> {
    const { items, nextCursor } = await this.context.store.users.search(input.query?.trim() || undefined, input);
    return { users: items.map(accountView), nextCursor };
  }

  async get(ref: UserRef): Promise<Account> {
    return accountView(await findUser(this.context.store, ref));
  }

  /** Works while sign-up is closed, which is how a first admin is made. */
  async create(
    by: Administrator,
    input: { email: string; password: string; name?: string | null; isAdmin: boolean },
  ): Promise<Account> {
    const { store, clock, policy } = this.context;
    requirePasswordLogin(policy);
    await requireAcceptablePassword(input.password, "password", input.email);
    const passwordHash = await hashPassword(input.password, by.ipAddress);
    const user = { email: input.email, name: input.name || null, isAdmin: input.isAdmin, passwordHash };
    const audit = this.entry(by, "users.create", null, input.isAdmin ? "made an admin" : null);
    return accountView(await store.users.create(user, clock.now(), audit));
  }

  async update(by: Administrator, ref: UserRef, changes: Omit<Profile, "externalId">): Promise<Account> {
    const { id, provider } = await this.get(ref);
    if (provider !== "api") {
      const problem = `signs in through ${provider}, and only a user whom your backend signed in can be changed here`;
      throw new TenureError("BAD_REQUEST", `user: ${problem}`);
    }
    const audit = this.entry(by, "users.update", id, Object.keys(changes).join(", ") || null);
    return accountView(await this.context.store.users.update(id, changes, audit));
  }

  async setAdmin(by: Administrator, ref: UserRef, isAdmin: boolean): Promise<Account> {
    // Without this, a thief with an old admin session could promote their own account, and then sign in with that.
    requireRecentAdmin(by, this.context);
    const account = await this.get(ref);
    const how = this.changeBy(by, "users.setAdmin", account.id, isAdmin ? "made an admin" : "no longer an admin");
    await this.context.store.users.setAdmin(account.id, isAdmin, how);
    return { ...account, isAdmin };
  }

  async setDisabled(by: Administrator, ref: UserRef, isDisabled: boolean): Promise<Account> {
    const { store, clock } = this.context;
    requireRecentAdmin(by, this.context);
    const { id } = await this.get(ref);
    const how = this.changeBy(by, "users.setDisabled", id, isDisabled ? "disabled" : "enabled");
    return accountView(await store.users.setDisabled(id, isDisabled, clock.now(), how));
  }

  async resetPassword(by: Administrator, ref: UserRef, password: string): Promise<{ revokedCount: number }> {
    const { store, clock, policy } = this.context;
    requirePasswordLogin(policy);
    const { id, email } = requirePasswordAccount(await this.get(ref));
    await requireAcceptablePassword(password, "password", email);
    const passwordHash = await hashPassword(password, by.ipAddress);
    const audit = this.entry(by, "users.resetPassword", id);
    return { revokedCount: await store.users.resetPassword(id, passwordHash, clock.now(), audit) };
  }

  async delete(by: Administrator, ref: UserRef): Promise<{ deleted: true }> {
    requireRecentAdmin(by, this.context);
    const { id } = await this.get(ref);
    await this.context.store.users.erase(id, this.context.clock.now(), this.changeBy(by, "users.delete", id));
    return { deleted: true };
  }

  async listSessions({ caller }: Administrator, ref: UserRef): Promise<SessionList> {
    const { store, clock } = this.context;
    const { id } = await this.get(ref);
    return sessionListView(await store.sessions.listLive(id, clock.now()), caller?.session.id ?? null);
  }

  async revokeSession(by: Administrator, sessionId: string): Promise<{ revoked: true }> {
    const { store, clock } = this.context;
    requireRecentAdmin(by, this.context);
    const audit = this.entry(by, "sessions.revoke", sessionId);
    const count = await store.sessions.revoke({ kind: "sessions", ids: [sessionId] }, "admin", clock.now(), { audit });
    if (count === 0) throw new TenureError("SESSION_NOT_FOUND");
    return { revoked: true };
  }

  async revokeSessions(by: Administrator, ref: UserRef): Promise<{ revokedCount: number }> {
    const { store, clock } = this.context;
    requireRecentAdmin(by, this.context);
    const { id } = await this.get(ref);
    const audit = this.entry(by, "sessions.revokeAll", id);
    const target = { kind: "user", userId: id, keepId: null } as const;
    return { revokedCount: await store.sessions.revoke(target, "admin", clock.now(), { audit }) };
  }

  /** The answer has no count, because counting a million sessions would take longer than ending them. */
  async revokeEveryone(by: Administrator): Promise<{ revoked: true }> {
    const { store, clock } = this.context;
    requireRecentAdmin(by, this.context);
    const audit = this.entry(by, "sessions.revokeEveryone", null);
    await store.sessions.revokeEveryone(by.caller?.session.id ?? null, clock.now(), audit);
    return { revoked: true };
  }

  /** A key or the command can always make a new admin, so they may remove the last one. */
  private changeBy(by: Administrator, action: string, target: string, detail: string | null = null): AccountChange {
    return { audit: this.entry(by, action, target, detail), mustLeaveAnAdmin: by.caller !== undefined };
  }

  private entry(by: Administrator, action: string, target: string | null, detail: string | null = null): AuditRecord {
    return auditEntry(by, action, this.context.clock.now(), { target, detail });
  }
}

export function requirePasswordAccount(account: Account): Account {
  if (account.provider !== "password") throw noPasswordHere(account.provider);
  return account;
}

export function accountView({ user, provider, createdAt, lastSignInAt, disabledAt }: AccountRecord): Account {
  const times = { createdAt: iso(createdAt), lastSignInAt: isoOrNull(lastSignInAt), disabledAt: isoOrNull(disabledAt) };
  return { ...user, provider, ...times };
}
