export { passwordStamp } from "./accounts/password-stamp.ts";
export { requirePasswordLogin } from "./accounts/password-switch.ts";
export { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH, passwordLength } from "./accounts/passwords.ts";
export type { AuditEntry } from "./admin/audit-log.ts";
export { type Administrator, COMMAND } from "./admin/authority.ts";
export type { CheckRequest, CheckResult, CreatedSession, Verification } from "./admin/backend.ts";
export type { Overview, Tally } from "./admin/reports.ts";
export type { Account } from "./admin/users.ts";
export { ignoringForeignBearer } from "./credentials/own-token.ts";
export { DBSC_PATHS } from "./dbsc/proofs.ts";
export * from "./errors.ts";
export { newId, randomPart } from "./ids.ts";
export * from "./model.ts";
export { isLoopbackHost, isPublicAddress, normalizeAddress, parseRange } from "./network/address.ts";
export { UNKNOWN_DEVICE } from "./network/device.ts";
export { locationOf } from "./network/location.ts";
export { crossSiteRefusal, isCrossOriginAction, isWrite, Origins } from "./network/origins.ts";
export { headerOf, type Visit } from "./network/visit.ts";
export { type AllowRule, parseAllowRule } from "./oidc/allow-list.ts";
export { readFlowRequest } from "./oidc/flow-request.ts";
export type { Flow, FlowRequest } from "./oidc/flows.ts";
export { isGoogle, type OidcIdentity, type OidcLogout } from "./oidc/identity.ts";
export type { OidcLogin } from "./oidc/oidc-login.ts";
export * from "./policy.ts";
export type { IssuedLink } from "./reset-links/reset-links.ts";
export type { NewResetLink, ResetLinkStore } from "./reset-links/store.ts";
export type { CodeState, SecondFactorRecord, SecondFactorStore } from "./second-factor/store.ts";
export {
  type Caller,
  type Current,
  currentView,
  refusalError,
  refusalOfEnded,
  type Verdict,
} from "./sessions/checker.ts";
export { mergeData, parseData } from "./sessions/data.ts";
export { extended } from "./sessions/lifetime.ts";
export { barsUpstream, inheritsData, isRecentSignIn, type SignInOptions, toEvict } from "./sessions/rules.ts";
export type { WatchMessage } from "./sessions/stream.ts";
export { MAX_STREAMS_PER_USER } from "./sessions/stream-notifier.ts";
export type * from "./store.ts";
export { createTenure, type Tenure } from "./tenure.ts";
export { emailKey, emailToStore, isEmail, isStorable, normalizeEmail, punycodeEmail, visibleEmail } from "./text.ts";
export type * from "./upstream.ts";
export type { Answer, EventPage, Session, SessionEvent, SessionList, SignedIn, Tokens } from "./views.ts";
export { iso } from "./views.ts";
export type { Delivery, Endpoint } from "./webhooks/endpoints.ts";
export { WEBHOOK_TIMEOUT, type WebhookOutcome, type WebhookSender } from "./webhooks/sender.ts";
export { isPrivateTarget, PRIVATE_TARGET } from "./webhooks/target.ts";
