import * as inputs from "../shapes/inputs.ts";
import { open, router, signedIn } from "../trpc.ts";

const totp = router({
  begin: signedIn
    .input(inputs.beginTotp)
    .mutation(({ ctx, input }) => ctx.tenure.secondFactors.begin(ctx.caller, input.password, ctx.visit)),
  confirm: signedIn
    .input(inputs.confirmTotp)
    .mutation(({ ctx, input }) => ctx.send(ctx.tenure.secondFactors.confirm(ctx.caller, input.code, ctx.visit))),
  disable: signedIn
    .input(inputs.disableTotp)
    .mutation(({ ctx, input }) => ctx.tenure.secondFactors.disable(ctx.caller, input, ctx.visit)),
});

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

  // A mutation, because a query would put the token in the URL.
  checkResetLink: open
    .input(inputs.resetLink)
    .mutation(({ ctx, input }) => ctx.tenure.resetLinks.check(input.token, ctx.visit)),

  resetPassword: open
    .input(inputs.resetPassword)
    .mutation(({ ctx, input }) => ctx.tenure.resetLinks.redeem(input, ctx.visit)),

  totp,
});
