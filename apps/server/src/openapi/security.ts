import type { RouteDescription } from "../rest/route.ts";
import type { Operation, SecurityScheme } from "./model.ts";

export function securitySchemes(sealedCookieName: string): Record<string, SecurityScheme> {
  return {
    bearer: bearer("A session token or an access token. It decides alone: cookies beside it are not read."),
    sealedCookie: cookie(sealedCookieName, "Set by a sign-in with the default transport."),
    refreshTokenCookie: cookie("refreshToken", "Set by a `jwt-cookie` sign-in. Here it acts as a session token."),
    accessTokenCookie: cookie("accessToken", "Set by a `jwt-cookie` sign-in. It can neither renew nor administer."),
    sessionTokenCookie: cookie("session_token", "A session token. Tenure reads this cookie, and never sets it."),
    apiKey: bearer("An API key, one of `TENURE_API_KEYS`. For backends only."),
  };
}

const SESSION: Operation["security"] = [
  { bearer: [] },
  { sealedCookie: [] },
  { refreshTokenCookie: [] },
  { accessTokenCookie: [] },
  { sessionTokenCookie: [] },
];

export const SECURITY: Record<RouteDescription["guard"]["needs"], Operation["security"]> = {
  nothing: [],
  "optional-session": [...SESSION, {}],
  session: SESSION,
  "api-key": [{ apiKey: [] }],
};

function bearer(description: string): SecurityScheme {
  return { type: "http", scheme: "bearer", description };
}

function cookie(name: string, description: string): SecurityScheme {
  return { type: "apiKey", in: "cookie", name, description };
}
