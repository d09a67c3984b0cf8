import * as inputs from "../shapes/inputs.ts";
import { open, router, signedIn } from "../trpc.ts";

export const authRouter = router({
  /** What a sign-in page must know: which ways in to offer, and where it may send people afterwards. */
  options: open.query(({ ctx }) => {
    const { appName, signInUrl, signUp, passwordLogin, oidc } = ctx.tenure.policy;
    const origins = ctx.tenure.origins.list();
    return { appName, signInUrl, signUp, passwordLogin, oidc: oidc && { name: oidc.name }, origins };
  }),

  signUp: open
    .input(inputs.signUp)
    .mutation(({ ctx, input }) => ctx.send(ctx.tenure.passwords.signUp(input, ctx.visit))),

  signIn: open
    .input(inputs.signIn)
    .mutation(({ ctx, input }) => ctx.send(ctx.tenure.passwords.signIn(input, ctx.visit))),

  exchange: open
    .input(inputs.exchange)
    .mutation(({ ctx, input }) => ctx.send(ctx.tenure.upstream.exchange(input, ctx.visit))),

  signOut: open.mutation(({ ctx }) => ctx.send(ctx.tenure.sessions.signOut(ctx.visit))),

  changePassword: signedIn
    .input(inputs.changePassword)
    .mutation(({ ctx, input }) => ctx.send(ctx.tenure.passwords.changePassword(ctx.caller, input, ctx.visit))),
});
