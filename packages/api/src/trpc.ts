import { type Answer, type Tenure, TenureError, type Visit } from "@tenure/core";
import { initTRPC } from "@trpc/server";
import { errorShape, fromTrpcError, toTrpcError } from "./errors.ts";

export interface ApiContext {
  tenure: Tenure;
  visit: Visit;
  /** Puts an answer's cookies on the reply, and gives its body. */
  send<Body>(answer: Promise<Answer<Body>>): Promise<Body>;
}

const t = initTRPC.context<ApiContext>().create({
  isDev: false,
  errorFormatter: ({ error, path }) => errorShape(fromTrpcError(error), path),
  sse: { ping: { enabled: true, intervalMs: 15_000 }, client: { reconnectAfterInactivityMs: 40_000 } },
});

export const router = t.router;

/** Gives Tenure's errors their own HTTP status, where tRPC would call each of them a 500. */
export const open = t.procedure.use(async ({ next }) => {
  const result = await next();
  if (!result.ok && result.error.cause instanceof TenureError) throw toTrpcError(result.error.cause);
  return result;
});

export const signedIn = open.use(async ({ ctx, next }) =>
  next({ ctx: { caller: await ctx.tenure.checker.require(ctx.visit) } }),
);

export const admin = open.use(async ({ ctx, next }) =>
  next({ ctx: { by: await ctx.tenure.authority.requireAdmin(ctx.visit) } }),
);

export const apiKey = open.use(async ({ ctx, next }) => {
  await ctx.tenure.authority.requireApiKey(ctx.visit);
  return next();
});
