import type { Tenure } from "@tenure/core";
import type { FastifyInstance, FastifyReply, FastifyRequest, HTTPMethods, onResponseHookHandler } from "fastify";
import type { Metrics } from "../metrics.ts";
import { BODY_LIMIT, forgetTypeOfEmptyBody } from "./body.ts";
import { answerPreflight, guardCrossSite } from "./cross-site.ts";
import { type FailureBody, sendFailure } from "./failure.ts";
import { hasFailed, logRequest } from "./request-log.ts";

/** The ways in which an endpoint may differ from the rest. */
export interface EndpointOptions {
  /** In bytes. The default is 64 KiB. */
  bodyLimit?: number;
  /** A success writes no log line, as with a GET. This is for checks that come as a POST. */
  quiet?: true;
  /** It skips the cross-site check and gets no CORS headers, because it has a defence of its own. */
  anyOrigin?: true;
  /** A proxy asks it about another request. So it takes any method and any path below its own, and reads no body. */
  answersProxy?: true;
  /** A host application may have its own route at this path, and that one then answers. */
  yieldsToHost?: true;
}

export interface Endpoint extends EndpointOptions {
  method: HTTPMethods;
  url: string;
  exposeHeadRoute?: boolean;
  /** The tRPC procedure that it serves, for the log. */
  procedure?: string;
  failureBody: FailureBody;
  handler(request: FastifyRequest, reply: FastifyReply): Promise<unknown>;
}

type RequestHook = (request: FastifyRequest, reply: FastifyReply, done: () => void) => void;

/** What happens first on every route of the API: its headers are set, and a cross-site write is refused. */
export function admission(tenure: Tenure, { anyOrigin }: EndpointOptions = {}): RequestHook {
  return (request, reply, done) => {
    reply.header("cache-control", "no-store").header("x-content-type-options", "nosniff");
    if (!anyOrigin) guardCrossSite(tenure, request, reply);
    if (request.method !== "GET") forgetTypeOfEmptyBody(request);
    done();
  };
}

/** Adds endpoints with what all of the API shares: its headers, the cross-site check, errors, metrics and the log. */
export function addEndpoints(scope: FastifyInstance, tenure: Tenure, metrics: Metrics, endpoints: Endpoint[]): void {
  const needPreflight = new Set<string>();
  for (const endpoint of endpoints) {
    const { method, handler, failureBody, exposeHeadRoute, bodyLimit = BODY_LIMIT, answersProxy } = endpoint;
    const admit = admission(tenure, endpoint);
    // Answering in the first hook keeps Fastify from reading a body, or from waiting for one that the proxy left out.
    const answerAtOnce = async (request: FastifyRequest, reply: FastifyReply): Promise<unknown> =>
      reply.send(await handler(request, reply));

    for (const url of urlsOf(scope, endpoint)) {
      scope.route({
        method: answersProxy ? scope.supportedMethods : method,
        url,
        handler,
        bodyLimit,
        exposeHeadRoute,
        onRequest: answersProxy ? [admit, answerAtOnce] : admit,
        errorHandler: (error, request, reply) => sendFailure(failureBody, error, request, reply),
        onResponse: recording(metrics, endpoint),
      });
      if (!answersProxy) needPreflight.add(url);
    }
  }
  for (const url of needPreflight) scope.options(url, { onRequest: admission(tenure) }, answerPreflight);
}

/** A slash at the end makes no difference. A host application's router may see to that by itself. */
function urlsOf({ initialConfig }: FastifyInstance, { url, answersProxy, yieldsToHost }: Endpoint): string[] {
  // The router prefers a fixed path to a pattern, and does not take the two for duplicates.
  if (yieldsToHost) return [url.replace(/[^/]+$/, ":name(^$&$)")];
  if (answersProxy) return [url, `${url}/*`];
  const ignoresSlash = initialConfig.routerOptions?.ignoreTrailingSlash || initialConfig.ignoreTrailingSlash;
  return ignoresSlash ? [url] : [url, `${url}/`];
}

function recording(metrics: Metrics, { url, quiet, procedure }: Endpoint): onResponseHookHandler {
  return (request, reply, done) => {
    metrics.observeRequest(request.method, url, reply.statusCode, reply.elapsedTime);
    // Reads that succeed are counted but not logged: there is one for each request to every application.
    const isRead = request.method === "GET" || quiet;
    if (!isRead || hasFailed(request, reply)) logRequest(request, reply, url, procedure);
    done();
  };
}
