import { type ErrorCode, TenureError } from "@tenure/core";
import type { RouteDescription, Style } from "../rest/route.ts";
import type { Reply } from "./model.ts";
import type { Schemas } from "./schemas.ts";

const CAUSES: Partial<Record<ErrorCode, string>> = {
  BAD_REQUEST: "The input is not valid; the message names the field.",
  UNAUTHORIZED: "No credential, or one that is not recognised.",
  INVALID_CREDENTIALS: "The password, or what came from a provider, is refused.",
  SESSION_EXPIRED: "The session has run out.",
  SESSION_REVOKED: "The session was ended early.",
  TOKEN_EXPIRED: "The access token has run out, but its session has not.",
  BINDING_MISMATCH: "The session is bound to another address or device.",
  INVALID_REFRESH_TOKEN: "The refresh token is unknown, reused, or of an ended session.",
  FORBIDDEN: "This caller, or the site that it calls from, may not do this.",
  REAUTHENTICATION_REQUIRED: "This needs a recent sign-in.",
  SESSION_NOT_FOUND: "The user has no such live session.",
  NOT_FOUND: "There is no such thing.",
  EMAIL_TAKEN: "An account has this email.",
  RATE_LIMITED: "Too many calls; this one had no effect.",
  INTERNAL: "A bug in Tenure.",
  UNAVAILABLE: "The database or a provider cannot be reached. Try again.",
};

const BY_GUARD: Record<RouteDescription["guard"]["needs"], ErrorCode[]> = {
  nothing: [],
  "optional-session": [],
  session: ["UNAUTHORIZED", "SESSION_EXPIRED", "SESSION_REVOKED", "TOKEN_EXPIRED", "BINDING_MISMATCH"],
  "api-key": ["UNAUTHORIZED", "FORBIDDEN"],
};

const UNREADABLE_BODY: TenureError[] = [
  new TenureError("BAD_REQUEST", "The body is too large.", { status: 413 }),
  new TenureError("BAD_REQUEST", "The body is not sent as JSON.", { status: 415 }),
];

/** Every error that a route can answer with, by status, in the body of its style. */
export function failuresOf(route: RouteDescription, schemas: Schemas): Record<string, Reply> {
  const errors = errorsOf(route);
  const replies: Record<string, Reply> = {};
  for (const { status } of errors) {
    const schema = schemas.of(route.style.failureShape(status));
    replies[status] = {
      description: errors
        .filter((error) => error.status === status)
        .map((error) => explain(error, route.style))
        .join("\n\n"),
      ...(status === 429 && { headers: { "Retry-After": { schema: { type: "integer", description: "Seconds" } } } }),
      content: { [schema.type === "string" ? "text/plain" : "application/json"]: { schema } },
    };
  }
  return replies;
}

function errorsOf({ method, path, guard, errors = [], skipsDatabase }: RouteDescription): TenureError[] {
  const isWrite = method !== "GET";
  const codes = new Set<ErrorCode>([...BY_GUARD[guard.needs], "INTERNAL"]);
  if (isWrite || path.includes(":")) codes.add("BAD_REQUEST");
  if (path.includes(":user")) codes.add("NOT_FOUND");
  if (isWrite) codes.add("FORBIDDEN");
  if (!skipsDatabase) codes.add("UNAVAILABLE");
  for (const code of errors) codes.add(code);
  return [...Array.from(codes, (code) => new TenureError(code, CAUSES[code])), ...(isWrite ? UNREADABLE_BODY : [])];
}

/** Names the code only where the style's body has it. */
function explain(error: TenureError, style: Style): string {
  const showsCode = JSON.stringify(style.failureBody(error)).includes(`"${error.code}"`);
  return showsCode ? `\`${error.code}\`: ${error.message}` : error.message;
}
