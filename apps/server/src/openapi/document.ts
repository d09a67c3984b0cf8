import type { Tenure } from "@tenure/core";
import type { RouteDescription } from "../rest/route.ts";
import { failuresOf } from "./failures.ts";
import type { OpenApiDocument, Operation, Reply } from "./model.ts";
import { Schemas } from "./schemas.ts";
import { SECURITY, securitySchemes } from "./security.ts";

const INTRODUCTION =
  "Four REST styles over the same sessions as the tRPC API at `/trpc`. Every route that needs a session takes every " +
  "credential. Times are ISO 8601 in UTC. An empty body counts as `{}`. A failed call neither sets nor clears a " +
  "cookie, and a 503 never means that the user is signed out.";

/** Describes the routes by the very shapes that parse their input, as this server is set up. */
export function describeApi(routes: RouteDescription[], { policy, credentials }: Tenure): OpenApiDocument {
  const schemas = new Schemas();
  const paths: OpenApiDocument["paths"] = {};
  for (const route of routes) {
    const path = route.path.replace(/:(\w+)/g, "{$1}");
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(route, schemas) };
  }
  const styles = new Map(routes.map(({ style }) => [style.name, style.description]));
  return {
    openapi: "3.1.0",
    info: { title: "Tenure", version: "1", description: INTRODUCTION, license: { name: "MIT", identifier: "MIT" } },
    servers: [{ url: policy.publicUrl }],
    tags: Array.from(styles, ([name, description]) => ({ name, description })),
    paths,
    components: { schemas: schemas.named, securitySchemes: securitySchemes(credentials.cookies.nameOf("sealed")) },
  };
}

function operationOf(route: RouteDescription, schemas: Schemas): Operation {
  return {
    operationId: route.operationId,
    summary: route.summary,
    description: route.description,
    tags: [route.style.name],
    security: SECURITY[route.guard.needs],
    ...inputOf(route, schemas),
    responses: { 200: successOf(route, schemas), ...failuresOf(route, schemas) },
  };
}

function inputOf(route: RouteDescription, schemas: Schemas): Pick<Operation, "parameters" | "requestBody"> {
  if (route.readsOwnBody) {
    return { requestBody: { required: true, content: { "application/json": { schema: { type: "object" } } } } };
  }
  const { properties = {}, required = [], ...rest } = schemas.of(route.input);
  const isInPath = (name: string): boolean => route.path.split("/").includes(`:${name}`);
  const isInUrl = (name: string): boolean => route.method === "GET" || isInPath(name);
  const parameters = Object.entries(properties).flatMap(([name, schema]) =>
    isInUrl(name) && typeof schema === "object"
      ? { name, in: isInPath(name) ? "path" : "query", required: required.includes(name), schema }
      : [],
  );
  const fields = Object.entries(properties).filter(([name]) => !isInUrl(name));
  const needed = required.filter((name) => !isInUrl(name));
  const schema = { ...rest, properties: Object.fromEntries(fields), ...(needed.length > 0 && { required: needed }) };
  return {
    ...(parameters.length > 0 && { parameters }),
    ...(fields.length > 0 && {
      requestBody: { required: needed.length > 0, content: { "application/json": { schema } } },
    }),
  };
}

function successOf(route: RouteDescription, schemas: Schemas): Reply {
  const { mediaType = "application/json", replyHeaders = [], setsCookies } = route;
  const headers = setsCookies ? [...replyHeaders, "Set-Cookie"] : replyHeaders;
  return {
    description: "Success",
    ...(headers.length > 0 && {
      headers: Object.fromEntries(headers.map((name) => [name, { schema: { type: "string" } }])),
    }),
    content: { [mediaType.replace(/;.*/, "")]: { schema: schemas.of(route.reply) } },
  };
}
