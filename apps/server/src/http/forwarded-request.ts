import { headerOf, isWrite, type Tenure } from "@tenure/core";
import type { FastifyRequest } from "fastify";

/** The visitor's request, about which a proxy is asking. */
export interface ForwardedRequest {
  method: string;
  host: string | undefined;
  headers: FastifyRequest["headers"];
  /** Its whole address, if that is on Tenure's own origin or an allowed one. */
  trustedUrl(): string | undefined;
}

/**
 * Traefik, Caddy and nginx describe the request in `X-Forwarded-*` headers. Envoy repeats its method and `Host`, and
 * puts its path below `ownPath`.
 */
export function forwardedRequest(
  { policy, origins }: Tenure,
  request: FastifyRequest,
  ownPath: string,
): ForwardedRequest {
  const { headers, url } = request;
  // Each proxy of a chain may add a value, and the first is the visitor's.
  const forwarded = (name: string): string | undefined =>
    headerOf(headers, `x-forwarded-${name}`)?.split(",", 1)[0]?.trim() || undefined;
  const host = forwarded("host") ?? headers.host;

  return {
    // A write that Envoy repeats stays a write, whatever header the visitor added.
    method: isWrite(request.method) ? request.method : (forwarded("method")?.toUpperCase() ?? request.method),
    host,
    headers,
    trustedUrl() {
      const protocol = forwarded("proto") ?? policy.publicUrl.split(":", 1)[0];
      const path = headerOf(headers, "x-forwarded-uri") ?? url.slice(url.indexOf(ownPath) + ownPath.length);
      const address = `${protocol}://${host}${path.startsWith("/") ? "" : "/"}${path}`;
      if (!/^https?:/i.test(address) || !URL.canParse(address)) return undefined;
      const { origin, pathname, search } = new URL(address);
      return origins.has(origin) ? origin + pathname + search : undefined;
    },
  };
}
