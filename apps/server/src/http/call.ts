import type { ApiContext } from "@tenure/api";
import type { Tenure, Visit } from "@tenure/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { noteCaller } from "./request-log.ts";

/** Uses the socket's address, because `request.ip` depends on which proxies a host application trusts. */
export function visitOf(tenure: Tenure, request: FastifyRequest): Visit {
  return tenure.visitOf(request.headers, request.socket.remoteAddress);
}

/** Builds the context that REST routes and tRPC procedures both receive. */
export function contextOf(tenure: Tenure, request: FastifyRequest, reply: FastifyReply): ApiContext {
  return {
    tenure,
    visit: visitOf(tenure, request),
    noteCaller: (name) => noteCaller(request, name),
    async send(answer) {
      const { body, setCookie, headers, userId } = await answer;
      if (setCookie.length > 0) reply.header("set-cookie", setCookie);
      if (headers) reply.headers(headers);
      if (userId) noteCaller(request, userId);
      return body;
    },
  };
}
