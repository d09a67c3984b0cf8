import { type Clock, type LoginProvider, Origins, type Policy } from "@tenure/core";
import { nextAuthSecretsOf, type ProviderSettings } from "../settings/providers.ts";
import { authKit } from "./authkit.ts";
import { betterAuth } from "./better-auth.ts";
import { clerk } from "./clerk.ts";
import { nextAuthDatabase, nextAuthJwt } from "./nextauth.ts";

/** The providers that the settings turn on. */
export function createProviders(settings: ProviderSettings, policy: Policy, clock: Clock): LoginProvider[] {
  const {
    TENURE_BETTER_AUTH_URL: betterAuthUrl,
    TENURE_NEXTAUTH_SECRET: nextAuthSecret,
    TENURE_NEXTAUTH_URL: nextAuthUrl,
    TENURE_CLERK_ISSUER: issuer,
    TENURE_AUTHKIT_CLIENT_ID: clientId,
  } = settings;

  const nextAuth = { userClaim: settings.TENURE_NEXTAUTH_USER_CLAIM, cookieName: settings.TENURE_NEXTAUTH_COOKIE };

  const providers: LoginProvider[] = [];
  if (betterAuthUrl) providers.push(betterAuth({ url: betterAuthUrl, cookieName: settings.TENURE_BETTER_AUTH_COOKIE }));
  if (nextAuthSecret) providers.push(nextAuthJwt({ ...nextAuth, secrets: nextAuthSecretsOf(nextAuthSecret), clock }));
  if (nextAuthUrl) providers.push(nextAuthDatabase({ ...nextAuth, url: nextAuthUrl }));
  if (issuer) {
    const webhookSecret = settings.TENURE_CLERK_WEBHOOK_SECRET;
    providers.push(clerk({ issuer, webhookSecret, origins: new Origins(policy), clock }));
  }
  if (clientId) {
    const { TENURE_AUTHKIT_COOKIE_PASSWORD: cookiePassword, TENURE_AUTHKIT_WEBHOOK_SECRET: webhookSecret } = settings;
    const { TENURE_AUTHKIT_API_URL: apiUrl, TENURE_AUTHKIT_COOKIE: cookieName } = settings;
    providers.push(authKit({ clientId, apiUrl, cookieName, cookiePassword, webhookSecret, clock }));
  }
  return providers;
}
