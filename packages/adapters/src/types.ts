import type { AppRouter, Session, Tokens, User } from "@tenure/api";
import type { inferRouterInputs } from "@trpc/server";

/** The type of a session's data, unless the application names its own. */
export type SessionData = Record<string, unknown>;

/** A visitor who is signed in. */
export interface Current<Data = SessionData> {
  session: Session;
  user: User;
  /** What the application keeps with the session. Tenure never shows it to a browser. */
  data: Partial<Data>;
}

export interface SignedIn<Data = SessionData> extends Current<Data> {
  /** Only a sign-in with `transport: "token"` has these. */
  tokens?: Tokens;
}

/** Each key replaces the stored one, and `null` removes it. */
export type DataChanges<Data> = { [Key in keyof Data]?: Data[Key] | null };

/** In a project without `strictNullChecks`, tRPC adds `void` to every input. */
type CreateInput = Extract<inferRouterInputs<AppRouter>["admin"]["sessions"]["create"], object>;

/** The body of `POST /api/admin/sessions`, without the fields that come from the request. */
export interface SignInOptions<Data = SessionData>
  extends Omit<CreateInput, "cookie" | "ipAddress" | "userAgent" | "data"> {
  data?: DataChanges<Data>;
}

export interface TenureOptions<Req> {
  /** Where this application reaches Tenure, including the base path of `TENURE_PUBLIC_URL`. */
  url: string | undefined;
  /** One of Tenure's `TENURE_API_KEYS` or `TENURE_CHECK_KEYS`. */
  apiKey: string | undefined;
  /** Where to send a signed-out visitor who opens a protected page. Without it, the answer is 401. */
  signInUrl?: string | undefined;
  /** Other origins whose pages may write with the visitor's cookie, such as `https://admin.example.com`. */
  allowedOrigins?: readonly string[] | undefined;
  /** Gives the visitor's IP address, where the framework's own answer is missing or wrong. */
  clientAddress?: ((request: Req) => string | null | undefined) | undefined;
  /** How many milliseconds to wait for Tenure before answering 503. The default is 5000. */
  timeout?: number | undefined;
  /** Set this to `false` for routes that poll, so that an idle tab does not keep its session alive. */
  renew?: boolean | undefined;
}
