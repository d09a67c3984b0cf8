import type { ApiContext } from "@tenure/api";
import type { Tenure, Visit } from "@tenure/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { noteCaller } from "./request-log.ts";

/** By the socket's address and not `request.ip`, which follows a host application's own idea of trusted proxies. */
export function visitOf(tenure: Tenure, request: FastifyRequest): Visit {
  return tenure.visitOf(request.headers, request.socket.remoteAddress);
}

/** What a route and a procedure are both given. */
export function contextOf(tenure: Tenure, request: FastifyRequest, reply: FastifyReply): ApiContext {
  return {
    tenure,
    visit: visitOf(tenure, request),
    noteCaller: (name) => noteCaller(request, name),
    async send(answer) {
      const { body, setCookie, headers } = await answer;
      if (setCookie.length > 0) reply.header("set-cookie", setCookie);
      if (headers) reply.headers(headers);
      const userId = signedInUserOf(body);
      if (userId) noteCaller(request, userId);
      return body;
    },
  };
}

/** Whoever signs in brings no session, so it is the answer that says who they are. */
function signedInUserOf(body: unknown): string | undefined {
  const user = body instanceof Object && "user" in body ? body.user : undefined;
  return user instanceof Object && "id" in user ? String(user.id) : undefined;
}
