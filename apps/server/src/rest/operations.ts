import type { Store } from "@tenure/core";
import { z } from "zod";
import type { Metrics } from "../metrics.ts";
import { operatorStyle as style } from "./envelope-style.ts";
import { anyone, apiKey, noInput, type Route, route } from "./route.ts";

const read = { method: "GET", style, guard: anyone, input: noInput } as const;
const healthy = z.object({ status: z.literal("ok") });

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
  ];
}
