import { type Incoming, isOnOwnHost } from "@tenure/core/application";
import { SessionError } from "../errors.ts";

export function isRead({ method }: Incoming): boolean {
  return method === "GET" || method === "HEAD" || method === "OPTIONS";
}

export function isWebSocket(incoming: Incoming): boolean {
  return incoming.header("sec-websocket-key") !== undefined || /websocket/i.test(incoming.header("upgrade") ?? "");
}

/** A sibling subdomain does not count as the application's own, although the browser sends it the cookie. */
export function isFromOwnOrigin(incoming: Incoming, allowedOrigins: readonly string[]): boolean {
  const site = incoming.header("sec-fetch-site");
  const origin = incoming.header("origin");
  if (site === "same-origin" || (origin !== undefined && allowedOrigins.includes(origin))) return true;
  return site === undefined && (origin === undefined || isOnOwnHost(origin, incoming));
}

export function crossSiteRefusal(): SessionError {
  return new SessionError("FORBIDDEN", 403, "Cross-site request refused: its origin is not in allowedOrigins");
}
