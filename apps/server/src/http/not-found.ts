import { TenureError } from "@tenure/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { dataStyle } from "../rest/data.ts";
import { envelopeStyle } from "../rest/envelope-style.ts";
import { validateStyle } from "../rest/validate.ts";
import { trpcFailure } from "../trpc/mount.ts";
import { sendFailure } from "./failure.ts";

/** Answers a request that reached no route, in the style of the routes near its path. */
export function sendUnrouted(basePath: string, error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const isUnder = (prefix: string): boolean => request.url.startsWith(basePath + prefix);
  let bodyOf = envelopeStyle.failureBody;
  if (isUnder("/trpc")) bodyOf = trpcFailure;
  if (isUnder("/api/v1/")) bodyOf = dataStyle.failureBody;
  if (isUnder("/auth/")) bodyOf = validateStyle.failureBody;
  sendFailure(bodyOf, error, request, reply);
}

export function sendNotFound(basePath: string, request: FastifyRequest, reply: FastifyReply): void {
  sendUnrouted(basePath, new TenureError("NOT_FOUND"), request, reply);
}
