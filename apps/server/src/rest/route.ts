import { type ApiContext, parseInput } from "@tenure/api";
import type { Caller, Tenure } from "@tenure/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";
import { jsonBody } from "../http/body.ts";
import { contextOf } from "../http/call.ts";
import type { Endpoint } from "../http/endpoint.ts";
import type { FailureBody } from "../http/failure.ts";

/** How a family of routes reports errors. */
export interface Style {
  name: string;
  failureBody: FailureBody;
  /** Describes what `failureBody` gives for a status. */
  failureShape(status: number): z.ZodType;
}

/** Who may call. It runs before the body is read. */
export interface Guard<Admitted> {
  needs: "nothing" | "optional-session" | "session" | "api-key";
  admit(context: ApiContext): Promise<Admitted> | Admitted;
}

export const anyone: Guard<undefined> = { needs: "nothing", admit: () => undefined };

/** For a route that looks at the credentials itself, and has an answer for there being none. */
export const maybeSignedIn: Guard<undefined> = { ...anyone, needs: "optional-session" };

export const signedIn: Guard<Caller> = {
  needs: "session",
  admit: ({ tenure, visit }) => tenure.checker.require(visit),
};

export const apiKey: Guard<void> = {
  needs: "api-key",
  admit: ({ tenure, visit }) => tenure.authority.requireApiKey(visit),
};

/** All that the OpenAPI document says of a route. */
export interface RouteDescription {
  method: "GET" | "POST" | "DELETE";
  path: string;
  summary: string;
  style: Style;
  guard: Pick<Guard<unknown>, "needs">;
  /** An object of the path's parameters, or else of the JSON body. */
  input: z.ZodType;
  /** The route reads the body itself, as text, because a signature covers it. */
  hasSignedBody?: boolean;
  /** JSON, unless `mediaType` says otherwise. */
  reply: z.ZodType;
  mediaType?: string;
  replyHeaders?: readonly string[];
}

export interface Route extends RouteDescription {
  answer(tenure: Tenure, request: FastifyRequest, reply: FastifyReply): Promise<unknown>;
}

interface Definition<Admitted, Input, Reply> extends RouteDescription {
  guard: Guard<Admitted>;
  input: z.ZodType<Input>;
  reply: z.ZodType<Reply>;
  handle(
    context: ApiContext,
    call: { caller: Admitted; input: Input; request: FastifyRequest; reply: FastifyReply },
  ): Promise<NoInfer<Reply>>;
}

export const noInput: z.ZodType<object> = z.object({});

/** The shapes that describe a route are the ones that parse its input and type its answer. */
export function route<Admitted, Input, Reply>(definition: Definition<Admitted, Input, Reply>): Route {
  const { method, path, guard, hasSignedBody, mediaType, handle } = definition;
  const hasParams = path.includes(":");
  return {
    ...definition,
    async answer(tenure, request, reply) {
      const context = contextOf(tenure, request, reply);
      const caller = await guard.admit(context);
      // Read even where it is not needed: a request that arrived garbled should not end a session.
      const body = method === "GET" || hasSignedBody ? {} : jsonBody(request);
      const input = parseInput(definition.input, hasParams ? request.params : body);
      const answer = await handle(context, { caller, input, request, reply });
      if (mediaType) reply.type(mediaType);
      return answer;
    },
  };
}

export function endpointOf(tenure: Tenure, { method, path, style, answer }: Route): Endpoint {
  return {
    method,
    url: path,
    failureBody: style.failureBody,
    handler: (request, reply) => answer(tenure, request, reply),
  };
}
