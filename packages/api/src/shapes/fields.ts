import {
  isEmail,
  isStorable,
  MAX_PASSWORD_LENGTH,
  normalizeAddress,
  passwordLength,
  type SessionData,
} from "@tenure/core";
import { z } from "zod";

/** Stops checking text that is too long, so that later steps, such as normalizing, never run on it. */
export function text(maxLength: number): z.ZodString {
  return z.string().max(maxLength, { abort: true }).refine(isStorable, "must not hold a NUL or a lone surrogate");
}

export const id: z.ZodString = text(256).min(1);

export const email: z.ZodString = text(320).trim().refine(isEmail, "must be an email address");

/** The rules for a new password are in core. This limit only bounds the work that a request can cause. */
export const password: z.ZodString = text(4 * MAX_PASSWORD_LENGTH)
  .min(1)
  .refine((value) => passwordLength(value) <= MAX_PASSWORD_LENGTH, `must be at most ${MAX_PASSWORD_LENGTH} characters`);

export const name: z.ZodString = text(1024);

export const ipAddress: z.ZodType<string, string> = z
  .string()
  .max(64)
  .transform(normalizeAddress)
  .pipe(z.string("must be an IP address"));

/** Bounded by the body's limit alone: an oversized credential is refused like any other that is not recognised. */
export const credential: z.ZodString = text(65_536);

export const seconds: z.ZodNumber = z.int().min(1);

/** Not `z.record`, which would drop a key named `__proto__` without a word. Core has the rules on size and depth. */
export const data: z.ZodType<SessionData> = z
  .unknown()
  .refine(
    (value): value is SessionData => typeof value === "object" && value !== null && !Array.isArray(value),
    "must be a JSON object",
  )
  .meta({ type: "object", description: "A JSON object of at most 4 KiB" });
