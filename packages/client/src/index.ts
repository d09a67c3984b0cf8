export type { AppRouter } from "@tenure/api";
export { createTenureClient, type TenureClientOptions } from "./client.ts";
export { type Failure, failureOf } from "./failure.ts";
export type { TokenStore } from "./tokens/token-store.ts";
export type { Outputs, Session, SignOutReason, TenureClient, Tokens, User } from "./types.ts";
export type { AutoRenew } from "./watcher/schedule.ts";
export type { SessionState } from "./watcher/state.ts";
export { SessionWatcher } from "./watcher/watcher.ts";
export { countdown, deviceName, placeName, relativeTime, signOutMessage } from "./wording.ts";
