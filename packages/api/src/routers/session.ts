import * as inputs from "../shapes/inputs.ts";
import { open, router, signedIn } from "../trpc.ts";

export const sessionRouter = router({
  get: open.query(({ ctx }) => ctx.tenure.sessions.get(ctx.visit)),

  renew: signedIn.mutation(({ ctx }) => ctx.send(ctx.tenure.renewer.renew(ctx.caller, ctx.visit))),

  refresh: open
    .input(inputs.refresh)
    .mutation(({ ctx, input }) => ctx.tenure.refresher.refresh(input.refreshToken, ctx.visit)),

  list: signedIn.query(({ ctx }) => ctx.tenure.sessions.list(ctx.caller)),

  revoke: signedIn
    .input(inputs.sessionId)
    .mutation(({ ctx, input }) => ctx.send(ctx.tenure.sessions.revoke(ctx.caller, input, ctx.visit))),

  revokeAll: signedIn
    .input(inputs.revokeAll)
    .mutation(({ ctx, input }) => ctx.send(ctx.tenure.sessions.revokeAll(ctx.caller, input, ctx.visit))),

  history: signedIn.input(inputs.paged).query(({ ctx, input }) => ctx.tenure.sessions.history(ctx.caller, input)),

  watch: signedIn.subscription(({ ctx, signal }) => ctx.tenure.watcher.watch(ctx.caller, signal)),
});
