import { z } from "zod";
import { textBody } from "../http/body.ts";
import { envelope, envelopeStyle, ok } from "./envelope-style.ts";
import { anyone, noInput, type Route, route } from "./route.ts";

export const providerWebhookRoutes: Route[] = (["clerk", "authkit"] as const).map((provider) =>
  route({
    method: "POST",
    path: `/api/providers/${provider}/webhook`,
    summary: `Signed events from ${provider === "clerk" ? "Clerk" : "AuthKit"}`,
    style: { ...envelopeStyle, name: "Provider webhooks" },
    guard: anyone,
    input: noInput,
    hasSignedBody: true,
    reply: envelope(z.object({ received: z.literal(true) })),
    async handle({ tenure }, { request }) {
      await tenure.upstream.receiveWebhook(provider, { body: textBody(request), headers: request.headers });
      return ok({ received: true as const });
    },
  }),
);
