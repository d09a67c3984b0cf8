import { normalizeEmail } from "../text.ts";

/** One entry of `TENURE_OIDC_ALLOW`. An email or a domain is kept in the spelling of `normalizeEmail`. */
export type AllowRule = { kind: "anyone" } | { kind: "email" | "domain" | "group"; value: string };

/** Refuses wildcards such as `*@example.com`, which would otherwise match nobody without a word. */
export function parseAllowRule(text: string): AllowRule | undefined {
  if (text === "*") return { kind: "anyone" };
  if (/^group:/i.test(text)) {
    const value = text.slice("group:".length).trim();
    return value ? { kind: "group", value } : undefined;
  }
  if (!/^[^\s@*:]*@[^\s@*.]+(\.[^\s@*.]+)+$/.test(text)) return undefined;
  return text.startsWith("@")
    ? { kind: "domain", value: domainOf(`anyone${text}`) }
    : { kind: "email", value: normalizeEmail(text) };
}

function domainOf(email: string): string {
  const normalized = normalizeEmail(email);
  return normalized.slice(normalized.lastIndexOf("@") + 1);
}
