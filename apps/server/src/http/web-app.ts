import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import fastifyStatic from "@fastify/static";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { sendNotFound } from "./not-found.ts";

/** The build puts the web app beside the bundle. Run from source there is none, and Vite serves it. */
const ROOT = new URL("../web/", import.meta.url);

const NOT_A_PAGE = /^\/(api|auth|trpc|assets|\.well-known)(\/|\?|$)/;

const HEADERS = {
  "content-security-policy": [
    "default-src 'none'",
    ...["script", "style", "font", "connect", "worker", "manifest"].map((kind) => `${kind}-src 'self'`),
    "img-src 'self' data:",
    "base-uri 'self'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; "),
  "cross-origin-opener-policy": "same-origin",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
};

export async function serveWebApp(scope: FastifyInstance): Promise<void> {
  const index = new URL("index.html", ROOT);
  if (!existsSync(index)) return;
  const { prefix: basePath } = scope;
  const html = readFileSync(index, "utf8").replace('<base href="/"', `<base href="${basePath}/"`);

  scope.addHook("onRequest", async (_request, reply) => {
    reply.headers(HEADERS);
  });
  await scope.register(fastifyStatic, {
    root: fileURLToPath(ROOT),
    wildcard: false,
    globIgnore: ["index.html"],
    decorateReply: false,
    cacheControl: false,
    // The build puts a hash of its content in the name of each asset.
    setHeaders: (reply, path) =>
      reply.header(
        "cache-control",
        /[\\/]assets[\\/][^\\/]+$/.test(path) ? "public, max-age=31536000, immutable" : "no-cache",
      ),
  });

  const sendPage = (_request: FastifyRequest, reply: FastifyReply): void => {
    reply.header("cache-control", "no-cache").type("text/html; charset=utf-8").send(html);
  };
  scope.get("/", sendPage);
  scope.get("/*", (request, reply) => {
    const path = request.url.slice(basePath.length);
    if (NOT_A_PAGE.test(path) || /^[^?]*\.\w+(\?|$)/.test(path)) sendNotFound(basePath, request, reply);
    else sendPage(request, reply);
  });
}
