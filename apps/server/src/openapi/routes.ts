import type { Tenure } from "@tenure/core";
import { z } from "zod";
import { operatorStyle as style } from "../rest/envelope-style.ts";
import { anyone, noInput, type Route, route } from "../rest/route.ts";
import { describeApi } from "./document.ts";
import type { OpenApiDocument } from "./model.ts";
import { PAGE_HEADERS, renderPage } from "./page.ts";

const read = { method: "GET", style, guard: anyone, input: noInput } as const;
const CACHEABLE = { "cache-control": "public, max-age=300", vary: "Origin" };

/** The routes, and two that describe them all. Each is built at its first request, which most servers never get. */
export function withDescription(described: Route[]): Route[] {
  let document: OpenApiDocument | undefined;
  let page: string | undefined;
  const documentOf = (tenure: Tenure): OpenApiDocument => {
    document ??= describeApi(routes, tenure);
    return document;
  };

  const routes: Route[] = [
    ...described,
    route({
      ...read,
      path: "/openapi.json",
      summary: "This API as an OpenAPI 3.1 document",
      operationId: "getOpenApiDocument",
      skipsDatabase: true,
      reply: z.object({ openapi: z.string() }),
      async handle({ tenure }, { reply }) {
        reply.headers(CACHEABLE);
        return documentOf(tenure);
      },
    }),
    route({
      ...read,
      path: "/docs",
      summary: "The reference page",
      operationId: "getReferencePage",
      skipsDatabase: true,
      reply: z.string(),
      mediaType: "text/html; charset=utf-8",
      async handle({ tenure }, { reply }) {
        page ??= renderPage(documentOf(tenure));
        reply.headers({ ...CACHEABLE, ...PAGE_HEADERS });
        return page;
      },
    }),
  ];
  return routes;
}
