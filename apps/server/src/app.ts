import { randomBytes } from "node:crypto";
import { METHODS } from "node:http";
import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from "fastify";
import { BODY_LIMIT, keepBodiesAsText } from "./http/body.ts";
import { sendNotFound, sendUnrouted } from "./http/not-found.ts";
import { basePathOf, mountTenure } from "./mount.ts";
import type { Runtime } from "./runtime.ts";

/** Twice Node's default, because other applications' cookies on the same domain count too. */
const MAX_HEADER_SIZE = 32 * 1024;
const REQUEST_TIMEOUT = 30_000;
/** How long requests get to finish once the server is closing. */
const CLOSING_GRACE = 5_000;

/** Tenure as a server of its own. It does not listen yet. */
export async function createApp(
  runtime: Runtime,
  { log, background = true }: { log: FastifyBaseLogger; background?: boolean },
): Promise<FastifyInstance> {
  const basePath = basePathOf(runtime.tenure.policy);
  const node = randomBytes(4).toString("hex");
  let requests = 0;

  const app = Fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => `${node}-${(++requests).toString(36)}`,
    bodyLimit: BODY_LIMIT,
    requestTimeout: REQUEST_TIMEOUT,
    http: { maxHeaderSize: MAX_HEADER_SIZE },
    routerOptions: { maxParamLength: MAX_HEADER_SIZE },
    // Fastify's own 503 is JSON, which status-style clients would read as "signed out".
    return503OnClosing: false,
    frameworkErrors: (error, request, reply) => sendUnrouted(basePath, error, request, reply),
  });
  // Fastify also answers oversized or garbled headers with JSON. Node's own answer has no body, so we use that.
  app.server.removeAllListeners("clientError");
  // Envoy asks the guard with the visitor's own method, which may be one of WebDAV's.
  for (const method of METHODS) if (!app.supportedMethods.includes(method)) app.addHttpMethod(method);
  keepBodiesAsText(app);
  app.setNotFoundHandler((request, reply) => sendNotFound(basePath, request, reply));
  app.setErrorHandler((error, request, reply) => sendUnrouted(basePath, error, request, reply));
  closeConnectionsPromptly(app);

  await mountTenure(app, runtime, { webApp: true, background });
  return app;
}

/** Node closes only the connections that are idle at that moment, and would keep the others alive for a minute. */
function closeConnectionsPromptly(app: FastifyInstance): void {
  let sweep: NodeJS.Timeout | undefined;
  let cutOff: NodeJS.Timeout | undefined;
  app.addHook("preClose", async () => {
    sweep = setInterval(() => app.server.closeIdleConnections(), 50).unref();
    cutOff = setTimeout(() => app.server.closeAllConnections(), CLOSING_GRACE).unref();
  });
  // The server's own `close` event would be too early: it does not wait for connections to the IPv6 loopback address.
  app.addHook("onClose", async () => {
    clearInterval(sweep);
    clearTimeout(cutOff);
  });
}
