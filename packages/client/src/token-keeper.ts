import type { AppRouter } from "@tenure/api";
import type { Operation, TRPCLink } from "@trpc/client";
import { observable, tap, type Unsubscribable } from "@trpc/server/observable";
import { failureOf, isRefusal } from "./failure.ts";
import type { Tokens } from "./types.ts";

/** An access token can neither renew nor administer, and `session.get` would call an expired one "signed out". */
const NEEDS_SESSION_TOKEN = /^(session\.(get|renew)$|admin\.)/;

/** A session token is `UNAUTHORIZED` once replaced, which it may have been by a refresh whose answer was lost. */
const MENDED_BY_REFRESH = new Set(["TOKEN_EXPIRED", "UNAUTHORIZED"]);

/** Holds a session's tokens. It refreshes when the server says so, so a wrong clock cannot make it loop. */
export class TokenKeeper {
  private readonly sentWith = new WeakMap<Operation, Tokens>();
  private stale: Tokens | undefined;
  private refreshing: Promise<boolean> | undefined;

  constructor(
    private tokens: Tokens,
    private readonly refresh: (refreshToken: string) => Promise<Tokens>,
    private readonly onTokens?: (tokens: Tokens) => void,
  ) {}

  async bearerFor(op: Operation): Promise<string> {
    const isGood = this.stale !== this.tokens || (await this.refreshOnce());
    this.sentWith.set(op, this.tokens);
    // After a refused refresh, the session token gets the answer that says why.
    return isGood && !NEEDS_SESSION_TOKEN.test(op.path) ? this.tokens.accessToken : this.tokens.token;
  }

  links(): TRPCLink<AppRouter>[] {
    return [this.adoptLink(), this.mendLink()];
  }

  /** Sends a refused call once more, after a refresh. It had no effect, so that is safe even for a mutation. */
  private mendLink(): TRPCLink<AppRouter> {
    return () =>
      ({ op, next }) =>
        observable((observer) => {
          let again: Unsubscribable | undefined;
          const sendAgain = (): void => {
            if (this.sentWith.get(op) === this.tokens) this.stale = this.tokens;
            again = next(op).subscribe(observer);
          };
          const first = next(op).subscribe({
            next: (reply) =>
              op.path === "session.get" && reply.result.data === null ? sendAgain() : observer.next(reply),
            error: (error) => (MENDED_BY_REFRESH.has(failureOf(error).code) ? sendAgain() : observer.error(error)),
            complete: () => again ?? observer.complete(),
          });
          return () => {
            first.unsubscribe();
            again?.unsubscribe();
          };
        });
  }

  /** False if it was refused. After an outage the tokens stay stale, so the next call tries again. */
  private refreshOnce(): Promise<boolean> {
    const from = this.tokens;
    this.refreshing ??= this.refresh(from.refreshToken)
      .then(
        (tokens) => {
          // Unless a password change has brought another session's tokens meanwhile.
          if (this.tokens === from) this.adopt(tokens);
          return true;
        },
        (error: unknown) => {
          if (!isRefusal(error)) throw error;
          this.stale = undefined;
          return false;
        },
      )
      .finally(() => {
        this.refreshing = undefined;
      });
    return this.refreshing;
  }

  /** A password change, or a refresh made by hand, replaces the tokens. Going on with the old ones would be reuse. */
  private adoptLink(): TRPCLink<AppRouter> {
    return () =>
      ({ op, next }) =>
        next(op).pipe(
          tap({
            next: ({ result: { data } }) => {
              const isOwnRefresh = fieldOf(op.input, "refreshToken") === this.tokens.refreshToken;
              const tokens = op.path === "auth.changePassword" ? fieldOf(data, "tokens") : isOwnRefresh && data;
              if (isTokens(tokens)) this.adopt(tokens);
            },
          }),
        );
  }

  private adopt(tokens: Tokens): void {
    this.tokens = tokens;
    this.onTokens?.(tokens);
  }
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}

function isTokens(value: unknown): value is Tokens {
  return typeof fieldOf(value, "refreshToken") === "string";
}
