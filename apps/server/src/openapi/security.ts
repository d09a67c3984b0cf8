import type { oas31 } from "zod-openapi";
import type { RouteDescription } from "../rest/route.ts";

type Scheme = oas31.SecuritySchemeObject;

const bearer = (description: string): Scheme => ({ type: "http", scheme: "bearer", description });
const cookie = (name: string, description: string): Scheme => ({ type: "apiKey", in: "cookie", name, description });

export function securitySchemes(sealedCookieName: string): Record<string, Scheme> {
  return {
    bearer: bearer("A session token or an access token. Cookies that come with it are not read."),
    sealedCookie: cookie(sealedCookieName, "Set by a sign-in with the default transport."),
    refreshTokenCookie: cookie("refreshToken", "Set by a `jwt-cookie` sign-in. Here it acts as a session token."),
    accessTokenCookie: cookie("accessToken", "Set by a `jwt-cookie` sign-in. It can neither renew nor administer."),
    sessionTokenCookie: cookie("session_token", "A session token. Tenure reads this cookie, and never sets it."),
    apiKey: bearer("An API key, one of `TENURE_API_KEYS`. For backends only."),
  };
}

const CREDENTIALS = ["bearer", "sealedCookie", "refreshTokenCookie", "accessTokenCookie", "sessionTokenCookie"];
const SESSION = CREDENTIALS.map((name) => ({ [name]: [] }));

export const SECURITY: Record<RouteDescription["guard"]["needs"], oas31.SecurityRequirementObject[]> = {
  nothing: [],
  "optional-session": [...SESSION, {}],
  session: SESSION,
  "api-key": [{ apiKey: [] }],
};
