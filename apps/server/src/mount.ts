import type { Policy } from "@tenure/core";
import type { FastifyInstance } from "fastify";
import { startBackground } from "./background/jobs.ts";
import { prepareSecondFactors } from "./background/second-factors.ts";
import { keepBodiesAsText } from "./http/body.ts";
import { addEndpoints } from "./http/endpoint.ts";
import { serveWebApp } from "./http/web-app.ts";
import { describeError } from "./log.ts";
import { Metrics } from "./metrics.ts";
import { withDescription } from "./openapi/routes.ts";
import { endpointOf } from "./rest/route.ts";
import { restRoutes } from "./rest/routes.ts";
import type { Runtime } from "./runtime.ts";
import { mountTrpc } from "./trpc/mount.ts";
import { watchEndpoint } from "./trpc/watch.ts";

export interface MountOptions {
  webApp: boolean;
  /** Whether to run the background jobs. A test turns this off and runs them itself. */
  background: boolean;
}

export function basePathOf({ publicUrl }: Policy): string {
  return new URL(publicUrl).pathname.replace(/\/$/, "");
}

/** Puts Tenure on a Fastify server, in scopes of its own, and closes the runtime when that server closes. */
export async function mountTenure(app: FastifyInstance, runtime: Runtime, options: MountOptions): Promise<void> {
  const { tenure, store } = runtime;
  let stopBackground: (() => Promise<void>) | undefined;
  app.addHook("onReady", async () => {
    await tenure.endpoints.resealSecrets();
    await prepareSecondFactors(tenure, app.log);
    if (options.background) stopBackground = startBackground(runtime, app.log);
  });
  // This runs before the server waits for open requests, because a stream would never finish by itself.
  app.addHook("preClose", async () => tenure.watcher.close());
  app.addHook("onClose", async () => {
    await stopBackground?.();
    await tenure.activity
      .flush()
      .catch((error) => app.log.warn({ error: describeError(error) }, "Activity was not written"));
    await store.close();
  });

  const prefix = basePathOf(tenure.policy);
  await app.register(
    async (scope) => {
      const metrics = new Metrics(tenure);
      const rest = withDescription(restRoutes(store, metrics)).map((route) => endpointOf(tenure, route));
      const oidc = tenure.oidc ? (await import("./oidc/endpoints.ts")).oidcEndpoints(tenure, tenure.oidc) : [];
      keepBodiesAsText(scope);
      addEndpoints(scope, tenure, metrics, [...rest, ...oidc, watchEndpoint(tenure)]);
      await mountTrpc(scope, tenure, metrics);
    },
    { prefix },
  );
  if (options.webApp) await app.register(serveWebApp, { prefix });
}
