import { type AllowRule, isLoopbackHost, type OidcPolicy, parseAllowRule } from "@tenure/core";
import { z } from "zod";
import { SettingError } from "./error.ts";
import * as value from "./values.ts";

/** A slash at the end is kept, because it is part of the name that some providers put in their tokens. */
const issuer = value.setting("an https URL with no query (http is allowed on loopback only)", (text) => {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.username || url.password || url.search || url.hash) return undefined;
  const isSafe = url.protocol === "https:" || (url.protocol === "http:" && isLoopbackHost(url.hostname));
  return isSafe ? url.href : undefined;
});

/** Providers write scopes with spaces between them, so those are taken as well as commas. */
const scopes = value.setting("a list of scopes that includes openid", (text) => {
  const names = text.split(/[\s,]+/).filter(Boolean);
  return names.includes("openid") ? names : undefined;
});

const allowRules: z.ZodType<AllowRule[], string> = value.list(
  "emails, @domain, group:<name> or *, such as ada@example.com,@example.org",
  parseAllowRule,
);

export const oidcSettings = z.object({
  TENURE_OIDC_ISSUER: issuer.optional(),
  TENURE_OIDC_CLIENT_ID: z.string().optional(),
  TENURE_OIDC_CLIENT_SECRET: z.string().optional(),
  TENURE_OIDC_ALLOW: allowRules.optional(),
  TENURE_OIDC_NAME: value.label.optional(),
  TENURE_OIDC_SCOPES: scopes.prefault("openid,email,profile"),
  TENURE_OIDC_MAX_LIFETIME: value.duration.prefault("24h"),
});

/** Gives `null` when OpenID Connect is off, and refuses a provider that is half set up. */
export function oidcPolicyOf(settings: z.output<typeof oidcSettings>): OidcPolicy | null {
  const {
    TENURE_OIDC_ISSUER: issuer,
    TENURE_OIDC_CLIENT_ID: clientId,
    TENURE_OIDC_CLIENT_SECRET: clientSecret,
    TENURE_OIDC_ALLOW: allow,
    TENURE_OIDC_NAME: name,
  } = settings;
  if (!issuer && !clientId && !clientSecret && !allow && !name) return null;

  const isRequired = "is required for OpenID Connect, because another TENURE_OIDC_ setting is set";
  if (!issuer) throw new SettingError("TENURE_OIDC_ISSUER", isRequired);
  if (!clientId) throw new SettingError("TENURE_OIDC_CLIENT_ID", isRequired);
  if (!clientSecret) throw new SettingError("TENURE_OIDC_CLIENT_SECRET", isRequired);
  if (!allow?.length) {
    throw new SettingError("TENURE_OIDC_ALLOW", "is required: list who may sign in, such as @example.com");
  }
  if (issuer.includes("/.well-known/")) {
    throw new SettingError("TENURE_OIDC_ISSUER", "must be the issuer itself: leave out /.well-known/ and what follows");
  }
  return {
    issuer,
    clientId,
    clientSecret,
    allow,
    name: name ?? new URL(issuer).hostname,
    scopes: settings.TENURE_OIDC_SCOPES,
    maxLifetime: settings.TENURE_OIDC_MAX_LIFETIME,
  };
}

export function oidcWarnings(oidc: OidcPolicy | null, isSignUpOpen: boolean): string[] {
  const warnings = [];
  if (oidc?.allow.some(({ kind }) => kind === "anyone")) {
    warnings.push("TENURE_OIDC_ALLOW has *: everyone who has an account at the provider can sign in");
  }
  if (oidc && isSignUpOpen) {
    warnings.push("TENURE_SIGNUP is on: anyone can make a password account, and so get around TENURE_OIDC_ALLOW");
  }
  return warnings;
}
