import type { Store } from "@tenure/core";
import type { Metrics } from "../metrics.ts";
import { backendRoutes } from "./backend.ts";
import { dataRoutes } from "./data.ts";
import { dbscRoutes } from "./dbsc.ts";
import { envelopeRoutes } from "./envelope.ts";
import { forwardAuthRoutes } from "./forward-auth.ts";
import { operationRoutes } from "./operations.ts";
import { providerWebhookRoutes } from "./provider-webhooks.ts";
import type { Route } from "./route.ts";
import { statusRoutes } from "./status.ts";
import { validateRoutes } from "./validate.ts";

export function restRoutes(store: Store, metrics: Metrics): Route[] {
  return [
    ...statusRoutes,
    ...dataRoutes,
    ...validateRoutes,
    ...envelopeRoutes,
    ...backendRoutes,
    ...dbscRoutes,
    ...providerWebhookRoutes,
    ...forwardAuthRoutes,
    ...operationRoutes(store, metrics),
  ];
}
