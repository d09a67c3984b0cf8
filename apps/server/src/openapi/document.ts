import type { Tenure } from "@tenure/core";
import { z } from "zod";
import { createDocument, type ZodOpenApiOperationObject, type ZodOpenApiPathsObject } from "zod-openapi";
import type { RouteDescription } from "../rest/route.ts";
import { responsesOf } from "./responses.ts";
import { SECURITY, securitySchemes } from "./security.ts";

export type OpenApiDocument = ReturnType<typeof createDocument>;

const INTRODUCTION =
  "These routes serve the same sessions as the tRPC API at `/trpc`. A route that needs a session accepts any kind of " +
  "credential. Times are ISO 8601 in UTC. An empty body counts as `{}`. A failed call neither sets nor clears a " +
  "cookie, and a 503 never means that the user is signed out.";

/** Describes the routes by the very shapes that parse their input, as this server is set up. */
export function describeApi(routes: RouteDescription[], { policy, credentials }: Tenure): OpenApiDocument {
  const paths: ZodOpenApiPathsObject = {};
  for (const route of routes) {
    const { operationId, summary, description, style, guard } = route;
    const about = { operationId, summary, description, tags: [style.name], security: SECURITY[guard.needs] };
    const path = route.path.replace(/:(\w+)/g, "{$1}");
    const operation = { ...about, ...requestOf(route), responses: responsesOf(route) };
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operation };
  }
  const tags = new Map(routes.map(({ style: { name, description } }) => [name, { name, description }]));
  return createDocument(
    {
      openapi: "3.1.0",
      info: { title: "Tenure", version: "1", description: INTRODUCTION, license: { name: "MIT", identifier: "MIT" } },
      servers: [{ url: policy.publicUrl }],
      tags: [...tags.values()],
      paths,
      components: { securitySchemes: securitySchemes(credentials.cookies.nameOf("sealed")) },
    },
    {
      override({ jsonSchema, zodSchema }) {
        // A reply may gain fields, unless its shape is strict.
        if (zodSchema instanceof z.ZodObject && !zodSchema.def.catchall) delete jsonSchema.additionalProperties;
        // A time has its `format`, and an email's pattern holds only once it is trimmed.
        delete jsonSchema.pattern;
        if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
        if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      },
    },
  );
}

/** A route has one input, and OpenAPI lists the fields of the path apart from those of the query or the body. */
function requestOf({ method, path, input, readsOwnBody }: RouteDescription): Partial<ZodOpenApiOperationObject> {
  const fields = Object.entries(shapeOf(input));
  const inPath = fields.filter(([name]) => path.split("/").includes(`:${name}`));
  const others = fields.filter((field) => !inPath.includes(field));
  const rest = z.object(Object.fromEntries(others));
  const requestParams = { path: z.object(Object.fromEntries(inPath)), ...(method === "GET" && { query: rest }) };
  const content = { "application/json": { schema: inPath.length > 0 ? rest : input } };
  const hasBody = method !== "GET" && (others.length > 0 || readsOwnBody);
  return {
    ...((method === "GET" ? fields : inPath).length > 0 && { requestParams }),
    ...(hasBody && { requestBody: { required: readsOwnBody || !rest.safeParse({}).success, content } }),
  };
}

function shapeOf(input: z.core.$ZodType): z.ZodRawShape {
  if (input instanceof z.ZodObject) return input.shape;
  if (input instanceof z.ZodPipe) return shapeOf(input.in);
  if (input instanceof z.ZodPrefault || input instanceof z.ZodOptional) return shapeOf(input.unwrap());
  throw new Error("A route's input must be an object");
}
