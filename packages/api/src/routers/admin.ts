import * as inputs from "../shapes/inputs.ts";
import { admin, apiKey, router } from "../trpc.ts";

const users = router({
  list: admin.input(inputs.searchUsers).query(({ ctx, input }) => ctx.tenure.users.search(input)),
  get: admin.input(inputs.user).query(({ ctx, input }) => ctx.tenure.users.get(input.user)),
  setAdmin: admin
    .input(inputs.setAdmin)
    .mutation(({ ctx, input }) => ctx.tenure.users.setAdmin(ctx.by, input.user, input.isAdmin)),
  delete: admin.input(inputs.user).mutation(({ ctx, input }) => ctx.tenure.users.delete(ctx.by, input.user)),
});

const sessions = router({
  list: admin.input(inputs.user).query(({ ctx, input }) => ctx.tenure.users.listSessions(ctx.by, input.user)),
  revoke: admin
    .input(inputs.sessionId)
    .mutation(({ ctx, input }) => ctx.tenure.users.revokeSession(ctx.by, input.sessionId)),
  revokeAll: admin.input(inputs.user).mutation(({ ctx, input }) => ctx.tenure.users.revokeSessions(ctx.by, input.user)),

  create: apiKey.input(inputs.createSession).mutation(({ ctx, input }) => ctx.tenure.backend.createSession(input)),
  // A mutation, because a query would put the credential in the URL.
  verify: apiKey.input(inputs.verifySession).mutation(({ ctx, input }) => ctx.tenure.backend.verify(input)),
  revokeUpstream: apiKey
    .input(inputs.upstreamSession)
    .mutation(({ ctx, input }) => ctx.tenure.upstream.revokeSession(input.provider, input.id)),
});

const events = router({
  list: admin.input(inputs.listEvents).query(({ ctx, input }) => ctx.tenure.reports.events(input)),
});

const webhooks = router({
  list: admin.input(inputs.paged).query(({ ctx, input }) => ctx.tenure.endpoints.list(input)),
  create: admin.input(inputs.createWebhook).mutation(({ ctx, input }) => ctx.tenure.endpoints.create(input)),
  test: admin.input(inputs.webhook).mutation(({ ctx, input }) => ctx.tenure.endpoints.test(input.id)),
  enable: admin.input(inputs.webhook).mutation(({ ctx, input }) => ctx.tenure.endpoints.enable(input.id)),
  delete: admin.input(inputs.webhook).mutation(({ ctx, input }) => ctx.tenure.endpoints.delete(input.id)),
  deliveries: admin
    .input(inputs.listDeliveries)
    .query(({ ctx, input }) => ctx.tenure.endpoints.deliveries(input.id, input)),
  retry: admin.input(inputs.retryDelivery).mutation(({ ctx, input }) => ctx.tenure.endpoints.retry(input.deliveryId)),
});

export const adminRouter = router({
  overview: admin.query(({ ctx }) => ctx.tenure.reports.overview()),
  users,
  sessions,
  events,
  webhooks,
});
