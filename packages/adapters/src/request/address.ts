const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
/** Node puts the prefix before IPv4 addresses on a dual-stack socket, and some proxies add the port. */
const IPV4 = new RegExp(`^(?:::ffff:)?(${OCTET}(?:\\.${OCTET}){3})(?::\\d+)?$`);
const IPV6 = /^\[?([\da-f:.]+)(?:%[\w.-]+)?(?:\](?::\d+)?)?$/i;

/** Gives `undefined` for anything that is no IP address, such as the word `unknown` from a proxy. */
export function readAddress(text: string | null | undefined): string | undefined {
  if (!text) return undefined;
  const trimmed = text.trim();
  const ipv4 = IPV4.exec(trimmed)?.[1];
  if (ipv4) return ipv4;
  const ipv6 = IPV6.exec(trimmed)?.[1];
  return ipv6 && URL.canParse(`http://[${ipv6}]`) ? ipv6 : undefined;
}
