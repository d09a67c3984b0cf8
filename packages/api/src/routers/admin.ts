import * as inputs from "../shapes/inputs.ts";
import { admin, apiKey, checkKey, router } from "../trpc.ts";

const users = router({
  list: admin.input(inputs.searchUsers).query(({ ctx, input }) => ctx.tenure.users.search(input)),
  get: admin.input(inputs.user).query(({ ctx, input }) => ctx.tenure.users.get(input.user)),
  create: admin.input(inputs.newUser).mutation(({ ctx, input }) => ctx.tenure.resetLinks.invite(ctx.by, input)),
  createResetLink: admin
    .input(inputs.user)
    .mutation(({ ctx, input }) => ctx.tenure.resetLinks.create(ctx.by, input.user)),
  setAdmin: admin
    .input(inputs.setAdmin)
    .mutation(({ ctx, input }) => ctx.tenure.users.setAdmin(ctx.by, input.user, input.isAdmin)),
  setDisabled: admin
    .input(inputs.setDisabled)
    .mutation(({ ctx, input }) => ctx.tenure.users.setDisabled(ctx.by, input.user, input.disabled)),
  update: apiKey
    .input(inputs.updateUser)
    .mutation(({ ctx, input: { user, ...changes } }) => ctx.tenure.users.update(ctx.by, user, changes)),
  delete: admin.input(inputs.user).mutation(({ ctx, input }) => ctx.tenure.users.delete(ctx.by, input.user)),
});

const sessions = router({
  list: admin.input(inputs.user).query(({ ctx, input }) => ctx.tenure.users.listSessions(ctx.by, input.user)),
  revoke: admin
    .input(inputs.sessionId)
    .mutation(({ ctx, input }) => ctx.tenure.users.revokeSession(ctx.by, input.sessionId)),
  revokeAll: admin.input(inputs.user).mutation(({ ctx, input }) => ctx.tenure.users.revokeSessions(ctx.by, input.user)),
  revokeEveryone: admin.mutation(({ ctx }) => ctx.tenure.users.revokeEveryone(ctx.by)),

  create: apiKey
    .input(inputs.createSession)
    .mutation(({ ctx, input }) => ctx.tenure.backend.createSession(ctx.by, input)),
  update: apiKey
    .input(inputs.updateSession)
    .mutation(({ ctx, input }) => ctx.tenure.backend.updateData(input.sessionId, input.data)),
  // A mutation, because a query would put the credential in the URL.
  verify: checkKey.input(inputs.verifySession).mutation(({ ctx, input }) => ctx.tenure.backend.verify(input)),
  check: checkKey.input(inputs.checkSessions).mutation(({ ctx, input }) => ctx.tenure.backend.checkAll(input.checks)),
  status: checkKey
    .input(inputs.sessionIds)
    .mutation(({ ctx, input }) => ctx.tenure.backend.findEnded(input.sessionIds)),
  revokeUpstream: apiKey
    .input(inputs.upstreamSession)
    .mutation(({ ctx, input }) => ctx.tenure.upstream.revokeSession(input.provider, input.id)),
});

const events = router({
  list: admin.input(inputs.listEvents).query(({ ctx, input }) => ctx.tenure.reports.events(input)),
});

const audit = router({
  list: admin.input(inputs.listAudit).query(({ ctx, input }) => ctx.tenure.audit.list(input)),
});

const webhooks = router({
  list: admin.input(inputs.paged).query(({ ctx, input }) => ctx.tenure.endpoints.list(input)),
  create: admin.input(inputs.createWebhook).mutation(({ ctx, input }) => ctx.tenure.endpoints.create(ctx.by, input)),
  rotateSecret: admin
    .input(inputs.webhook)
    .mutation(({ ctx, input }) => ctx.tenure.endpoints.rotateSecret(ctx.by, input.id)),
  test: admin.input(inputs.webhook).mutation(({ ctx, input }) => ctx.tenure.endpoints.test(input.id)),
  enable: admin.input(inputs.webhook).mutation(({ ctx, input }) => ctx.tenure.endpoints.enable(ctx.by, input.id)),
  delete: admin.input(inputs.webhook).mutation(({ ctx, input }) => ctx.tenure.endpoints.delete(ctx.by, input.id)),
  deliveries: admin
    .input(inputs.listDeliveries)
    .query(({ ctx, input }) => ctx.tenure.endpoints.deliveries(input.id, input)),
  retry: admin
    .input(inputs.retryDelivery)
    .mutation(({ ctx, input }) => ctx.tenure.endpoints.retry(ctx.by, input.deliveryId)),
});

export const adminRouter = router({
  overview: admin.query(({ ctx }) => ctx.tenure.reports.overview()),
  users,
  sessions,
  events,
  audit,
  webhooks,
});
