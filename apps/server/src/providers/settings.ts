import { z } from "zod";
import { httpUrl } from "../settings/values.ts";

export const providerSettings = z.object({
  TENURE_BETTER_AUTH_URL: httpUrl.optional(),
  TENURE_NEXTAUTH_SECRET: z.string().optional(),
  TENURE_NEXTAUTH_URL: httpUrl.optional(),
  TENURE_NEXTAUTH_USER_CLAIM: z.string().prefault("sub"),
  TENURE_CLERK_ISSUER: httpUrl.optional(),
  TENURE_CLERK_WEBHOOK_SECRET: z.string().optional(),
  TENURE_AUTHKIT_CLIENT_ID: z.string().optional(),
  TENURE_AUTHKIT_API_URL: httpUrl.optional(),
  TENURE_AUTHKIT_COOKIE_PASSWORD: z.string().optional(),
  TENURE_AUTHKIT_WEBHOOK_SECRET: z.string().optional(),
});

export type ProviderSettings = z.output<typeof providerSettings>;
