import { type CheckRequest, EVENT_TYPES, SAME_SITES, TRANSPORTS, UPSTREAM_PROVIDERS } from "@tenure/core";
import { z } from "zod";
import { credential, data, email, id, ipAddress, name, password, seconds, text } from "./fields.ts";
import { describeIssue } from "./parse.ts";

const options = z.object({ remember: z.boolean().optional(), transport: z.enum(TRANSPORTS).optional() });
const page = z.object({ cursor: id.nullish(), limit: z.int().min(1).max(100).default(50) });
const reported = z.object({ ipAddress: ipAddress.nullish(), userAgent: credential.nullish() });

/** A role is short, because every access token carries it, and an access token must fit in a cookie. */
const role = text(64).min(1);

/** Core judges its form, so that a malformed code is answered like a wrong one. */
const code = text(256);

export const newUser = z.object({ email, name: name.trim().nullish() });
export const signIn = options.extend({
  email,
  password,
  code: code.nullish().describe("A TOTP code or a recovery code, for an account that has a second factor"),
});
export const signUp = options.extend({ ...newUser.shape, password });
export const exchange = options.extend({
  provider: z.enum(UPSTREAM_PROVIDERS),
  credential: credential.min(1).optional(),
});
export const changePassword = z.object({ currentPassword: password, newPassword: password });
export const beginTotp = z.object({ password });
export const confirmTotp = z.object({ code });
export const disableTotp = z.object({ password, code });
export const resetLink = z.object({ token: credential });
export const resetPassword = resetLink.extend({ newPassword: password });

export const refresh = z.object({ refreshToken: credential.min(1) });
export const sessionId = z.object({ sessionId: id });
/** An empty or overlong id in a path names no session, and is answered like any other that does not. */
export const sessionIdInPath = z.object({ sessionId: credential });
export const revokeAll = z.object({ keepCurrent: z.boolean().default(true) }).prefault({});
export const paged = page.prefault({});

export const profile = z.object({
  externalId: id,
  email: text(320).nullish(),
  name: name.nullish(),
  role: role.optional(),
  mfaEnabled: z.boolean().optional(),
  organizations: z
    .array(z.object({ externalId: id, name, role }))
    .refine((list) => new Set(list.map(({ externalId }) => externalId)).size === list.length, "names one twice")
    .optional(),
});
export const vouch = options.extend({
  user: profile,
  sameSite: z.enum(SAME_SITES).optional(),
  data: data.optional(),
  ttl: seconds.optional().describe("The window, in seconds. It overrides `remember`."),
  maxLifetime: seconds.optional().describe("The absolute lifetime, in seconds"),
  maxSessions: z.int().min(1).optional().describe("How many live sessions the user may have, with this one"),
  authenticatedAt: z.iso
    .datetime({ offset: true, error: "must be a time such as 2026-12-21T09:30:00Z" })
    .transform((time) => Math.max(0, Date.parse(time)))
    .optional()
    .describe("When the user last proved who they are, if that was before now"),
  actor: z.object({ id, name: name.nullish() }).nullish().describe("A member of staff who acts as this user"),
});
const location = z.object({
  // A digit is let through for placeholders such as T1, which a backend may pass on from its CDN.
  country: z
    .string()
    .regex(/^[A-Za-z][A-Za-z\d]$/, "must be an ISO 3166 code, such as NO")
    .toUpperCase(),
  region: text(256).nullable().default(null),
  city: text(256).nullable().default(null),
});
export const createSession = vouch.extend({
  ...reported.shape,
  location: location.nullish(),
  cookie: credential.optional().describe("The request's Cookie header. Its sessions are replaced."),
});
export const updateSession = sessionId.extend({ data });

const offered = reported.extend({
  token: credential.optional(),
  cookie: credential.optional(),
  proofSkipped: z.boolean().optional().describe("Whether the request has a Secure-Session-Skipped header"),
});
/** A malformed entry becomes its own result, so that it does not fail the rest of the batch. */
const check = offered
  .extend({ renew: z.boolean().optional() })
  .transform((entry): CheckRequest => entry)
  .catch((failure) => ({ malformed: describeIssue(failure?.error.issues[0], "entry") }));
export const checkSessions = z.object({ checks: z.array(check).max(100) });
export const sessionIds = z.object({ sessionIds: z.array(id).max(1000) });
export const verifySession = offered.refine(({ token, cookie }) => (token === undefined) !== (cookie === undefined), {
  path: ["token"],
  message: "give either token or cookie",
});
export const upstreamSession = z.object({ provider: z.enum(UPSTREAM_PROVIDERS), id });

export const user = z.object({ user: text(330).min(1) });
export const setAdmin = user.extend({ isAdmin: z.boolean() });
export const setDisabled = user.extend({ disabled: z.boolean() });
export const updateUser = user.extend(profile.omit({ externalId: true }).shape);
export const listAudit = page
  .extend({ action: id.optional(), actor: id.optional(), target: id.optional() })
  .prefault({});
export const searchUsers = page.extend({ query: text(320).optional() }).prefault({});
export const listEvents = page.extend({ userId: id.optional(), type: z.enum(EVENT_TYPES).optional() }).prefault({});

export const createWebhook = z.object({
  url: text(2048)
    .pipe(z.url({ protocol: /^https?$/, error: "must be an http or https URL" }))
    .refine(
      (url) => !URL.canParse(url) || new URL(url).username + new URL(url).password === "",
      "must not hold a user name or password",
    ),
  events: z.array(z.enum(EVENT_TYPES)).min(1).optional(),
});
export const webhook = z.object({ id });
export const listDeliveries = page.extend({ id });
export const retryDelivery = z.object({ deliveryId: id });
