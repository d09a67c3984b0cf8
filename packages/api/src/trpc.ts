import type { Answer, Tenure, Visit } from "@tenure/core";
import { initTRPC } from "@trpc/server";
import { errorShape, fromTrpcError } from "./errors.ts";

export interface ApiContext {
  tenure: Tenure;
  visit: Visit;
  /** Puts an answer's cookies on the reply, and gives its body. */
  send<Body>(answer: Promise<Answer<Body>>): Promise<Body>;
}

const t = initTRPC.context<ApiContext>().create({
  isDev: false,
  errorFormatter: ({ error, path }) => errorShape(fromTrpcError(error), path),
  // The server writes the one subscription to the socket itself.
  sse: { enabled: false },
});

export const router = t.router;

export const open = t.procedure;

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
