import { z } from "zod";
import { textBody } from "../http/body.ts";
import { envelope, envelopeStyle, ok } from "./envelope-style.ts";
import { anyone, noInput, type Route, route, type Style } from "./route.ts";

const style: Style = {
  ...envelopeStyle,
  name: "Provider webhooks",
  description: "Where a provider reports that one of its sessions has ended.",
};

const SENDERS = [
  { provider: "clerk", name: "Clerk" },
  { provider: "authkit", name: "AuthKit" },
] as const;

export const providerWebhookRoutes: Route[] = SENDERS.map(({ provider, name }) =>
  route({
    method: "POST",
    path: `/api/providers/${provider}/webhook`,
    summary: `Signed events from ${name}`,
    operationId: `receive${name}Event`,
    description: "The body is the provider's own, and its signature is in the provider's own headers.",
    errors: ["UNAUTHORIZED", "INVALID_CREDENTIALS", "NOT_FOUND"],
    style,
    guard: anyone,
    input: noInput,
    readsOwnBody: true,
    reply: envelope(z.object({ received: z.literal(true) })),
    async handle({ tenure }, { request }) {
      await tenure.upstream.receiveWebhook(provider, { body: textBody(request), headers: request.headers });
      return ok({ received: true as const });
    },
  }),
);
