// These describe replies in the OpenAPI document. Each is typed by core's own shape, so the two cannot drift.
import {
  type Account,
  type Current,
  DEVICE_TYPES,
  PROVIDERS,
  type Session,
  type SessionList,
  type SignedIn,
  type Tokens,
  type User,
} from "@tenure/core";
import { z } from "zod";

const time = z.iso.datetime();

export const session = z
  .object({
    id: z.string(),
    userId: z.string(),
    createdAt: time,
    expiresAt: time,
    lastActiveAt: time,
    ttl: z.int().describe("The window, in seconds"),
    maxExpiresAt: time.describe("The absolute end"),
    ipAddress: z.string().nullable(),
    userAgent: z.string().nullable(),
    device: z.object({ type: z.enum(DEVICE_TYPES), browser: z.string(), os: z.string() }),
    provider: z.enum(PROVIDERS),
    authenticatedAt: time.describe("When the user last proved who they are"),
    actor: z
      .object({ id: z.string(), name: z.string().nullable() })
      .nullable()
      .describe("The member of staff who acts as the user"),
    deviceBound: z.boolean(),
    location: z.object({ country: z.string(), region: z.string().nullable(), city: z.string().nullable() }).nullable(),
    lastIpAddress: z.string().nullable(),
    newDevice: z.boolean(),
    newCountry: z.boolean(),
    isCurrent: z.boolean(),
  })
  .meta({ id: "Session" }) satisfies z.ZodType<Session>;

export const user = z
  .object({
    id: z.string(),
    externalId: z.string().nullable(),
    email: z.string().nullable(),
    name: z.string().nullable(),
    role: z.string().describe("The application's own label; it grants nothing in Tenure"),
    isAdmin: z.boolean(),
    mfaEnabled: z.boolean(),
    organizations: z.array(z.object({ id: z.string(), name: z.string(), role: z.string() })),
  })
  .meta({ id: "User" }) satisfies z.ZodType<User>;

export const tokens = z
  .object({
    token: z.string(),
    expiresAt: time,
    refreshToken: z.string(),
    accessToken: z.string(),
    accessTokenExpiresAt: time,
  })
  .meta({ id: "Tokens" }) satisfies z.ZodType<Tokens>;

export const current = z.object({ session, user }) satisfies z.ZodType<Current>;
export const signedIn = current.extend({ tokens: tokens.optional() }) satisfies z.ZodType<SignedIn>;
export const sessionList = z.object({ sessions: z.array(session), total: z.int() }) satisfies z.ZodType<SessionList>;
export const account = user.extend({
  provider: z.enum(PROVIDERS),
  createdAt: time,
  lastSignInAt: time.nullable(),
  disabledAt: time.nullable(),
}) satisfies z.ZodType<Account>;
export const data = z.record(z.string(), z.unknown()).describe("The application's own data for this session");
