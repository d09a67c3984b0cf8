import { isIP } from "node:net";
import ipaddr from "ipaddr.js";

type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type AddressRange = [Address, number];

/** Takes an address as proxies write it: perhaps with a port, brackets or a zone, or as IPv4 mapped into IPv6. */
function parse(text: string): Address | undefined {
  const trimmed = text.trim();
  const host = /^\[(.+)\](?::\d{1,5})?$/.exec(trimmed)?.[1] ?? /^([\d.]+):\d{1,5}$/.exec(trimmed)?.[1] ?? trimmed;
  const bare = host.replace(/%[\w.-]+$/, "");
  // ipaddr.js alone would also take `1`, `0x7f.1` and other legacy spellings.
  return isIP(bare) && ipaddr.isValid(bare) ? ipaddr.process(bare) : undefined;
}

export function normalizeAddress(text: string): string | undefined {
  return parse(text)?.toString();
}

/** An address or a CIDR. */
export function parseRange(text: string): AddressRange | undefined {
  const [, host = "", bits] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const address = isIP(host) ? parse(host) : undefined;
  if (!address) return undefined;
  const width = address.kind() === "ipv4" ? 32 : 128;
  const mappedBits = isIP(host) === 6 ? 128 - width : 0;
  const prefix = bits === undefined ? width : Number(bits) - mappedBits;
  return prefix >= 0 && prefix <= width ? [address, prefix] : undefined;
}

/** Gives the last hop that is not a trusted proxy. The client could have forged anything before it in the header. */
export function clientAddress(
  peer: string | undefined,
  forwardedFor: string | undefined,
  trusted: readonly AddressRange[],
): string | null {
  let address = parse(peer ?? "");
  const hops = forwardedFor?.split(",") ?? [];
  while (address && isWithin(address, trusted)) {
    const previous = parse(hops.pop() ?? "");
    if (!previous) break;
    address = previous;
  }
  return address?.toString() ?? null;
}

export function isTrustedProxy(peer: string | undefined, trusted: readonly AddressRange[]): boolean {
  const address = parse(peer ?? "");
  return address !== undefined && isWithin(address, trusted);
}

function isWithin(address: Address, ranges: readonly AddressRange[]): boolean {
  return ranges.some((range) => range[0].kind() === address.kind() && address.match(range));
}

/** The /24 or /64 of a normalized address. */
export function subnetOf(address: string): string {
  const parsed = ipaddr.parse(address);
  const bytes = parsed.toByteArray().slice(0, parsed.kind() === "ipv4" ? 3 : 8);
  return Buffer.from(bytes).toString("hex");
}

/** The key that a per-address limit counts under. For IPv6 it is the /64, because one subscriber has all of it. */
export function addressKey(address: string | null): string {
  if (address === null) return "unknown";
  return address.includes(":") ? subnetOf(address) : address;
}

const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

/** False for loopback, private, link-local and every other special range, and for what is no address. */
export function isPublicAddress(text: string): boolean {
  const address = parse(text);
  return address?.range() === "unicast" && (address.kind() === "ipv4" || address.match(GLOBAL_IPV6));
}

export function isLoopbackHost(host: string): boolean {
  return host === "localhost" || host.endsWith(".localhost") || parse(host)?.range() === "loopback";
}
