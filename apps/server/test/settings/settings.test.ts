import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { scratchFolder } from "@tenure/testing";
import { expect, test } from "vitest";
import { loadSettings } from "../../src/settings/settings.ts";
import { SECRET } from "../support/index.ts";

const load = (settings: Record<string, string> = {}) => loadSettings({ TENURE_SECRET: SECRET, ...settings });

test("an empty value is an unset one", () => {
  expect(load({ PORT: "", TENURE_SIGNUP: " ", DATABASE_URL: "", TENURE_API_KEYS: "" })).toEqual(load());
  expect(load()).toMatchObject({
    port: 3000,
    database: { kind: "sqlite", file: resolve("data/tenure.db") },
    policy: { publicUrl: "http://localhost:3000", shortTtl: 300, signUp: true },
    warnings: [],
  });
});

test.each([
  [
    { TENURE_SHORT_TTL: "90", TENURE_SESSION_TTL: "12H" },
    { shortTtl: 90, sessionTtl: 43_200 },
  ],
  [
    { TENURE_DEVICE_BINDING: "True", TENURE_SIGNUP: "0" },
    { deviceBinding: true, signUp: false },
  ],
  [
    { TENURE_FRESH_AGE: "10m", TENURE_IP_BINDING: "subnet" },
    { freshAge: 600, ipBinding: "subnet" },
  ],
  [{ TENURE_TRUSTED_PROXIES: "10.0.0.0/8, ::1," }, { trustedProxies: ["10.0.0.0/8", "::1"] }],
  [{ TENURE_ALLOWED_ORIGINS: "https://App.example.com:443/" }, { allowedOrigins: ["https://app.example.com"] }],
  [{ TENURE_PUBLIC_URL: "https://example.com/auth/" }, { publicUrl: "https://example.com/auth", signUp: false }],
  [{ TENURE_PUBLIC_URL: "http://example.com", TENURE_ALLOW_HTTP: "on" }, { publicUrl: "http://example.com" }],
  [{ HOST: "0.0.0.0" }, { signUp: false }],
  [{ TENURE_RATE_LIMITS: "off" }, { rateLimits: null }],
  [{ TENURE_RATE_LIMITS: "list=120, refresh=20" }, { rateLimits: { list: 120, refresh: 20, renew: 60 } }],
])("%j is understood", (settings, policy) => {
  expect(load(settings).policy).toMatchObject(policy);
});

test.each([
  ["file:./dev.db?connection_limit=1", resolve("dev.db")],
  ["file://./dev.db", resolve("dev.db")],
  ["file:/var/my data/100%.db", "/var/my data/100%.db"],
  ["file:///var/my%20data/tenure.db", "/var/my data/tenure.db"],
])("DATABASE_URL %s is the file %s", (DATABASE_URL, file) => {
  expect(load({ DATABASE_URL }).database).toEqual({ kind: "sqlite", file });
});

test.each([
  ["PORT", "65536"],
  ["DATABASE_URL", "mysql://root:hunter2@localhost/tenure"],
  ["DATABASE_URL", "postgres://tenure:hunter2#@localhost/tenure"],
  ["DATABASE_URL", "file::memory:"],
  ["DATABASE_URL", "file:///100%.db"],
  ["TENURE_SECRET", `${SECRET},hunter2`],
  ["TENURE_API_KEYS", "hunter2"],
  ["TENURE_PUBLIC_URL", "auth.example.org"],
  ["TENURE_PUBLIC_URL", "http://auth.example.org"],
  ["TENURE_ALLOWED_ORIGINS", "https://*.example.com"],
  ["TENURE_ALLOWED_ORIGINS", "null"],
  ["TENURE_ALLOWED_ORIGINS", "file://localhost"],
  ["TENURE_ALLOWED_ORIGINS", "localhost:5173"],
  ["TENURE_ALLOWED_ORIGINS", "chrome-extension://*"],
  ["TENURE_ALLOWED_ORIGINS", "tauri://localhost/index.html"],
  ["TENURE_TRUSTED_PROXIES", "10.0.0.0/33"],
  ["TENURE_COOKIE_NAME", "__Host-session"],
  ["TENURE_SHORT_TTL", "0ms"],
  ["TENURE_SESSION_TTL", "1.5h"],
  ["TENURE_SIGNUP", "closed"],
  ["TENURE_RATE_LIMITS", "lists=1"],
])("%s=%s is refused by name, and its value is not repeated", (name, value) => {
  expect(() => load({ [name]: value })).toThrow(new RegExp(`^${name} [^\\n]+$`));
  expect(() => load({ [name]: value })).not.toThrow(/hunter2/);
});

test("Postgres needs a secret to be set", () => {
  expect(() => loadSettings({ DATABASE_URL: "postgres://localhost/tenure" })).toThrow(/^TENURE_SECRET is required/);
});

test("the generated secret is made once, and a damaged one is never replaced", () => {
  const environment = { TENURE_DATA_DIR: scratchFolder() };
  const file = join(environment.TENURE_DATA_DIR, "secret");
  const { secrets } = loadSettings(environment).policy;
  expect(secrets).toEqual([readFileSync(file, "utf8").trim()]);
  expect(loadSettings(environment).policy.secrets).toEqual(secrets);

  writeFileSync(file, "");
  expect(() => loadSettings(environment)).toThrow(/secret is damaged/);
});

test.each([
  [{ TENURE_SIGN_UP: "off" }, /^TENURE_SIGN_UP is not a setting/],
  [{ TENURE_PUBLIC_URL: "https://example.com" }, /^TENURE_TRUSTED_PROXIES is not set/],
  [{ TENURE_COOKIE_DOMAIN: "example.com" }, /^TENURE_COOKIE_DOMAIN does not cover/],
])("%j gets a warning", (settings, warning) => {
  expect(load(settings).warnings).toEqual([expect.stringMatching(warning)]);
});
