import { appRouter, errorShape, fromTrpcError } from "@tenure/api";
import { type Tenure, TenureError } from "@tenure/core";
import { fastifyRequestHandler } from "@trpc/server/adapters/fastify";
import type { FastifyReply, FastifyRequest } from "fastify";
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
      requireHost(request);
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

    onSend(_request, reply, payload, done) {
      if (payload instanceof Response) unwrap(payload, reply).then((body) => done(null, body), done);
      else done();
    },
  };
}

/**
 * Sends all but a subscription whole. A streamed batch would send its headers before any call had set a cookie,
 * and piping a short body costs more than the call that made it.
 */
async function unwrap(response: Response, reply: FastifyReply): Promise<unknown> {
  reply.code(response.status);
  // tRPC names no type when it cannot read the request at all.
  if (!response.headers.has("content-type")) reply.type("application/json");
  for (const [name, value] of response.headers) {
    if (name === "vary" && reply.hasHeader(name)) reply.header(name, `${value}, ${reply.getHeader(name)}`);
    else if (name !== "cache-control" && name !== "transfer-encoding") reply.header(name, value);
  }
  return response.headers.get("content-type") === "text/event-stream" ? response.body : response.text();
}

/** tRPC builds a URL from this header, and would fail with all of that URL in its error. */
function requireHost({ headers: { host = "localhost" } }: FastifyRequest): void {
  if (/[@/\\?#]/.test(host) || !URL.canParse(`http://${host}`))
    throw new TenureError("BAD_REQUEST", "Host: is not valid");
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
