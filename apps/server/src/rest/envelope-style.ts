import { END_REASONS } from "@tenure/core";
import { z } from "zod";
import type { Style } from "./route.ts";

export const envelopeStyle: Style = {
  name: "Envelope style",
  description: "Signing in and out, refreshing tokens, and the user's own devices.",
  failureBody: ({ code, message, endReason }) => ({ success: false, error: { code, message, endReason } }),
  failureShape: () =>
    z.object({
      success: z.literal(false),
      error: z.object({ code: z.string(), message: z.string(), endReason: z.enum(END_REASONS).optional() }),
    }),
};

export const operatorStyle: Style = {
  ...envelopeStyle,
  name: "Proxies and operators",
  description: "Forward auth, health, metrics, keys, and this description.",
};

interface Envelope<Data> {
  success: true;
  data: Data;
  message?: string | undefined;
}

export function envelope<Data>(data: z.ZodType<Data>): z.ZodType<Envelope<Data>> {
  return z.object({ success: z.literal(true), data, message: z.string().optional() });
}

export function ok<Data>(data: Data, message?: string): Envelope<Data> {
  return { success: true, data, message };
}
