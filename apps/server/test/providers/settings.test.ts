import { expect, test } from "vitest";
import { loadSettings } from "../../src/settings/settings.ts";
import { SECRET } from "../support/index.ts";

const URL = "https://app.example";

test.each([
  ["TENURE_BETTER_AUTH_URL", { TENURE_BETTER_AUTH_URL: "app.example/api/auth" }],
  ["TENURE_NEXTAUTH_SECRET", { TENURE_NEXTAUTH_SECRET: "hidden", TENURE_NEXTAUTH_URL: URL }],
  ["TENURE_NEXTAUTH_USER_CLAIM", { TENURE_NEXTAUTH_USER_CLAIM: "email" }],
  ["TENURE_CLERK_ISSUER", { TENURE_CLERK_WEBHOOK_SECRET: "whsec_hiddenAA" }],
  ["TENURE_CLERK_WEBHOOK_SECRET", { TENURE_CLERK_ISSUER: URL, TENURE_CLERK_WEBHOOK_SECRET: "sk_test_hidden" }],
  ["TENURE_CLERK_WEBHOOK_SECRET", { TENURE_CLERK_ISSUER: URL, TENURE_CLERK_WEBHOOK_SECRET: "whsec_" }],
  ["TENURE_AUTHKIT_CLIENT_ID", { TENURE_AUTHKIT_CLIENT_ID: "../hidden" }],
  ["TENURE_AUTHKIT_CLIENT_ID", { TENURE_AUTHKIT_API_URL: URL }],
  ["TENURE_AUTHKIT_CLIENT_ID", { TENURE_AUTHKIT_WEBHOOK_SECRET: "hidden" }],
  ["TENURE_AUTHKIT_CLIENT_ID", { TENURE_AUTHKIT_COOKIE_PASSWORD: "hidden".repeat(6) }],
  [
    "TENURE_AUTHKIT_COOKIE_PASSWORD",
    { TENURE_AUTHKIT_CLIENT_ID: "client_1", TENURE_AUTHKIT_COOKIE_PASSWORD: "hidden" },
  ],
])("the start is refused, naming %s, for %o", (name, settings) => {
  expect(() => loadSettings({ TENURE_SECRET: SECRET, ...settings })).toThrow(new RegExp(`^${name} (?!.*hidden)`));
});
