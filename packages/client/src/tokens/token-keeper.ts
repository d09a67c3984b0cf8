import type { Operation } from "@trpc/client";
import { isRefusal } from "../failure.ts";
import type { Tokens } from "../types.ts";
import { type TokenStore, underLock } from "./token-store.ts";

/** An access token can neither renew nor administer, and `session.get` would call an expired one "signed out". */
const NEEDS_SESSION_TOKEN = /^(session\.(get|renew)$|admin\.)/;

/** These end the caller's session and answer with the tokens of a new one. */
const REPLACES_SESSION = new Set(["auth.changePassword", "auth.totp.confirm"]);
const STARTS_SESSION = new Set(["auth.signUp", "auth.signIn", "auth.exchange"]);

interface KeeperOptions {
  store: TokenStore;
  lockName: string;
  refresh(refreshToken: string): Promise<Tokens>;
  /** False for a client that was given the tokens of one session, and stays with that session. */
  savesSignIns: boolean;
}

/**
 * Chooses the token for each call, and keeps the store up to date.
 *
 * It holds no copy of the tokens. So it sees what another tab or process has saved, and it never uses tokens that could
 * not be saved. It refreshes only when the server has refused a token, so a wrong clock cannot make it loop.
 */
export class TokenKeeper {
  /** Each of these maps a call to the refresh token of the set that it was sent with. */
  private readonly sentWith = new WeakMap<Operation, string>();
  private readonly refusedWith = new WeakMap<Operation, string>();
  private readonly refreshing = new Map<string, Promise<boolean>>();

  constructor(private readonly options: KeeperOptions) {}

  async bearerFor(op: Operation): Promise<string | undefined> {
    const refused = this.refusedWith.get(op);
    this.refusedWith.delete(op);
    const isGood = refused === undefined || (await this.refreshOnce(refused));
    const tokens = await this.options.store.read();
    if (!tokens) return undefined;
    this.sentWith.set(op, tokens.refreshToken);
    // After a refused refresh, send the session token, because the server's answer to it says why the session ended.
    return isGood && !NEEDS_SESSION_TOKEN.test(op.path) ? tokens.accessToken : tokens.token;
  }

  /** The call's next attempt will wait for a refresh. Returns false if the call had no token, so that none would help. */
  noteRefused(op: Operation): boolean {
    const sentWith = this.sentWith.get(op);
    if (sentWith !== undefined) this.refusedWith.set(op, sentWith);
    return sentWith !== undefined;
  }

  /** Saves the tokens that a mutation's answer brings. Going on with the old ones would look like theft. */
  async noteAnswer(op: Operation, answer: unknown): Promise<void> {
    const { store, savesSignIns } = this.options;
    const started = fieldOf(answer, "tokens");
    if (isTokens(started) && (REPLACES_SESSION.has(op.path) || (savesSignIns && STARTS_SESSION.has(op.path)))) {
      await this.locked(async () => store.write(started));
    } else if (op.path === "session.refresh" && isTokens(answer)) {
      await this.locked(() => this.replace(fieldOf(op.input, "refreshToken"), answer));
    } else if (op.path === "auth.signOut") {
      await this.locked(() => this.replace(this.sentWith.get(op), null));
    }
  }

  /** All calls that were refused with the same tokens share one refresh. Resolves to false if that is refused too. */
  private refreshOnce(refreshToken: string): Promise<boolean> {
    const refreshing =
      this.refreshing.get(refreshToken) ??
      this.locked(() => this.refresh(refreshToken)).finally(() => this.refreshing.delete(refreshToken));
    this.refreshing.set(refreshToken, refreshing);
    return refreshing;
  }

  private async refresh(refreshToken: string): Promise<boolean> {
    try {
      // Someone else may have refreshed already, and using the old refresh token again would end the session.
      if (await this.isStored(refreshToken)) await this.replace(refreshToken, await this.options.refresh(refreshToken));
      return true;
    } catch (error) {
      if (isRefusal(error)) return false;
      throw error;
    }
  }

  /** Does nothing if a sign-in or a password change has stored another session's tokens in the meantime. */
  private async replace(refreshToken: unknown, tokens: Tokens | null): Promise<void> {
    if (await this.isStored(refreshToken)) await this.options.store.write(tokens);
  }

  private async isStored(refreshToken: unknown): Promise<boolean> {
    const stored = await this.options.store.read();
    return Boolean(stored) && stored?.refreshToken === refreshToken;
  }

  private locked<Result>(work: () => Promise<Result>): Promise<Result> {
    return underLock(this.options.store, this.options.lockName, work);
  }
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}

function isTokens(value: unknown): value is Tokens {
  return typeof fieldOf(value, "refreshToken") === "string";
}
