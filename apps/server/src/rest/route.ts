import { type ApiContext, parseInput } from "@tenure/api";
import type { Administrator, Caller, ErrorCode, Tenure } from "@tenure/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";
import { isForm, jsonBody } from "../http/body.ts";
import { contextOf } from "../http/call.ts";
import type { Endpoint, EndpointOptions } from "../http/endpoint.ts";
import type { FailureBody } from "../http/failure.ts";

/** How a family of routes reports errors. */
export interface Style {
  name: string;
  description: string;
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

/** For a route that reads the credentials itself, and also answers callers who have none. */
export const maybeSignedIn: Guard<undefined> = { ...anyone, needs: "optional-session" };

/** For a route that needs a session, and has its own way of finding it or of refusing. */
export const checksSessionItself: Guard<undefined> = { ...anyone, needs: "session" };

export const signedIn: Guard<Caller> = {
  needs: "session",
  admit: ({ tenure, visit }) => tenure.checker.require(visit),
};

/** For a route whose answer does not show the user's organizations, and so need not load them. */
export const signedInBare: Guard<Caller> = {
  needs: "session",
  async admit({ tenure, visit, noteCaller }) {
    const caller = await tenure.checker.require(visit, "bare");
    noteCaller(caller.user.id);
    return caller;
  },
};

export const apiKey: Guard<Administrator> = {
  needs: "api-key",
  async admit({ tenure, visit, noteCaller }) {
    const by = await tenure.authority.requireApiKey(visit);
    noteCaller(by.name);
    return by;
  },
};

/** Also takes a key that may only check and renew. */
export const checkKey: Guard<unknown> = {
  needs: "api-key",
  admit: ({ tenure, visit }) => tenure.authority.requireCheckKey(visit),
};

/** A route apart from its handler. The OpenAPI document is made from this, so its texts are CommonMark. */
export interface RouteDescription extends EndpointOptions {
  method: "GET" | "POST" | "PATCH" | "DELETE";
  path: string;
  /** The name of the method in a generated client. */
  operationId: string;
  summary: string;
  description?: string;
  style: Style;
  guard: Pick<Guard<unknown>, "needs">;
  /** One object that holds the path's parameters, and the fields of the query string (GET) or of the JSON body. */
  input: z.ZodType;
  /** The route reads the body itself, as text, because it may not be JSON or because a signature covers it. */
  readsOwnBody?: true;
  /** An HTML form may post to it. The form's fields are not read. */
  ignoresForms?: true;
  /** JSON, unless `mediaType` says otherwise. */
  reply: z.ZodType;
  mediaType?: string;
  replyHeaders?: readonly string[];
  setsCookies?: true;
  /** The errors that do not already follow from the route's method and guard. Each code has its own status. */
  errors?: readonly ErrorCode[];
  /** The route cannot be unavailable, because it never asks the database. */
  skipsDatabase?: true;
  /** The status with which it sends a browser to another page, if it ever does. */
  redirects?: 302 | 303;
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
  const { guard, mediaType, handle } = definition;
  const rawInputOf = inputReader(definition);
  return {
    ...definition,
    async answer(tenure, request, reply) {
      const context = contextOf(tenure, request, reply);
      const caller = await guard.admit(context);
      const input = parseInput(definition.input, rawInputOf(request));
      const answer = await handle(context, { caller, input, request, reply });
      if (mediaType) reply.type(mediaType);
      return answer;
    },
  };
}

/** A parameter of the path wins over a field of the same name, so that a body cannot change whom a call is about. */
function inputReader({
  method,
  path,
  input,
  readsOwnBody,
  ignoresForms,
}: RouteDescription): (request: FastifyRequest) => unknown {
  if (readsOwnBody) return ({ params }) => params;
  if (ignoresForms) return (request) => (isForm(request) ? {} : jsonBody(request));
  if (method === "GET") return input === noInput ? () => ({}) : ({ query, params }) => Object.assign({}, query, params);
  if (!path.includes(":")) return jsonBody;
  return (request) => {
    // A DELETE takes nothing from its body, but a request that arrived garbled should not end a session.
    const body = jsonBody(request);
    if (method === "DELETE") return request.params;
    const isObject = typeof body === "object" && body !== null && !Array.isArray(body);
    return isObject ? Object.assign({ ...body }, request.params) : body;
  };
}

export function endpointOf(tenure: Tenure, { path, style, answer, ...options }: Route): Endpoint {
  return {
    ...options,
    url: path,
    failureBody: style.failureBody,
    handler: (request, reply) => answer(tenure, request, reply),
  };
}
