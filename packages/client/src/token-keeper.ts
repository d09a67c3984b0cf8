import type { AppRouter } from "@tenure/api";
import { type Operation, retryLink, type TRPCLink } from "@trpc/client";
import { tap } from "@trpc/server/observable";
import { failureOf } from "./failure.ts";
import type { Tokens } from "./types.ts";

/** An access token can neither renew nor administer, and `session.get` would call an expired one "signed out". */
const NEEDS_SESSION_TOKEN = /^(session\.(get|renew)$|admin\.)/;

/** Holds a session's tokens. It refreshes when the server says so, so a wrong clock cannot make it loop. */
export class TokenKeeper {
  private readonly sentWith = new WeakMap<Operation, Tokens>();
  private expired: Tokens | undefined;
  private refreshing: Promise<void> | undefined;

  constructor(
    private tokens: Tokens,
    private readonly refresh: (refreshToken: string) => Promise<Tokens>,
    private readonly onTokens?: (tokens: Tokens) => void,
  ) {}

  async bearerFor(op: Operation): Promise<string> {
    if (this.expired === this.tokens) await this.refreshOnce();
    this.sentWith.set(op, this.tokens);
    return NEEDS_SESSION_TOKEN.test(op.path) ? this.tokens.token : this.tokens.accessToken;
  }

  links(): TRPCLink<AppRouter>[] {
    return [
      this.adoptLink(),
      retryLink({ retry: ({ op, error, attempts }) => attempts === 1 && this.mend(op, error) }),
    ];
  }

  /** A refused call had no effect, so even a mutation is safe to send again. */
  private mend(op: Operation, error: unknown): boolean {
    if (failureOf(error).code !== "TOKEN_EXPIRED") return false;
    if (this.sentWith.get(op) === this.tokens) this.expired = this.tokens;
    return true;
  }

  private refreshOnce(): Promise<void> {
    this.refreshing ??= this.refresh(this.tokens.refreshToken)
      .then((tokens) => this.adopt(tokens))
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
