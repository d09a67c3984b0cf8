import type { Store } from "@tenure/core";
import { z } from "zod";
import type { Metrics } from "../metrics.ts";
import { operatorStyle as style } from "./envelope-style.ts";
import { anyone, apiKey, noInput, type Route, route } from "./route.ts";

const read = { method: "GET", style, guard: anyone, input: noInput } as const;
const healthy = z.object({ status: z.literal("ok") });
const discovery = z.object({
  issuer: z.string(),
  jwks_uri: z.string(),
  response_types_supported: z.array(z.string()),
  subject_types_supported: z.array(z.string()),
  id_token_signing_alg_values_supported: z.array(z.string()),
});

export function operationRoutes(store: Store, metrics: Metrics): Route[] {
  return [
    route({
      ...read,
      path: "/healthz",
      summary: "The process is up",
      operationId: "getHealth",
      skipsDatabase: true,
      reply: healthy,
      handle: async () => ({ status: "ok" as const }),
    }),
    route({
      ...read,
      path: "/readyz",
      summary: "The database answers",
      operationId: "getReadiness",
      reply: healthy,
      async handle() {
        await store.ping();
        return { status: "ok" as const };
      },
    }),
    route({
      ...read,
      path: "/metrics",
      summary: "Metrics for Prometheus",
      operationId: "getMetrics",
      guard: apiKey,
      reply: z.string(),
      mediaType: metrics.registry.contentType,
      handle: () => metrics.registry.metrics(),
    }),
    route({
      ...read,
      path: "/.well-known/jwks.json",
      summary: "The keys that verify access tokens",
      operationId: "getKeySet",
      description: "An offline check does not see a revoke, so it can be stale for as long as an access token lasts.",
      skipsDatabase: true,
      reply: z.object({ keys: z.array(z.object({ kty: z.string().optional(), kid: z.string().optional() })) }),
      async handle({ tenure }, { reply }) {
        reply.header("cache-control", "public, max-age=300").header("vary", "Origin");
        return tenure.credentials.accessTokens.keySet;
      },
    }),
    route({
      ...read,
      path: "/.well-known/openid-configuration",
      summary: "Where to find the keys that verify access tokens",
      operationId: "getDiscoveryDocument",
      yieldsToHost: true,
      description: "For gateways that find keys by discovery. Tenure is not an OpenID provider.",
      skipsDatabase: true,
      reply: discovery,
      async handle({ tenure: { policy } }, { reply }) {
        reply.header("cache-control", "public, max-age=300").header("vary", "Origin");
        return {
          issuer: policy.publicUrl,
          jwks_uri: `${policy.publicUrl}/.well-known/jwks.json`,
          // OpenID Connect Discovery requires these three, and strict readers refuse a document without them.
          response_types_supported: ["id_token"],
          subject_types_supported: ["public"],
          id_token_signing_alg_values_supported: [policy.accessAlgorithm],
        };
      },
    }),
  ];
}
