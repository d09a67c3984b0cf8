import { z } from "zod";
import { SettingError } from "./error.ts";
import { httpUrl, setting } from "./values.ts";

const matching = (expected: string, pattern: RegExp): z.ZodType<string, string> =>
  setting(expected, (text) => (pattern.test(text) ? text : undefined));

const cookieName = matching("a cookie's name", /^[\w!#$%&'*+.^`|~-]{1,128}$/);

export const providerSettings = z.object({
  TENURE_BETTER_AUTH_URL: httpUrl.optional(),
  TENURE_BETTER_AUTH_COOKIE: cookieName.prefault("better-auth.session_token"),
  TENURE_NEXTAUTH_SECRET: z.string().optional(),
  TENURE_NEXTAUTH_URL: httpUrl.optional(),
  TENURE_NEXTAUTH_COOKIE: cookieName.optional(),
  TENURE_NEXTAUTH_USER_CLAIM: matching("the name of a claim, such as email", /^\S+$/).prefault("sub"),
  TENURE_CLERK_ISSUER: httpUrl.optional(),
  TENURE_CLERK_WEBHOOK_SECRET: matching(
    "the endpoint's signing secret, which starts whsec_",
    /^whsec_(?=.)([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/,
  ).optional(),
  TENURE_AUTHKIT_CLIENT_ID: matching("a client ID, such as client_01ABC", /^[\w-]+$/).optional(),
  TENURE_AUTHKIT_API_URL: httpUrl.optional(),
  TENURE_AUTHKIT_COOKIE: cookieName.prefault("wos-session"),
  TENURE_AUTHKIT_COOKIE_PASSWORD: matching("32 or more characters", /^.{32,}$/).optional(),
  TENURE_AUTHKIT_WEBHOOK_SECRET: z.string().optional(),
});

export type ProviderSettings = z.output<typeof providerSettings>;

/** A shorter piece of a secret could be guessed, and whoever guessed it could forge sessions. */
const MIN_LISTED_SECRET = 16;

/** The value may be a list, or one secret that happens to contain a comma, so both readings count. */
export function nextAuthSecretsOf(setting: string): string[] {
  const listed = setting.split(/\s*,\s*/).filter(Boolean);
  return listed.every(({ length }) => length >= MIN_LISTED_SECRET) ? [...new Set([...listed, setting])] : [setting];
}

/** Each setting that does nothing alone, and the one that turns its provider on. */
const NEEDS = [
  ["TENURE_CLERK_WEBHOOK_SECRET", "TENURE_CLERK_ISSUER"],
  ["TENURE_AUTHKIT_API_URL", "TENURE_AUTHKIT_CLIENT_ID"],
  ["TENURE_AUTHKIT_COOKIE_PASSWORD", "TENURE_AUTHKIT_CLIENT_ID"],
  ["TENURE_AUTHKIT_WEBHOOK_SECRET", "TENURE_AUTHKIT_CLIENT_ID"],
] as const;

/** Refuses a provider that is half set up, or set up in two ways. */
export function checkProviderSettings(settings: ProviderSettings): void {
  for (const [extra, main] of NEEDS) {
    if (settings[extra] && !settings[main]) throw new SettingError(main, `is required, because ${extra} is set`);
  }
  const { TENURE_NEXTAUTH_SECRET: secret, TENURE_NEXTAUTH_URL: url, TENURE_NEXTAUTH_USER_CLAIM: claim } = settings;
  if (secret && url) {
    throw new SettingError(
      "TENURE_NEXTAUTH_SECRET",
      "is for JWT sessions and TENURE_NEXTAUTH_URL for database sessions: set only one",
    );
  }
  if (claim !== "sub" && !secret && !url) {
    throw new SettingError("TENURE_NEXTAUTH_USER_CLAIM", "needs TENURE_NEXTAUTH_SECRET or TENURE_NEXTAUTH_URL");
  }
}
