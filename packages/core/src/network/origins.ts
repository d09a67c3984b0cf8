import { TenureError } from "../errors.ts";
import type { Policy } from "../policy.ts";
import { isLoopbackHost } from "./address.ts";
import { headerOf, type RequestHeaders } from "./visit.ts";

/** Which sites may write, and read replies with credentials. */
export class Origins {
  private readonly trusted: Set<string>;

  constructor(policy: Pick<Policy, "publicUrl" | "allowedOrigins">) {
    const own = new URL(policy.publicUrl);
    const aliases = isLoopbackHost(own.hostname) ? ["localhost", "127.0.0.1", "[::1]"] : [];
    const port = own.port && `:${own.port}`;
    this.trusted = new Set([
      own.origin,
      ...aliases.map((host) => `${own.protocol}//${host}${port}`),
      ...policy.allowedOrigins,
    ]);
  }

  list(): string[] {
    return [...this.trusted];
  }

  /** A browser writes an https origin in lower case, but it may keep the capitals in an app's or an extension's. */
  has(origin: string): boolean {
    return this.trusted.has(origin.toLowerCase());
  }

  /** The rule for Tenure's own routes. */
  mayWrite(origin: string | undefined, fetchSite: string | undefined): boolean {
    // With neither header the caller is no browser, so it holds no cookie that it was tricked into sending.
    if (origin === undefined) return fetchSite !== "cross-site";
    // A page with `Referrer-Policy: no-referrer` hides its origin, but the browser still says that it is ours.
    if (origin === "null") return fetchSite === "same-origin";
    return this.has(origin);
  }
}

export function isWrite(method: string): boolean {
  return method !== "GET" && method !== "HEAD" && method !== "OPTIONS";
}

/** A request to an application that Tenure protects. `host` is the host that the visitor asked for. */
export interface ApplicationRequest {
  method: string;
  host: string | undefined;
  headers: RequestHeaders;
}

/**
 * The rule for an application's routes: whether another origin is writing or opening a WebSocket. Refuse such a
 * request if a cookie authenticated it. A sibling subdomain counts as another origin, though SameSite lets it through.
 */
export function isCrossOriginAction(
  { method, host, headers }: ApplicationRequest,
  allowedOrigins: Pick<ReadonlySet<string>, "has">,
): boolean {
  // Traefik removes `Upgrade` before it asks about a handshake, and leaves the key.
  const isHandshake =
    headers["sec-websocket-key"] !== undefined || /websocket/i.test(headerOf(headers, "upgrade") ?? "");
  if (!isWrite(method) && !isHandshake) return false;

  const origin = headerOf(headers, "origin");
  const fetchSite = headerOf(headers, "sec-fetch-site");
  if (origin !== undefined && allowedOrigins.has(origin)) return false;
  if (fetchSite !== undefined) return fetchSite !== "same-origin";
  return origin !== undefined && !namesHost(origin, host);
}

/** Both go through the URL parser, so that letter case and a default port make no difference. */
function namesHost(origin: string, host: string | undefined): boolean {
  if (!host || !URL.canParse(origin)) return false;
  const url = new URL(origin);
  const asked = `${url.protocol}//${host}`;
  return URL.canParse(asked) && new URL(asked).host === url.host;
}

const MAX_SHOWN_ORIGIN = 200;

/** The usual cause is a setting, so the message says which origin came and where to allow it. */
export function crossSiteRefusal(origin: string | undefined): TenureError {
  const source =
    origin === undefined || origin === "null"
      ? `a page that hides its origin (Origin: ${origin ?? "not sent"})`
      : `the origin ${JSON.stringify(origin.slice(0, MAX_SHOWN_ORIGIN))}`;
  return new TenureError(
    "FORBIDDEN",
    `Cross-site request refused: it came from ${source}. ` +
      "Use the origin of TENURE_PUBLIC_URL, or one that is listed in TENURE_ALLOWED_ORIGINS.",
  );
}
