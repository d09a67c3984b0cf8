import { readFileSync } from "node:fs";
import { Validator } from "@seriousme/openapi-schema-validator";
import { ERRORS } from "@tenure/core";
import { expect, test } from "vitest";
import type { OpenApiDocument } from "../../src/openapi/document.ts";
import { serverForAll } from "../support/server-for-all.ts";

const server = serverForAll({ settings: { TENURE_PUBLIC_URL: "https://app.example/id", TENURE_COOKIE_NAME: "a&b" } });

const fetchDocument = async (): Promise<OpenApiDocument> => (await server.client().call("GET /id/openapi.json")).body;
const operationsOf = ({ paths }: OpenApiDocument) => Object.values(paths).flatMap((methods) => Object.values(methods));

test("the document is valid OpenAPI 3.1, and its references resolve", async () => {
  const validator = new Validator();
  expect(await validator.validate({ ...(await fetchDocument()) })).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
  expect(validator.resolveRefs()).toHaveProperty("components.schemas.Session.properties.isCurrent");
});

test("it has this server's own address and cookie name", async () => {
  const { servers, components } = await fetchDocument();
  expect(servers).toEqual([{ url: "https://app.example/id" }]);
  expect(components.securitySchemes.sealedCookie).toMatchObject({ in: "cookie", name: "a&b" });
});

test("every operation is served and has an id of its own", async () => {
  const document = await fetchDocument();
  for (const [path, methods] of Object.entries(document.paths)) {
    const url = `/id${path.replace(/{(\w+)}/g, ":$1")}`;
    for (const method of Object.keys(methods))
      expect(server.app.findRoute({ method: method.toUpperCase(), url }), url).not.toBeNull();
  }
  const ids = operationsOf(document).map(({ operationId }) => operationId);
  expect([...new Set(ids)]).toEqual(ids);
});

test("the reference names every route and every error code", async () => {
  const page = ["rest", "backend-api"]
    .map((name) => readFileSync(new URL(`../../../../docs/reference/${name}.md`, import.meta.url), "utf8"))
    .join();
  const paths = Object.keys((await fetchDocument()).paths).map((path) => path.replace(/{(\w+)}/g, ":$1"));
  expect([...paths, ...Object.keys(ERRORS)].filter((name) => !page.includes(`${name}\``))).toEqual([]);
});

test("inputs are described as a client sends them", async () => {
  const { paths } = await fetchDocument();
  expect(paths["/api/auth/login"].post.requestBody).toMatchObject({
    required: true,
    content: { "application/json": { schema: { required: ["email", "password"] } } },
  });
  expect(paths["/api/auth/sessions"].delete.requestBody).toMatchObject({
    required: false,
    content: { "application/json": { schema: { properties: { keepCurrent: { type: "boolean", default: true } } } } },
  });
  expect(paths["/api/auth/sessions/{sessionId}"].delete.parameters).toMatchObject([{ name: "sessionId", in: "path" }]);
  expect(paths["/api/auth/renew"].post.requestBody).toBeUndefined();
});

test("a reply may gain fields, unless it is an exact one", async () => {
  const { paths, components } = await fetchDocument();
  expect(components.schemas.Session.additionalProperties).toBeUndefined();
  const { schema } = paths["/api/auth/renew"].post.responses[200].content["application/json"];
  expect(schema.additionalProperties).toBe(false);
});

test("the status route's 5xx is described as plain text", async () => {
  const { responses } = (await fetchDocument()).paths["/api/auth/session"].get;
  expect([500, 503].map((status) => Object.keys(responses[status].content))).toEqual([["text/plain"], ["text/plain"]]);
});

test("the page and its files come from Tenure itself, under the base path", async () => {
  const { body, headers } = await server.client().call("GET /id/docs/");
  expect(body).toContain('<base href="/id/">');
  const files = Array.from(body.matchAll(/(?:href|src)="([^"]+\.(?:js|css))"/g), ([, file]) => file);
  const replies = await Promise.all(files.map((file) => server.client().call(`GET /id/${file}`)));
  expect(replies.map((reply) => reply.headers.get("content-type")?.split(";")[0])).toEqual([
    "text/css",
    "text/javascript",
  ]);
  expect(headers.get("content-security-policy")).toMatch(/^default-src 'none';.*frame-ancestors 'none'/);
  expect(headers.get("content-security-policy")).not.toMatch(/unsafe|https?:|\*/);
  expect(headers.get("x-frame-options")).toBe("DENY");
});
