import type { Tenure } from "@tenure/core";
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from "fastify";
import type { Metrics } from "../metrics.ts";
import { BODY_LIMIT, forgetTypeOfEmptyBody } from "./body.ts";
import { answerPreflight, guardCrossSite } from "./cross-site.ts";
import { type FailureBody, sendFailure } from "./failure.ts";

export interface Endpoint extends Pick<RouteOptions, "method" | "url" | "handler" | "exposeHeadRoute"> {
  failureBody: FailureBody;
  bodyLimit?: number | undefined;
  /** A success writes no log line, whatever the method. */
  quiet?: boolean | undefined;
}

/** Adds endpoints with what all of the API shares: its headers, the cross-site check, errors, metrics and the log. */
export function addEndpoints(scope: FastifyInstance, tenure: Tenure, metrics: Metrics, endpoints: Endpoint[]): void {
  const onRequest = (request: FastifyRequest, reply: FastifyReply, done: () => void): void => {
    reply.header("cache-control", "no-store").header("x-content-type-options", "nosniff");
    guardCrossSite(tenure, request, reply);
    if (request.method !== "GET") forgetTypeOfEmptyBody(request);
    done();
  };

  for (const { failureBody, bodyLimit = BODY_LIMIT, quiet, ...endpoint } of endpoints) {
    scope.route({
      ...endpoint,
      bodyLimit,
      onRequest,
      errorHandler: (error, request, reply) => sendFailure(failureBody, error, request, reply),
      onResponse({ method, log }, { statusCode: status, elapsedTime }, done) {
        metrics.observeRequest(method, endpoint.url, status, elapsedTime);
        // Reads that succeed are counted but not logged: there is one for each request to every application.
        // The pattern stands in for the URL, into which a careless client may have put a token.
        if ((method !== "GET" && !quiet) || status >= 400) {
          log.info({ method, route: endpoint.url, status, ms: Math.round(elapsedTime) }, "request");
        }
        done();
      },
    });
  }
  for (const url of new Set(endpoints.map(({ url }) => url))) scope.options(url, { onRequest }, answerPreflight);
}
