import type { FastifyInstance } from "fastify";
import { expect, test } from "vitest";
import { startHost } from "./host.ts";

const DISCOVERY = "/.well-known/openid-configuration";

test.each(["before", "after"])("a host that adds its own discovery document %s Tenure keeps it", async (when) => {
  const addOwn = (app: FastifyInstance) => void app.get(DISCOVERY, async () => ({ issuer: "the host" }));
  const host = await startHost({ basePath: "", [when]: addOwn });
  expect((await host.client().call(`GET ${DISCOVERY}`)).body).toEqual({ issuer: "the host" });
});

test("a host that has none serves Tenure's, at that path alone", async () => {
  const host = await startHost({ basePath: "" });
  expect((await host.client().call(`GET ${DISCOVERY}`)).body.issuer).toBe(host.url);
  expect((await host.client().call("GET /.well-known/other")).status).toBe(404);
});
