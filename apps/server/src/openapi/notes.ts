// What a route's shapes and guard cannot tell. Text is CommonMark, of which the page renders only code spans.
import type { ErrorCode } from "@tenure/core";

export interface RouteNote {
  operationId: string;
  description?: string;
  /** Beyond those that follow from the route's method and guard. */
  errors?: ErrorCode[];
  setsCookies?: true;
  /** So it cannot be unavailable. */
  skipsDatabase?: true;
}

export const INTRODUCTION: string =
  "Four REST styles over the same sessions as the tRPC API at `/trpc`. Every route that needs a session takes every " +
  "credential. Times are ISO 8601 in UTC. An empty body counts as `{}`. A failed call neither sets nor clears a " +
  "cookie, and a 503 never means that the user is signed out.";

export const STYLE_NOTES: Record<string, string> = {
  "Status style": "For a page that polls for its session, and renews it.",
  "Data style": "The session and its user, each under `data`. Every 401 has the same body.",
  "Validate style": "For an application that keeps an `accessToken` and a `refreshToken` cookie.",
  "Envelope style": "Signing in and out, refreshing tokens, and the user's own devices.",
  "Backend API": "For an application that has its own login. `user` in a path is a `usr_` id or `external:<your id>`.",
  "Provider webhooks": "Where a provider reports that one of its sessions has ended.",
  "Proxies and operators": "Forward auth, health, metrics, keys, and this description.",
};

const SIGNED_EVENT = {
  description: "The body is the provider's own, and its signature is in the provider's own headers.",
  errors: ["UNAUTHORIZED", "INVALID_CREDENTIALS", "NOT_FOUND"],
} satisfies Partial<RouteNote>;

export const ROUTE_NOTES: Record<string, RouteNote> = {
  "GET /api/auth/session": {
    operationId: "getSessionStatus",
    description: "Without a session it is still a 200. A 5xx is plain text, so that it cannot be read as a sign-out.",
  },
  "POST /api/auth/renew": {
    operationId: "renewSession",
    description: "The tokens stay. Only the cookies that it was called with are set anew. An access token gets a 403.",
    errors: ["RATE_LIMITED"],
    setsCookies: true,
  },
  "GET /api/v1/session": { operationId: "getSessionData" },
  "GET /api/v1/user": { operationId: "getUserData" },
  "GET /auth/validate-session": {
    operationId: "validateSession",
    description:
      "It neither rotates nor extends. The 403 is for an `accessToken` cookie that Tenure did not sign, " +
      "with no `refreshToken` cookie beside it.",
    errors: ["UNAUTHORIZED", "INVALID_REFRESH_TOKEN", "SESSION_EXPIRED", "SESSION_REVOKED", "FORBIDDEN"],
    setsCookies: true,
  },
  "POST /api/auth/register": {
    operationId: "signUp",
    description: "A password has 8 to 256 characters, and is not a common one. While sign-up is closed this is a 403.",
    errors: ["EMAIL_TAKEN", "RATE_LIMITED"],
    setsCookies: true,
  },
  "POST /api/auth/login": {
    operationId: "signIn",
    description: "`tokens` come with the transport `token` only. The other two set cookies, and replace those sent.",
    errors: ["INVALID_CREDENTIALS", "RATE_LIMITED"],
    setsCookies: true,
  },
  "POST /api/auth/exchange": {
    operationId: "exchange",
    description: "Without `credential` the provider's own cookie is read, and the transport `token` is refused.",
    errors: ["INVALID_CREDENTIALS", "SESSION_REVOKED", "RATE_LIMITED"],
    setsCookies: true,
  },
  "POST /api/auth/logout": {
    operationId: "signOut",
    description: "Ends every session whose credential came with the request. It succeeds with none, too.",
    setsCookies: true,
  },
  "GET /api/auth/sessions": {
    operationId: "listSessions",
    description: "The current one first, then the most recently active.",
    errors: ["RATE_LIMITED"],
  },
  "GET /api/auth/sessions/current": { operationId: "getCurrentSession" },
  "POST /api/auth/sessions/refresh": {
    operationId: "refreshTokens",
    description: "Safe to repeat when the answer was lost. A replaced token that is used later on ends the session.",
    errors: ["INVALID_REFRESH_TOKEN", "BINDING_MISMATCH", "RATE_LIMITED"],
  },
  "DELETE /api/auth/sessions/:sessionId": {
    operationId: "revokeSession",
    description: "Revoking the current session clears its cookies.",
    errors: ["REAUTHENTICATION_REQUIRED", "SESSION_NOT_FOUND", "RATE_LIMITED"],
    setsCookies: true,
  },
  "DELETE /api/auth/sessions": {
    operationId: "revokeAllSessions",
    description: "With `keepCurrent: false` the current session is counted too, and its cookies are cleared.",
    errors: ["REAUTHENTICATION_REQUIRED", "RATE_LIMITED"],
    setsCookies: true,
  },
  "POST /api/admin/sessions": {
    operationId: "createSession",
    description: "Creates or updates the user. Fields left out are kept; `organizations` replaces the list.",
  },
  "POST /api/admin/sessions/verify": { operationId: "verifySession", description: "Give `token` or `cookie`." },
  "GET /api/admin/users/:user/sessions": { operationId: "listUserSessions", errors: ["NOT_FOUND"] },
  "DELETE /api/admin/users/:user/sessions": { operationId: "revokeUserSessions", errors: ["NOT_FOUND"] },
  "DELETE /api/admin/users/:user": { operationId: "deleteUser", errors: ["NOT_FOUND"] },
  "DELETE /api/admin/providers/:provider/sessions/:id": { operationId: "revokeUpstreamSession" },
  "POST /api/providers/clerk/webhook": { ...SIGNED_EVENT, operationId: "receiveClerkEvent" },
  "POST /api/providers/authkit/webhook": { ...SIGNED_EVENT, operationId: "receiveAuthKitEvent" },
  "GET /api/auth/verify": {
    operationId: "forwardAuth",
    description: "In the headers, `%` and bytes outside printable ASCII are percent-encoded.",
  },
  "GET /healthz": { operationId: "getHealth", skipsDatabase: true },
  "GET /readyz": { operationId: "getReadiness" },
  "GET /metrics": { operationId: "getMetrics" },
  "GET /.well-known/jwks.json": {
    operationId: "getKeySet",
    description: "An offline check does not see a revoke, so it can be stale for as long as an access token lasts.",
    skipsDatabase: true,
  },
  "GET /openapi.json": { operationId: "getOpenApiDocument", skipsDatabase: true },
  "GET /docs": { operationId: "getReferencePage", skipsDatabase: true },
};
