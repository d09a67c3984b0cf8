import { once } from "node:events";
import { appRouter, errorShape, fromTrpcError, refuseWrapped, STREAM_OPTIONS } from "@tenure/api";
import type { Tenure } from "@tenure/core";
import { getTRPCErrorFromUnknown } from "@trpc/server";
import type { FastifyRequest } from "fastify";
import { contextOf } from "../http/call.ts";
import type { Endpoint } from "../http/endpoint.ts";
import { logFailure } from "../http/failure.ts";
import { noteErrorCode } from "../http/request-log.ts";
import { STREAM_HEADERS, trpcFailure } from "./mount.ts";

/**
 * Writes the `session.watch` subscription to the socket, as the events that `httpSubscriptionLink` reads. tRPC itself
 * would pass each stream through a chain of web streams, which takes several times the memory.
 */
export function watchEndpoint(tenure: Tenure): Endpoint {
  return {
    method: "GET",
    url: "/trpc/session.watch",
    procedure: "session.watch",
    exposeHeadRoute: false,
    failureBody: trpcFailure,

    async handler(request, reply) {
      const { raw: response } = reply.hijack();
      reply.headers(STREAM_HEADERS);
      for (const [name, value = ""] of Object.entries(reply.getHeaders())) response.setHeader(name, value);
      const send = (event: string, data?: unknown): boolean =>
        response.write(`${event && `event: ${event}\n`}data: ${JSON.stringify(data) ?? ""}\n\n`);

      const departure = new AbortController();
      const { signal } = departure;
      const depart = (): void => departure.abort();
      // Listen on the socket, because a response that is pipelined behind another gets no close event.
      const { socket } = request;
      if (socket.destroyed) return;
      socket.once("close", depart);
      const pings = setInterval(() => send("ping"), STREAM_OPTIONS.ping.intervalMs);
      send("connected", STREAM_OPTIONS.client);
      try {
        refuseWrapped(inputOf(request));
        const caller = appRouter.createCaller(contextOf(tenure, request, reply), { signal });
        for await (const message of await caller.session.watch()) {
          if (!send("", message)) await once(response, "drain", { signal });
        }
        send("return");
      } catch (thrown) {
        if (signal.aborted) return;
        const error = fromTrpcError(getTRPCErrorFromUnknown(thrown));
        logFailure(error, request);
        noteErrorCode(request, error.code);
        send("serialized-error", errorShape(error, "session.watch"));
      } finally {
        clearInterval(pings);
        socket.off("close", depart);
        response.end();
      }
    },
  };
}

/** The subscription takes no input, so one that cannot be read does no harm. */
function inputOf({ url }: FastifyRequest): unknown {
  try {
    return JSON.parse(new URL(url, "http://localhost").searchParams.get("input") ?? "null");
  } catch {
    return null;
  }
}
