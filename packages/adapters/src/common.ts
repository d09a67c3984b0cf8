// What every entry point exports beside its own `tenure`.
export type { EndReason, Session, Tokens, User } from "@tenure/api";
export { safeNext } from "@tenure/core/application";
export { SessionError, type SessionErrorCode } from "./errors.ts";
export type { Current, SessionData, SignedIn, SignInOptions, TenureOptions } from "./types.ts";
