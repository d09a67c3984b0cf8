import { hostnameOf, type Incoming } from "./incoming.ts";

export function nameOf(cookie: string): string {
  return cookie.slice(0, cookie.indexOf("=")).trim();
}

export function pairOf(setCookie: string): string {
  return setCookie.split(";", 1).join("");
}

/** The value of an attribute of a `Set-Cookie` line. It is empty for a flag, such as `Secure`. */
export function attributeOf(setCookie: string, name: string): string | undefined {
  const match = new RegExp(`;\\s*${name}(?:=([^;]*))?(?:;|$)`, "i").exec(setCookie);
  return match ? (match[1] ?? "") : undefined;
}

/** Splits a `Cookie` header into the pairs that these `Set-Cookie` lines replace, and the others. */
export function splitByReplacement(
  header: string | undefined,
  lines: string[],
): { replaced: string[]; kept: string[] } {
  const names = lines.map(nameOf);
  const pairs = header?.split(";").map((pair) => pair.trim()) ?? [];
  return {
    replaced: pairs.filter((pair) => names.includes(nameOf(pair))),
    kept: pairs.filter((pair) => !names.includes(nameOf(pair))),
  };
}

/** Finds the settings of Tenure that would make this cookie unsafe, or make the browser drop it without a word. */
export function faultOf(setCookie: string, incoming: Incoming): string | undefined {
  const host = incoming.host().toLowerCase();
  const isHttps = incoming.isHttps() || incoming.header("origin") === `https://${host}`;
  if (isHttps && attributeOf(setCookie, "Secure") === undefined) {
    return "This request came over https, but the session cookie would not be Secure. Set Tenure's TENURE_PUBLIC_URL to its https URL.";
  }
  const domain = attributeOf(setCookie, "Domain")?.toLowerCase().replace(/^\./, "");
  if (domain && !`.${hostnameOf(host)}`.endsWith(`.${domain}`)) {
    return `The session cookie is for the domain ${domain}, which does not cover this request's host. Check Tenure's TENURE_PUBLIC_URL and TENURE_COOKIE_DOMAIN, and that your proxy passes on the Host header.`;
  }
  return undefined;
}
