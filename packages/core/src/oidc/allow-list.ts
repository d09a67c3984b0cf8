import { TenureError } from "../errors.ts";
import { normalizeEmail } from "../text.ts";
import { isGoogle, type OidcIdentity } from "./identity.ts";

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

/** Throws `FORBIDDEN`, with a message for the person who is refused. */
export function requireAllowed(rules: readonly AllowRule[], identity: OidcIdentity): void {
  if (rules.some((rule) => matches(rule, identity))) return;
  throw new TenureError(
    "FORBIDDEN",
    `${reasonForRefusing(rules, identity)} Ask an administrator, or use another account.`,
  );
}

function matches(rule: AllowRule, { issuer, email, hostedDomain = "", groups }: OidcIdentity): boolean {
  switch (rule.kind) {
    case "anyone":
      return true;
    case "group":
      return groups !== "too-many" && groups.includes(rule.value);
    case "email":
      return email !== null && normalizeEmail(email) === rule.value;
    case "domain":
      // Anyone who once had a work address can make a personal Google account with it, and keep that after leaving.
      if (isGoogle(issuer) && domainOf(`anyone@${hostedDomain}`) !== rule.value) return false;
      return email !== null && domainOf(email) === rule.value;
  }
}

function reasonForRefusing(rules: readonly AllowRule[], { email, groups }: OidcIdentity): string {
  if (groups === "too-many" && rules.some(({ kind }) => kind === "group")) {
    return "Your account is in so many groups that the provider did not list them, so your access cannot be checked.";
  }
  if (email === null && rules.some(({ kind }) => kind !== "group")) {
    return "Your account is not allowed to sign in here, because the provider has not verified its email address.";
  }
  return `${email ?? "Your account"} is not allowed to sign in here.`;
}

function domainOf(email: string): string {
  const normalized = normalizeEmail(email);
  return normalized.slice(normalized.lastIndexOf("@") + 1);
}
