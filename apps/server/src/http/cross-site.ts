import { crossSiteRefusal, headerOf, isWrite, type Tenure } from "@tenure/core";
import type { FastifyReply, FastifyRequest } from "fastify";

/** Gives an allowed origin its CORS headers, and throws for a write from any other. */
export function guardCrossSite(tenure: Tenure, { method, headers }: FastifyRequest, reply: FastifyReply): void {
  const { origin } = headers;
  if (origin !== undefined) reply.header("vary", "Origin");
  if (origin !== undefined && tenure.origins.has(origin)) {
    reply.header("access-control-allow-origin", origin);
    reply.header("access-control-allow-credentials", "true");
    reply.header("access-control-expose-headers", "Retry-After, X-Request-Id");
  }
  if (isWrite(method)) requireOwnSite(tenure, headers);
}

export function requireOwnSite({ origins }: Tenure, headers: FastifyRequest["headers"]): void {
  if (!origins.mayWrite(headers.origin, headerOf(headers, "sec-fetch-site"))) throw crossSiteRefusal(headers.origin);
}

export function answerPreflight({ headers }: FastifyRequest, reply: FastifyReply): void {
  if (reply.hasHeader("access-control-allow-origin")) {
    reply.header("access-control-allow-methods", "GET, POST, PATCH, DELETE");
    reply.header(
      "access-control-allow-headers",
      headers["access-control-request-headers"] ?? "authorization, content-type",
    );
    reply.header("access-control-max-age", "600");
  }
  reply.code(204).send();
}
