import { type ErrorCode, TenureError } from "@tenure/core";
import { z } from "zod";
import type { ZodOpenApiResponsesObject } from "zod-openapi";
import type { RouteDescription } from "../rest/route.ts";

const BY_GUARD: Partial<Record<RouteDescription["guard"]["needs"], ErrorCode[]>> = {
  session: ["UNAUTHORIZED", "SESSION_EXPIRED", "SESSION_REVOKED", "TOKEN_EXPIRED", "BINDING_MISMATCH"],
  "api-key": ["UNAUTHORIZED", "FORBIDDEN"],
};

const UNREADABLE_BODY = [
  new TenureError("BAD_REQUEST", "The body is too large", { status: 413 }),
  new TenureError("BAD_REQUEST", "The body is not sent as JSON", { status: 415 }),
];

/** Every answer that a route can give, by status. An error has the body of the route's style. */
export function responsesOf(route: RouteDescription): ZodOpenApiResponsesObject {
  const { style, reply, redirects, mediaType = "application/json", replyHeaders = [], setsCookies } = route;
  const headers = headersOf(setsCookies ? [...replyHeaders, "Set-Cookie"] : replyHeaders);
  const responses: ZodOpenApiResponsesObject = {
    200: { description: "Success", ...headers, content: { [mediaType.replace(/;.*/, "")]: { schema: reply } } },
    ...(redirects && { [redirects]: { description: "Sends a browser to another page", ...headersOf(["Location"]) } }),
  };
  // The code is named only where the style's body shows it.
  const explain = (error: TenureError): string =>
    JSON.stringify(style.failureBody(error)).includes(`"${error.code}"`)
      ? `\`${error.code}\`: ${error.message}`
      : error.message;
  const errors = errorsOf(route);
  for (const { status } of errors) {
    const schema = style.failureShape(status);
    const description = errors.flatMap((error) => (error.status === status ? explain(error) : [])).join("\n\n");
    const content = { [schema instanceof z.ZodString ? "text/plain" : "application/json"]: { schema } };
    const retry = status === 429 && { headers: z.object({ "Retry-After": z.int().describe("Seconds").optional() }) };
    Object.assign(responses, { [status]: { description, content, ...retry } });
  }
  return responses;
}

function headersOf(names: readonly string[]): { headers?: z.ZodObject } {
  if (names.length === 0) return {};
  return { headers: z.object(Object.fromEntries(names.map((name) => [name, z.string().optional()]))) };
}

function errorsOf({ method, path, guard, errors = [], skipsDatabase }: RouteDescription): TenureError[] {
  const isWrite = method !== "GET";
  const codes = new Set<ErrorCode>([...(BY_GUARD[guard.needs] ?? []), ...errors, "INTERNAL"]);
  if (isWrite || path.includes(":")) codes.add("BAD_REQUEST");
  if (isWrite) codes.add("FORBIDDEN");
  if (!skipsDatabase) codes.add("UNAVAILABLE");
  return [...Array.from(codes, (code) => new TenureError(code)), ...(isWrite ? UNREADABLE_BODY : [])];
}
