import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import type { FastifyInstance } from "fastify";
import { afterAll, afterEach, beforeAll, vi } from "vitest";
import { startHost } from "./host.ts";

export const DAY = 86_400;

/** The plugin reads the system's clock. */
export const advance = (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000);

/** Handlers that have reached their `wait` step. Calling one lets it go on. */
export const waiting: (() => void)[] = [];

/** The path chooses the guard, `?do=` lists what the handler does, and the body is the input of those steps. */
export function scriptedRoutes(app: FastifyInstance) {
  const { tenure } = app;
  async function handler(request, reply) {
    const steps = {
      signIn: () => tenure.signIn(request, reply, { user: { externalId: "ada" }, ...request.body }),
      startSession: () => tenure.startSession(request, reply, { user: { externalId: "ada" }, ...request.body }),
      signOut: () => tenure.signOut(request, reply),
      update: () => tenure.update(request, request.body),
      check: () => tenure.check(request),
      checkSession: () => tenure.checkSession(request),
      required: () => tenure.required(request, reply),
      cookie: () => void reply.header("set-cookie", "own=1"),
      cache: () => void reply.headers({ "cache-control": "public, s-maxage=600", "cdn-cache-control": "max-age=600" }),
      wait: () => new Promise<void>((resolve) => waiting.push(resolve)),
    };
    const results = [];
    for (const step of request.query.do?.split(",") ?? []) results.push(await steps[step]());
    const headers = { "cache-control": "public", "set-cookie": "own=1" };
    if (request.query.as === "response") return new Response("own", { status: 201, headers });
    if (request.query.as === "stream")
      return reply
        .code(201)
        .headers(headers)
        .send(Readable.from(["own"]));
    if (request.query.as === "raw") return void reply.hijack().raw.writeHead(201, headers).end("own");
    return { current: request.tenure, results };
  }

  app.all("/open", handler);
  app.all("/session", { onRequest: tenure.session }, handler);
  app.all("/required", { onRequest: tenure.required }, handler);
  app.all("/sign-in", { onRequest: tenure.required }, handler);
  app.all("/recent", { preHandler: tenure.recent(600) }, handler);
  app.all("/released", { onRequest: tenure.requireSession }, handler);
  app.all("/poll", { onRequest: tenure.required, config: { tenure: { renew: false } } }, handler);
}

/** One application for a file, with every option of the plugin turned on. Each test brings its own users. */
export function hostForAll(moreRoutes: (app: FastifyInstance) => unknown) {
  let host: Awaited<ReturnType<typeof startHost>>;
  let close = () => {};
  beforeAll(async () => {
    const options = { renew: true, sameSite: "lax", signInUrl: "/sign-in" } as const;
    const settings = { TENURE_ALLOWED_ORIGINS: "https://friend.example" };
    const after = (app: FastifyInstance) => [scriptedRoutes(app), moreRoutes(app)];
    host = await startHost({ options, settings, after }, (stop) => (close = stop));
  });
  afterEach(() => void vi.useRealTimers());
  afterAll(() => close());

  async function signedIn(options = {}) {
    const browser = host.client();
    const input = { user: { externalId: randomUUID() }, ...options };
    const { body } = await browser.call("POST /open?do=signIn", input);
    return Object.assign(browser, { input, signedIn: body.results[0] });
  }
  return {
    client: (headers = {}) => host.client(headers),
    inject: (request) => host.app.inject(request),
    signedIn,
    async dueForRenewal() {
      const browser = await signedIn();
      advance(DAY + 1);
      return browser;
    },
  };
}
