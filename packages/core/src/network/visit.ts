import type { Location } from "../model.ts";
import type { Policy } from "../policy.ts";
import { type AddressRange, clientAddress, isTrustedProxy } from "./address.ts";
import { asForwardedFor } from "./address-header.ts";
import type { ClientHints } from "./device.ts";
import { locationInHeaders } from "./location.ts";

/** What the rules need to know of a request. */
export interface Visit {
  readonly bearer?: string | undefined;
  /** The whole `Cookie` header. */
  readonly cookie?: string | undefined;
  readonly ipAddress: string | null;
  readonly userAgent: string | null;
  readonly hints?: ClientHints;
  readonly location?: Location | null | undefined;
  /** The browser says that it could not get a new proof cookie for its device-bound session. */
  readonly proofSkipped?: boolean | undefined;
}

export type RequestHeaders = Readonly<Record<string, string | string[] | undefined>>;

const MAX_USER_AGENT = 512;

export function cutUserAgent(userAgent: string | null | undefined): string | null {
  // The cut may fall inside a surrogate pair.
  return userAgent ? userAgent.slice(0, MAX_USER_AGENT).toWellFormed() : null;
}

export function headerOf(headers: RequestHeaders, name: string): string | undefined {
  const value = headers[name];
  return Array.isArray(value) ? value.join(", ") : value;
}

/** Works out each part when asked, because most checks need only the credential. */
export class HttpVisit implements Visit {
  readonly bearer: string | undefined;
  readonly cookie: string | undefined;

  constructor(
    private readonly headers: RequestHeaders,
    private readonly peer: string | undefined,
    private readonly trustedProxies: readonly AddressRange[],
    private readonly policy: Pick<Policy, "addressHeader" | "locationHeaders">,
  ) {
    const authorization = headerOf(headers, "authorization");
    this.bearer = authorization && /^bearer(?:\s|$)/i.test(authorization) ? authorization.slice(6).trim() : undefined;
    this.cookie = headerOf(headers, "cookie");
  }

  get ipAddress(): string | null {
    const { addressHeader } = this.policy;
    const hops = asForwardedFor(addressHeader, headerOf(this.headers, addressHeader));
    return clientAddress(this.peer, hops, this.trustedProxies);
  }

  get userAgent(): string | null {
    return cutUserAgent(headerOf(this.headers, "user-agent"));
  }

  get location(): Location | null {
    const source = this.policy.locationHeaders;
    if (!source || !isTrustedProxy(this.peer, this.trustedProxies)) return null;
    return locationInHeaders(source, (name) => headerOf(this.headers, name));
  }

  get proofSkipped(): boolean {
    return this.headers["secure-session-skipped"] !== undefined;
  }

  get hints(): ClientHints {
    return {
      brands: headerOf(this.headers, "sec-ch-ua"),
      mobile: headerOf(this.headers, "sec-ch-ua-mobile"),
      platform: headerOf(this.headers, "sec-ch-ua-platform"),
    };
  }
}
