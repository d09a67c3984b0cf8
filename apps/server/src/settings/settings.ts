import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isLoopbackHost, type Policy } from "@tenure/core";
import { type DatabaseTarget, splitPostgresUrl } from "@tenure/db";
import { checkDbsc, dbscWarnings } from "./dbsc.ts";
import { SettingError } from "./error.ts";
import { locationWarnings } from "./location.ts";
import { withBothLoopbacks } from "./network.ts";
import { oidcPolicyOf, oidcWarnings } from "./oidc.ts";
import { checkProviderSettings, type ProviderSettings } from "./providers.ts";
import { type SettingValues, settingsSchema } from "./schema.ts";
import { loadSecretFile, secretFileIn } from "./secret-file.ts";
import { isSettingName, withValuesFromFiles } from "./value-files.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Settings {
  port: number;
  host: string;
  /** How long an idle connection stays open, in seconds. */
  keepAlive: number;
  database: DatabaseTarget;
  policy: Policy;
  providers: ProviderSettings;
  /** The path of the location file, if there is one. */
  geoipFile: string | null;
  /** What is allowed but probably a mistake. */
  warnings: string[];
}

/** Throws `SettingError` for a bad setting. On SQLite with no secret set, it creates one once the settings are valid. */
export function loadSettings(environment: Environment): Settings {
  const values = parse(environment);
  const publicUrl = values.TENURE_PUBLIC_URL ?? `http://localhost:${values.PORT}`;
  const { protocol, hostname } = new URL(publicUrl);
  const isHttps = protocol === "https:";
  if (!isHttps && !isLoopbackHost(hostname) && !values.TENURE_ALLOW_HTTP) {
    throw new SettingError(
      "TENURE_PUBLIC_URL",
      "is plain http, which exposes sessions: use https, or set TENURE_ALLOW_HTTP=on",
    );
  }
  checkCookie(values, isHttps);
  checkDbsc(values, isHttps);
  checkProviderSettings(values);
  const oidc = oidcPolicyOf(values);
  const isLocal = isLoopbackHost(values.HOST) && isLoopbackHost(hostname);

  const database = databaseOf(values);
  const policy: Policy = {
    publicUrl,
    secrets: secretsOf(values, database),
    apiKeys: values.TENURE_API_KEYS,
    checkKeys: values.TENURE_CHECK_KEYS,
    allowedOrigins: values.TENURE_ALLOWED_ORIGINS,
    trustedProxies: withBothLoopbacks(values.TENURE_TRUSTED_PROXIES, values.HOST),
    addressHeader: values.TENURE_ADDRESS_HEADER,
    cookieName: values.TENURE_COOKIE_NAME ?? null,
    cookieDomain: values.TENURE_COOKIE_DOMAIN ?? null,
    cookieSameSite: values.TENURE_COOKIE_SAMESITE,
    signInUrl: values.TENURE_SIGN_IN_URL ?? null,
    appName: values.TENURE_APP_NAME,
    shortTtl: values.TENURE_SHORT_TTL,
    sessionTtl: values.TENURE_SESSION_TTL,
    maxLifetime: values.TENURE_MAX_LIFETIME,
    accessTtl: values.TENURE_ACCESS_TTL,
    accessAlgorithm: values.TENURE_ACCESS_ALGORITHM,
    refreshGrace: values.TENURE_REFRESH_GRACE,
    maxSessions: values.TENURE_MAX_SESSIONS,
    ipBinding: values.TENURE_IP_BINDING,
    deviceBinding: values.TENURE_DEVICE_BINDING,
    dbsc: values.TENURE_DBSC,
    dbscTtl: values.TENURE_DBSC_TTL,
    locationHeaders: values.TENURE_LOCATION_HEADERS ?? null,
    freshAge: values.TENURE_FRESH_AGE,
    // With OpenID Connect on, open sign-up would get around its allow-list.
    signUp: values.TENURE_PASSWORD_LOGIN && (values.TENURE_SIGNUP ?? (isLocal && !oidc)),
    passwordLogin: values.TENURE_PASSWORD_LOGIN,
    oidc,
    rateLimits: values.TENURE_RATE_LIMITS,
    retention: values.TENURE_RETENTION,
    webhookAllowPrivate: values.TENURE_WEBHOOK_ALLOW_PRIVATE,
  };
  const warnings = [
    ...misspelt(environment),
    ...warningsOf(policy),
    ...dbscWarnings(policy),
    ...locationWarnings(policy),
    ...oidcWarnings(oidc, policy.signUp),
  ];
  const geoipFile = values.TENURE_GEOIP_FILE ? resolve(values.TENURE_GEOIP_FILE) : null;
  return {
    port: values.PORT,
    host: values.HOST,
    keepAlive: values.TENURE_KEEP_ALIVE,
    database,
    policy,
    providers: values,
    geoipFile,
    warnings,
  };
}

/** For work that needs the database alone. It asks for no secret, and makes no file. */
export function loadDatabaseTarget(environment: Environment): DatabaseTarget {
  return databaseOf(parse(environment));
}

/** Where the secret is kept, for a person to read. */
export function secretSourceOf(environment: Environment): string {
  const values = parse(environment);
  return values.TENURE_SECRET?.length ? "TENURE_SECRET" : secretFileIn(resolve(values.TENURE_DATA_DIR));
}

function parse(environment: Environment): SettingValues {
  const all = withValuesFromFiles(environment);
  const given = Object.keys(settingsSchema.shape).map((name) => [name, all[name]?.trim() || undefined]);
  const result = settingsSchema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new SettingError(String(issue?.path[0]), String(issue?.message));
}

/** Refuses cookie settings that browsers silently reject. Nobody could sign in, and nothing would say why. */
function checkCookie(values: SettingValues, isHttps: boolean): void {
  const { TENURE_COOKIE_NAME: name = "", TENURE_COOKIE_DOMAIN: domain } = values;
  if (/^__(Host|Secure)-/i.test(name) && !isHttps) {
    throw new SettingError("TENURE_COOKIE_NAME", "can start with __Host- or __Secure- only with an https public URL");
  }
  if (/^__Host-/i.test(name) && domain) {
    throw new SettingError("TENURE_COOKIE_NAME", "cannot start with __Host- while TENURE_COOKIE_DOMAIN is set");
  }
}

function databaseOf({ DATABASE_URL: url, TENURE_DATA_DIR: dataDir }: SettingValues): DatabaseTarget {
  if (url === undefined) return { kind: "sqlite", file: resolve(dataDir, "tenure.db") };
  if (url.startsWith("file:")) return { kind: "sqlite", file: resolve(pathOf(url)) };
  // A malformed URL is refused here, along with the other settings.
  splitPostgresUrl(url);
  return { kind: "postgres", url };
}

/** `file:///…` is a real URL, with escapes. Any other `file:` is followed by a plain path, as in Prisma. */
function pathOf(url: string): string {
  try {
    return url.startsWith("file:///") ? fileURLToPath(url) : url.replace(/^file:(\/\/)?/, "").replace(/\?.*/, "");
  } catch {
    throw new SettingError("DATABASE_URL", "is not a valid file URL: write a % in it as %25");
  }
}

function secretsOf(values: SettingValues, database: DatabaseTarget): Policy["secrets"] {
  const [first, ...rest] = values.TENURE_SECRET ?? [];
  if (first !== undefined) return [first, ...rest];
  if (database.kind === "sqlite") return [loadSecretFile(resolve(values.TENURE_DATA_DIR))];
  throw new SettingError("TENURE_SECRET", "is required on Postgres, the same on every node: `tenure secret` makes one");
}

function misspelt(environment: Environment): string[] {
  return Object.keys(environment)
    .filter((name) => name.startsWith("TENURE_") && !isSettingName(name))
    .map((name) => `${name} is not a setting, and is ignored`);
}

function warningsOf({ publicUrl, trustedProxies, cookieDomain }: Policy): string[] {
  const warnings = [];
  if (publicUrl.startsWith("https:") && trustedProxies.length === 0) {
    warnings.push(
      "TENURE_TRUSTED_PROXIES is not set: behind a proxy, every user will seem to have the proxy's address",
    );
  }
  if (cookieDomain && !`.${new URL(publicUrl).hostname}`.endsWith(`.${cookieDomain.replace(/^\./, "")}`)) {
    warnings.push("TENURE_COOKIE_DOMAIN does not cover the public URL's host: browsers will refuse cookies set there");
  }
  return warnings;
}
