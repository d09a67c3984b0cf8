import { a as failureOf, c as SignOutReason, d as User, f as AppRouter, i as Failure, l as TenureClient, n as SessionState, o as Outputs, r as AutoRenew, s as Session, t as SessionWatcher, u as Tokens } from "./watcher-B9nUhGNx.js";

//#region packages/client/src/client.d.ts
interface TenureClientOptions {
  /** Tenure's public URL, with its base path if it has one. */
  url: string;
  /** From a sign-in with `transport: "token"`. Without these or an API key, the browser's cookie is the credential. */
  tokens?: Tokens;
  /** Called with each new set of tokens. Store them: the old refresh token must not be used again. */
  onTokens?: (tokens: Tokens) => void;
  /** For `admin.*`, on a server only. */
  apiKey?: string;
}
/** The typed tRPC client. Calls are not batched, so each has its own status and its own cookies. */
declare function createTenureClient({
  url,
  tokens,
  onTokens,
  apiKey
}: TenureClientOptions): TenureClient;
//#endregion
//#region packages/client/src/wording.d.ts
declare function signOutMessage(reason: SignOutReason): string;
/** "Chrome on macOS", or as much of that as is known. */
declare function deviceName({
  browser,
  os
}: Session["device"]): string;
/** "3 hours ago", "in 7 days". Within a minute either way, "just now" or "in under a minute". */
declare function relativeTime(time: string, now: number, tense?: "past" | "future"): string;
/** "4:07" */
declare function countdown(seconds: number): string;
//#endregion
export { type AppRouter, type AutoRenew, type Failure, type Outputs, type Session, type SessionState, SessionWatcher, type SignOutReason, type TenureClient, type TenureClientOptions, type Tokens, type User, countdown, createTenureClient, deviceName, failureOf, relativeTime, signOutMessage };