import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { beforeAll, expect } from "vitest";
import type { OpenApiDocument } from "../../src/openapi/document.ts";
import type { Client, TestServer } from "../support/index.ts";

/** Calls routes, and holds every reply to the document that the server itself gives out. */
export function describedApi(server: TestServer) {
  const ajv = addFormats(new Ajv2020({ strict: false }));
  let document: OpenApiDocument;

  beforeAll(async () => {
    document = (await server.client().call("GET /openapi.json")).body;
    ajv.addSchema(document, "api");
  });

  const operations = () =>
    Object.entries(document.paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({
        ...operation,
        route: `${method.toUpperCase()} ${path}`,
        pointer: `api#/paths/${encodeURIComponent(path.replaceAll("/", "~1"))}/${method}`,
      })),
    );

  function check(route: string, { status, headers, body }: Awaited<ReturnType<Client["call"]>>) {
    const operation = operations().find((known) =>
      new RegExp(`^${known.route.replace(/{\w+}/g, "[^/]*")}$`).test(route),
    );
    const mediaType = headers.get("content-type")?.split(";")[0] ?? "";
    const pointer = `${operation?.pointer}/responses/${status}/content/${mediaType.replace("/", "~1")}/schema`;
    const described = operation?.responses[status];
    expect(described?.content, `${route} ${status}`).toHaveProperty([mediaType]);
    expect(ajv.validate(pointer, body), `${route} ${status}: ${ajv.errorsText()}`).toBe(true);
    for (const name of ["Set-Cookie", "Retry-After"]) {
      if (headers.has(name)) expect(described?.headers, `${route} ${status}`).toHaveProperty(name);
    }
  }

  return {
    operations,
    check,
    async call(client: Client, ...request: Parameters<Client["call"]>) {
      const reply = await client.call(...request);
      check(request[0], reply);
      return reply;
    },
  };
}
