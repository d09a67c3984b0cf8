import type { Tenure } from "@tenure/core";
import type { RouteDescription } from "../rest/route.ts";
import { failuresOf } from "./failures.ts";
import type { OpenApiDocument, Operation, Reply } from "./model.ts";
import { INTRODUCTION, ROUTE_NOTES, type RouteNote, STYLE_NOTES } from "./notes.ts";
import { Schemas } from "./schemas.ts";
import { SECURITY, securitySchemes } from "./security.ts";

/** Describes the routes by the very shapes that parse their input, as this server is set up. */
export function describeApi(routes: RouteDescription[], { policy, credentials }: Tenure): OpenApiDocument {
  const schemas = new Schemas();
  const paths: OpenApiDocument["paths"] = {};
  for (const route of routes) {
    const path = route.path.replace(/:(\w+)/g, "{$1}");
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(route, schemas) };
  }
  const styles = new Set(routes.map(({ style }) => style.name));
  return {
    openapi: "3.1.0",
    info: { title: "Tenure", version: "1", description: INTRODUCTION, license: { name: "MIT", identifier: "MIT" } },
    servers: [{ url: policy.publicUrl }],
    tags: Array.from(styles, (name) => ({ name, description: STYLE_NOTES[name] })),
    paths,
    components: { schemas: schemas.named, securitySchemes: securitySchemes(credentials.cookies.nameOf("sealed")) },
  };
}

function operationOf(route: RouteDescription, schemas: Schemas): Operation {
  const name = `${route.method} ${route.path}`;
  const note = ROUTE_NOTES[name];
  if (!note) throw new Error(`${name} has no entry in ROUTE_NOTES`);
  return {
    operationId: note.operationId,
    summary: route.summary,
    description: note.description,
    tags: [route.style.name],
    security: SECURITY[route.guard.needs],
    ...inputOf(route, schemas),
    responses: { 200: successOf(route, note, schemas), ...failuresOf(route, note, schemas) },
  };
}

function inputOf(route: RouteDescription, schemas: Schemas): Pick<Operation, "parameters" | "requestBody"> {
  if (route.hasSignedBody) {
    return { requestBody: { required: true, content: { "application/json": { schema: { type: "object" } } } } };
  }
  const schema = schemas.of(route.input);
  const fields = Object.entries(schema.properties ?? {});
  if (fields.length === 0) return {};
  if (!route.path.includes(":")) {
    return { requestBody: { required: schema.required !== undefined, content: { "application/json": { schema } } } };
  }
  return {
    parameters: fields.flatMap(([name, field]) =>
      typeof field === "object" ? { name, in: "path", required: true, schema: field } : [],
    ),
  };
}

function successOf(route: RouteDescription, { setsCookies }: RouteNote, schemas: Schemas): Reply {
  const { mediaType = "application/json", replyHeaders = [] } = route;
  const headers = setsCookies ? [...replyHeaders, "Set-Cookie"] : replyHeaders;
  return {
    description: "Success",
    ...(headers.length > 0 && {
      headers: Object.fromEntries(headers.map((name) => [name, { schema: { type: "string" } }])),
    }),
    content: { [mediaType.replace(/;.*/, "")]: { schema: schemas.of(route.reply) } },
  };
}
