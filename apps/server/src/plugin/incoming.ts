import { headerOf } from "@tenure/core";
import type { Incoming } from "@tenure/core/application";
import type { FastifyRequest } from "fastify";

/** The host and the protocol are Fastify's, so they follow the application's `trustProxy`. */
export function incomingOf(request: FastifyRequest): Incoming {
  return {
    method: request.method,
    header: (name) => headerOf(request.headers, name),
    address: () => request.ip,
    host: () => request.host,
    isHttps: () => request.protocol === "https",
    target: () => request.originalUrl,
  };
}
