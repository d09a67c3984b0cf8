import { type AppRouter, appRouter, errorShape, fromTrpcError } from "@tenure/api";
import type { Tenure, TenureError } from "@tenure/core";
import { type FastifyTRPCPluginOptions, fastifyTRPCPlugin } from "@trpc/server/adapters/fastify";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { BATCH_BODY_LIMIT, BODY_LIMIT, jsonBody, keepBodiesAsText, textBody } from "../http/body.ts";
import { contextOf } from "../http/call.ts";
import { answerPreflight } from "../http/cross-site.ts";
import { admission } from "../http/endpoint.ts";
import { noteFailure, sendFailure } from "../http/failure.ts";
import { hasFailed, logRequest } from "../http/request-log.ts";
import type { Metrics } from "../metrics.ts";

const MAX_BATCH = 20;

/** A wildcard rather than the adapter's parameter, whose length a router limits to less than a batch's path. */
const ROUTES = [
  { url: "/trpc/*", bodyLimit: BODY_LIMIT },
  { url: "/trpc/admin.sessions.check", bodyLimit: BATCH_BODY_LIMIT },
];

/** These mutations are checks, so a success writes no log line. */
const QUIET = new Set(["admin.sessions.check", "admin.sessions.verify", "admin.sessions.status"]);

/** `no-transform` keeps a proxy from compressing the stream, which would hold its events back. */
export const STREAM_HEADERS: Record<string, string> = {
  "content-type": "text/event-stream",
  "cache-control": "no-store, no-transform",
  "x-accel-buffering": "no",
};

export function trpcFailure(error: TenureError): unknown {
  return { error: errorShape(error) };
}

/** Serves the router through tRPC's own Fastify adapter. The hooks hold it to the rules of the REST routes. */
export async function mountTrpc(scope: FastifyInstance, tenure: Tenure, metrics: Metrics): Promise<void> {
  // tRPC gives `onError` no reply, and no context either when it could not read the request.
  const replies = new WeakMap<FastifyRequest, FastifyReply>();
  const trpcOptions: FastifyTRPCPluginOptions<AppRouter>["trpcOptions"] = {
    router: appRouter,
    maxBatchSize: MAX_BATCH,
    createContext: ({ req, res }) => contextOf(tenure, req, res),
    onError({ error, req }) {
      const reply = replies.get(req);
      if (reply) noteFailure(fromTrpcError(error), req, reply);
    },
  };

  for (const { url, bodyLimit } of ROUTES) {
    scope.options(url, { onRequest: admission(tenure) }, answerPreflight);
    await scope.register(async (adapter) => {
      adapter.addHook("onRoute", function (route) {
        Object.assign(route, { method: ["GET", "HEAD", "POST"], url: scope.prefix + url, bodyLimit });
        // The adapter has just put in parsers of its own, which accept forms and bytes that are not UTF-8.
        keepBodiesAsText(this);
      });
      adapter.addHook("onRequest", admission(tenure));
      adapter.addHook("preHandler", async (request, reply) => {
        replies.set(request, reply);
        prepare(request);
      });
      adapter.addHook("onSend", async (_request, reply, payload) =>
        payload instanceof Response ? unpack(payload, reply) : payload,
      );
      adapter.addHook("onResponse", async (request, reply) => record(metrics, url, request, reply));
      adapter.setErrorHandler((error, request, reply) => sendFailure(trpcFailure, error, request, reply));
      await adapter.register(fastifyTRPCPlugin<AppRouter>, { trpcOptions });
    });
  }
}

/** The procedure, or a batch's procedures with commas between them. It stays percent-encoded, for tRPC to decode. */
function pathOf({ url }: FastifyRequest): string {
  const [path = ""] = url.split("?", 1);
  return path.slice(path.lastIndexOf("/trpc/") + "/trpc/".length).replace(/\/$/, "");
}

function prepare(request: FastifyRequest): void {
  const { headers } = request.raw;
  request.params = { path: pathOf(request) };
  // The adapter makes a URL from the Host header and fails on a garbled one, although nothing here reads it.
  if (headers.host?.includes("@") || !URL.canParse(`http://${headers.host}`)) headers.host = "localhost";
  if (request.method === "POST") {
    // tRPC parses only the input that a procedure asks for, and a request that arrived garbled should do nothing.
    jsonBody(request);
    request.body = textBody(request) || "{}";
  }
  headers["content-type"] = "application/json";
}

/** Reads a streamed batch to its end first. Otherwise its headers would leave before any call had set a cookie. */
async function unpack(response: Response, reply: FastifyReply): Promise<unknown> {
  const { status, headers, body } = response;
  reply.code(status);
  if (headers.get("content-type") === "text/event-stream") {
    reply.headers(STREAM_HEADERS);
    return body;
  }
  const text = await response.text();
  if (headers.has("allow")) reply.header("allow", headers.get("allow"));
  reply.type("application/json; charset=utf-8");
  return text;
}

function record(metrics: Metrics, url: string, request: FastifyRequest, reply: FastifyReply): void {
  metrics.observeRequest(request.method, url, reply.statusCode, reply.elapsedTime);
  // Only names that the router has are logged, because a careless client may have put a token in the path.
  const asked = new Set(pathOf(request).split(/,|%2C/i));
  const procedures = [...asked].filter((name) => Object.hasOwn(appRouter._def.procedures, name));
  const isRead = request.method === "GET" || (procedures.length > 0 && procedures.every((name) => QUIET.has(name)));
  if (!isRead || hasFailed(request, reply)) logRequest(request, reply, url, procedures.join() || undefined);
}
