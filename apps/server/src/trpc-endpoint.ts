import { appRouter, errorShape, fromTrpcError } from "@tenure/api";
import type { Tenure, TenureError } from "@tenure/core";
import { fastifyRequestHandler } from "@trpc/server/adapters/fastify";
import type { FastifyRequest } from "fastify";
import { jsonBody, textBody } from "./http/body.ts";
import { contextOf } from "./http/call.ts";
import type { Endpoint } from "./http/endpoint.ts";
import { noteFailure } from "./http/failure.ts";

const MAX_BATCH = 20;

export function trpcFailure(error: TenureError): unknown {
  return { error: errorShape(error) };
}

/** A wildcard rather than a parameter, whose length the router limits to less than a batch's path. */
export function trpcEndpoint(tenure: Tenure): Endpoint {
  return {
    method: ["GET", "POST"],
    url: "/trpc/*",
    failureBody: trpcFailure,

    async handler(request, reply) {
      if (request.method === "POST") requireJson(request);
      await fastifyRequestHandler({
        router: appRouter,
        req: request,
        res: reply,
        path: pathOf(request),
        maxBatchSize: MAX_BATCH,
        createContext: () => contextOf(tenure, request, reply),
        onError: ({ error }) => noteFailure(fromTrpcError(error), request, reply),
      });
    },

    onSend({ method }, reply, payload, done) {
      if (!(payload instanceof Response)) return done();
      // These would replace the reply's own.
      payload.headers.delete("cache-control");
      if (reply.hasHeader("vary")) payload.headers.append("vary", "Origin");
      if (method !== "POST") return done();
      // A streamed batch would send its headers before any call had set a cookie, so writes are sent when whole.
      payload.headers.delete("transfer-encoding");
      payload.arrayBuffer().then((body) => done(null, new Response(body, payload)), done);
    },
  };
}

/** tRPC would also take forms, parses only the input that a procedure asks for, and refuses an empty body of no type. */
function requireJson(request: FastifyRequest): void {
  jsonBody(request);
  request.body = textBody(request) || "{}";
  request.headers["content-type"] = "application/json";
}

/** Still percent-encoded, because tRPC decodes it. */
function pathOf({ url }: FastifyRequest): string {
  const [path = ""] = url.split("?", 1);
  return path.slice(path.lastIndexOf("/trpc/") + "/trpc/".length);
}
