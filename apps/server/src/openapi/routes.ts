import { createReadStream, existsSync } from "node:fs";
import { createRequire } from "node:module";
import { z } from "zod";
import { operatorStyle as style } from "../rest/envelope-style.ts";
import { anyone, noInput, type Route, route } from "../rest/route.ts";
import type { OpenApiDocument } from "./document.ts";
import { PAGE_HEADERS, renderPage } from "./page.ts";

const read = { method: "GET", style, guard: anyone, input: noInput, skipsDatabase: true } as const;
const CACHEABLE = { "cache-control": "public, max-age=300", vary: "Origin" };
const PAGE_FILES = { "swagger-ui-bundle.js": "text/javascript", "swagger-ui.css": "text/css" };

/** The routes, with the document and the page that describe them. Most servers are never asked for either. */
export function withDescription(routes: Route[]): Route[] {
  let document: OpenApiDocument | undefined;
  const described: Route[] = [
    ...routes,
    route({
      ...read,
      path: "/openapi.json",
      operationId: "getOpenApiDocument",
      summary: "This API as an OpenAPI 3.1 document",
      reply: z.object({ openapi: z.string() }),
      async handle({ tenure }, { reply }) {
        document ??= (await import("./document.ts")).describeApi(described, tenure);
        reply.headers(CACHEABLE);
        return document;
      },
    }),
    route({
      ...read,
      path: "/docs",
      operationId: "getReferencePage",
      summary: "The reference page",
      reply: z.string(),
      mediaType: "text/html; charset=utf-8",
      async handle(_context, { reply }) {
        reply.headers({ ...CACHEABLE, ...PAGE_HEADERS });
        return renderPage(reply.server.prefix);
      },
    }),
  ];
  return [...described, ...Object.entries(PAGE_FILES).map(([name, type]) => pageFile(name, type))];
}

/** The build copies Swagger UI's files beside the bundle. Run from source, they come from its package. */
function pageFile(name: string, type: string): Route {
  const built = new URL(`../swagger-ui/${name}`, import.meta.url);
  return route({
    ...read,
    path: `/docs/${name}`,
    operationId: name,
    summary: "A file of the reference page",
    reply: z.unknown(),
    mediaType: `${type}; charset=utf-8`,
    async handle(_context, { reply }) {
      reply.headers(CACHEABLE);
      return createReadStream(existsSync(built) ? built : createRequire(built).resolve(`swagger-ui-dist/${name}`));
    },
  });
}
