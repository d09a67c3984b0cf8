import { PasswordLogin } from "./accounts/password-login.ts";
import { UpstreamLogins } from "./accounts/upstream-login.ts";
import { AuditLog } from "./admin/audit-log.ts";
import { Authority } from "./admin/authority.ts";
import { Backend } from "./admin/backend.ts";
import { Reports } from "./admin/reports.ts";
import { Users } from "./admin/users.ts";
import type { Context } from "./context.ts";
import { Credentials } from "./credentials/credentials.ts";
import { Bindings } from "./dbsc/bindings.ts";
import { Limits } from "./limits.ts";
import { parseRange } from "./network/address.ts";
import type { Locator } from "./network/location.ts";
import { Origins } from "./network/origins.ts";
import { HttpVisit, type RequestHeaders, type Visit } from "./network/visit.ts";
import { OidcLogin } from "./oidc/oidc-login.ts";
import type { Clock, Policy } from "./policy.ts";
import { ResetLinks } from "./reset-links/reset-links.ts";
import { SecondFactors } from "./second-factor/second-factors.ts";
import { ActivityLog } from "./sessions/activity.ts";
import { Checker } from "./sessions/checker.ts";
import { Refresher } from "./sessions/refresher.ts";
import { Renewer } from "./sessions/renewer.ts";
import { Sessions } from "./sessions/sessions.ts";
import { Starter } from "./sessions/starter.ts";
import { StreamNotifier } from "./sessions/stream-notifier.ts";
import { Sweeper } from "./sessions/sweeper.ts";
import type { Store } from "./store.ts";
import type { LoginProvider } from "./upstream.ts";
import { Courier } from "./webhooks/courier.ts";
import { Endpoints } from "./webhooks/endpoints.ts";
import { EndpointSecrets } from "./webhooks/secrets.ts";
import type { WebhookSender } from "./webhooks/sender.ts";

export interface TenureParts {
  store: Store;
  clock: Clock;
  policy: Policy;
  providers: readonly LoginProvider[];
  sendWebhook: WebhookSender;
  /** Left out when the operator has no location file. */
  locate?: Locator | undefined;
}

/** All of the rules, put together. It starts no timer: whoever runs it decides when background work happens. */
export interface Tenure {
  policy: Policy;
  credentials: Credentials;
  origins: Origins;
  visitOf(headers: RequestHeaders, peerAddress: string | undefined): Visit;

  checker: Checker;
  sessions: Sessions;
  renewer: Renewer;
  refresher: Refresher;
  bindings: Bindings;
  watcher: StreamNotifier;
  passwords: PasswordLogin;
  secondFactors: SecondFactors;
  resetLinks: ResetLinks;
  upstream: UpstreamLogins;
  oidc: OidcLogin | null;

  authority: Authority;
  backend: Backend;
  users: Users;
  reports: Reports;
  audit: AuditLog;
  endpoints: Endpoints;

  activity: ActivityLog;
  sweeper: Sweeper;
  courier: Courier;
}

export function createTenure({ store, clock, policy, providers, sendWebhook, locate }: TenureParts): Tenure {
  const credentials = new Credentials(policy);
  const limits = new Limits(store.limits, clock, policy.rateLimits);
  const context: Context = { store, clock, policy, credentials, limits };
  const trustedProxies = policy.trustedProxies.map(parseRange).filter((range) => range !== undefined);

  const activity = new ActivityLog(store.sessions);
  const checker = new Checker(context, activity);
  const starter = new Starter(context, checker, locate);
  const renewer = new Renewer(context, checker);
  const audit = new AuditLog(context);
  const users = new Users(context);
  const secondFactors = new SecondFactors(context, starter, users);
  const secrets = new EndpointSecrets(policy);
  const courier = new Courier(context, secrets, sendWebhook);

  return {
    policy,
    credentials,
    origins: new Origins(policy),
    visitOf: (headers, peerAddress) => new HttpVisit(headers, peerAddress, trustedProxies, policy),

    checker,
    sessions: new Sessions(context, checker),
    renewer,
    refresher: new Refresher(context, checker),
    bindings: new Bindings(context, checker),
    watcher: new StreamNotifier(context, checker),
    passwords: new PasswordLogin(context, starter, audit, secondFactors),
    secondFactors,
    resetLinks: new ResetLinks(context, users),
    upstream: new UpstreamLogins(context, starter, providers),
    oidc: policy.oidc && new OidcLogin(context, starter, policy.oidc),

    authority: new Authority(context, checker),
    backend: new Backend(context, checker, starter, renewer),
    users,
    reports: new Reports(context),
    audit,
    endpoints: new Endpoints(context, secrets, courier),

    activity,
    sweeper: new Sweeper(context),
    courier,
  };
}
