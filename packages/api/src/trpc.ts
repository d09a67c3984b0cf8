import type { Answer, Tenure, Visit } from "@tenure/core";
import { initTRPC } from "@trpc/server";
import { type ErrorShape, errorShape, fromTrpcError } from "./errors.ts";
import { isWrapped, refuseWrapped } from "./transformer.ts";

export interface ApiContext {
  tenure: Tenure;
  visit: Visit;
  /** Puts an answer's cookies and headers on the reply, and gives its body. */
  send<Body>(answer: Promise<Answer<Body>>): Promise<Body>;
  /** Tells the log who is calling: a user's id, or the fingerprint of an API key. */
  noteCaller(name: string): void;
}

/** For subscriptions. A client that hears nothing for more than two pings connects again. */
export const STREAM_OPTIONS = {
  ping: { enabled: true, intervalMs: 15_000 },
  client: { reconnectAfterInactivityMs: 40_000 },
} as const;

const t = initTRPC.context<ApiContext>().create({
  isDev: false,
  errorFormatter({ error, path, input }): ErrorShape {
    const shape = errorShape(fromTrpcError(error), path);
    // A client with a transformer looks for the error under `json`, and would otherwise never show the message.
    return isWrapped(input) ? Object.assign({ json: shape }, shape) : shape;
  },
  sse: STREAM_OPTIONS,
});

export const router = t.router;

export const open = t.procedure.use(async ({ getRawInput, next }) => {
  // Input that cannot be read is reported by the procedures that take some.
  refuseWrapped(await getRawInput().catch(() => undefined));
  return next();
});

export const signedIn = open.use(async ({ ctx, next }) => {
  const caller = await ctx.tenure.checker.require(ctx.visit);
  ctx.noteCaller(caller.user.id);
  return next({ ctx: { caller } });
});

export const admin = open.use(async ({ ctx, next }) => {
  const by = await ctx.tenure.authority.requireAdmin(ctx.visit);
  ctx.noteCaller(by.name);
  return next({ ctx: { by } });
});

export const apiKey = open.use(async ({ ctx, next }) => {
  const by = await ctx.tenure.authority.requireApiKey(ctx.visit);
  ctx.noteCaller(by.name);
  return next({ ctx: { by } });
});

/** Also takes a key that may only check and renew. */
export const checkKey = open.use(async ({ ctx, next }) => {
  ctx.noteCaller((await ctx.tenure.authority.requireCheckKey(ctx.visit)).name);
  return next();
});
