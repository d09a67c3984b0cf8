import { type Answer, type Tenure, TenureError, type Visit } from "@tenure/core";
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

/** The caller comes without organizations, which none of these procedures shows. */
export const signedIn = open.use(async ({ ctx, next }) => {
  const caller = await ctx.tenure.checker.require(ctx.visit, "bare");
  ctx.noteCaller(caller.user.id);
  return next({ ctx: { caller } });
});

/** Tells the log who was admitted, or who was refused. */
async function named<By extends { name: string }>(ctx: ApiContext, admission: Promise<By>): Promise<By> {
  try {
    const by = await admission;
    ctx.noteCaller(by.name);
    return by;
  } catch (error) {
    const isForbidden = error instanceof TenureError && error.code === "FORBIDDEN";
    const name = isForbidden && (await ctx.tenure.authority.nameOf(ctx.visit));
    if (name) ctx.noteCaller(name);
    throw error;
  }
}

export const admin = open.use(async ({ ctx, next }) =>
  next({ ctx: { by: await named(ctx, ctx.tenure.authority.requireAdmin(ctx.visit)) } }),
);

export const apiKey = open.use(async ({ ctx, next }) =>
  next({ ctx: { by: await named(ctx, ctx.tenure.authority.requireApiKey(ctx.visit)) } }),
);

/** Also takes a key that may only check and renew. */
export const checkKey = open.use(async ({ ctx, next }) => {
  await named(ctx, ctx.tenure.authority.requireCheckKey(ctx.visit));
  return next();
});
