import { appRouter, errorShape, fromTrpcError } from "@tenure/api";
import { headerOf, type Tenure, type TenureError } from "@tenure/core";
import { resolveResponse } from "@trpc/server/http";
import type { FastifyRequest } from "fastify";
import { BATCH_BODY_LIMIT, jsonBody, textBody } from "../http/body.ts";
import { contextOf } from "../http/call.ts";
import type { Endpoint } from "../http/endpoint.ts";
import { noteFailure } from "../http/failure.ts";

const MAX_BATCH = 20;

export function trpcFailure(error: TenureError): unknown {
  return { error: errorShape(error) };
}

export function trpcEndpoints(tenure: Tenure): Endpoint[] {
  const endpoint = trpcEndpoint(tenure);
  return [
    endpoint,
    { ...endpoint, url: "/trpc/admin.sessions.check", quiet: true, bodyLimit: BATCH_BODY_LIMIT },
    { ...endpoint, url: "/trpc/admin.sessions.verify", quiet: true },
    { ...endpoint, url: "/trpc/admin.sessions.status", quiet: true },
  ];
}

/**
 * Queries and mutations, by the function that tRPC's own Fastify adapter wraps. That adapter copies every header and
 * wires up an abort signal, which costs as much as a check.
 */
function trpcEndpoint(tenure: Tenure): Endpoint {
  return {
    method: ["GET", "POST"],
    // A wildcard rather than a parameter, whose length the router limits to less than a batch's path.
    url: "/trpc/*",
    failureBody: trpcFailure,

    async handler(request, reply) {
      const [path = ""] = request.url.split("?", 1);
      const response = await resolveResponse({
        router: appRouter,
        req: webRequestOf(request, request.url.slice(path.length)),
        // Still percent-encoded, because tRPC decodes it.
        path: path.slice(path.lastIndexOf("/trpc/") + "/trpc/".length),
        error: null,
        maxBatchSize: MAX_BATCH,
        createContext: async () => contextOf(tenure, request, reply),
        onError: ({ error }) => noteFailure(fromTrpcError(error), request, reply),
      });
      if (response.status === 405) reply.header("allow", response.headers.get("allow") ?? "");
      // Sent whole: a streamed batch would send its headers before any call had set a cookie.
      const body = await response.text();
      return reply.code(response.status).type("application/json").send(body);
    },
  };
}

/** Only what tRPC reads. Procedures get the rest from their context. */
function webRequestOf(request: FastifyRequest, query: string): Request {
  const { method, headers } = request;
  const url = `http://localhost/${query}`;
  const accept = { accept: headerOf(headers, "trpc-accept") ?? headers.accept ?? "" };
  if (method !== "POST") return new Request(url, { method, headers: accept });

  // tRPC would also take forms, parses only the input that a procedure asks for, and refuses an empty body of no type.
  jsonBody(request);
  const body = textBody(request) || "{}";
  return new Request(url, { method, headers: { ...accept, "content-type": "application/json" }, body });
}
