import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { getRequestListener } from "@hono/node-server";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { Hono as Hono4 } from "hono";
import { Hono as Hono5 } from "hono5";
import { tenure as forExpress } from "../../src/express.ts";
import { tenure as forHono } from "../../src/hono.ts";
import { tenure as forAny, SessionError } from "../../src/server.ts";
import { optionsFor, PUBLIC, requestId, runScript } from "./script.ts";

function instances(tenure, url: string, apiKey: string) {
  return Object.fromEntries(Object.entries(optionsFor(url, apiKey)).map(([name, options]) => [name, tenure(options)]));
}

/** The middleware of each path, for the frameworks that have middleware. */
function guardsOf({ main, ...others }) {
  return {
    open: [],
    session: [main.session],
    required: [main.required],
    "sign-in": [main.required],
    both: [main.session, main.required],
    recent: [main.recent(600)],
    ...Object.fromEntries(Object.entries(others).map(([name, auth]) => [name, [auth.required]])),
  };
}

export async function listen(server: Server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

function serve(listener) {
  const idOf = ({ url }) => new URLSearchParams(url.split("?")[1]).get("id") ?? undefined;
  return listen(createServer((req, res) => requestId.run(idOf(req), () => listener(req, res))));
}

const onExpress = (express) => (url: string, apiKey: string) => {
  const all = instances(forExpress, url, apiKey);
  const auth = all.main;
  const app = express();
  app.use((req, res, next) => {
    if (req.query.early) res.cookie("early", "1");
    next();
  });
  const handler = (req, res, next) =>
    runScript(req.url, url, {
      signIn: (options) => auth.signIn(req, res, options),
      signOut: () => auth.signOut(req, res),
      update: (data) => auth.update(req, data),
      whenEnded: (listener) => auth.whenEnded(req, listener),
      read: () => req.tenure,
      cookie: () => res.cookie("late", "1"),
      cache: () => res.set(PUBLIC),
      start: () => res.flushHeaders(),
    }).then((body) => {
      if (req.query.raw) res.writeHead(201, { ...PUBLIC, "set-cookie": "raw=1" });
      res.end(JSON.stringify(body));
    }, next);
  for (const [name, guards] of Object.entries(guardsOf(all))) app.use(`/${name}`, ...guards, handler);
  app.use((error, _req, res, _next) => {
    if (!res.headersSent) res.status(error.status ?? 500);
    res.end(error.message);
  });
  return serve(app);
};

const onHono =
  (Hono, { hasNodeBindings = true } = {}) =>
  (url: string, apiKey: string) => {
    const all = instances(forHono, url, apiKey);
    const auth = all.main;
    const app = new Hono();
    // Not on /open, whose handler is to be the only one that matches.
    app.use("/required/*", (c, next) => {
      if (c.req.query("early")) c.header("set-cookie", "early=1", { append: true });
      return next();
    });
    async function handler(c) {
      const body = await runScript(c.req.url, url, {
        signIn: (options) => auth.signIn(c, options),
        signOut: () => auth.signOut(c),
        update: (data) => auth.update(c, data),
        whenEnded: (listener) => auth.whenEnded(c, listener),
        read: () => c.get("tenure"),
        cookie: () => c.header("set-cookie", "late=1", { append: true }),
        cache: () => Object.entries(PUBLIC).map(([name, value]) => c.header(name, value)),
      });
      return c.req.query("raw") ? fetch(`${url}/raw`) : c.json(body);
    }
    for (const [name, guards] of Object.entries(guardsOf(all))) app.all(`/${name}/*`, ...guards, handler);
    app.onError((error, c) => error.getResponse?.() ?? c.text(error.message, 500));
    const answer = (request, env) => app.fetch(request, hasNodeBindings ? env : undefined);
    return serve(getRequestListener(answer, { overrideGlobalObjects: false }));
  };

function onFastify(url: string, apiKey: string) {
  const all = instances(forAny, url, apiKey);
  const app = Fastify();
  app.setErrorHandler((error, _request, reply) => {
    if (!(error instanceof SessionError) || error.status === 500) return reply.raw.end(error.message);
    const { status, headers, body } = error.answer();
    return reply.code(status).headers(headers).send(body);
  });
  app.all("/*", async (request, reply) => {
    const [, name] = request.url.split(/[/?]/);
    reply.code(500);
    const visit = (all[name] ?? all.main).visit(request.raw, reply.raw);
    if (request.query.early) reply.header("set-cookie", "early=1");
    if (name === "both" || name === "session") await visit.session();
    if (name === "recent") await visit.recent(600);
    else if (name !== "open" && name !== "session") await visit.guard();
    const body = await runScript(request.url, url, {
      signIn: (options) => visit.signIn(options),
      signOut: () => visit.signOut(),
      update: (data) => visit.update(data),
      whenEnded: (listener) => visit.whenEnded(listener),
      read: () => visit.session(),
      cookie: () => void reply.header("set-cookie", "late=1"),
      cache: () => void reply.headers(PUBLIC),
      start: () => reply.raw.flushHeaders(),
    });
    if (request.query.raw)
      return reply
        .code(201)
        .headers({ ...PUBLIC, "set-cookie": "raw=1" })
        .send(body);
    return reply.code(200).send(body);
  });
  return app.ready().then(() => serve(app.routing));
}

export const APPLICATIONS = [
  { name: "Express 4", start: onExpress(express4), seesSocket: true, canStartReply: true },
  { name: "Express 5", start: onExpress(express5), seesSocket: true, canStartReply: true },
  { name: "Hono 4", start: onHono(Hono4), seesSocket: true },
  { name: "Hono 5", start: onHono(Hono5), seesSocket: true },
  { name: "Hono 4 with no Node bindings", start: onHono(Hono4, { hasNodeBindings: false }) },
  { name: "Fastify, by tenure/server", start: onFastify, seesSocket: true, canStartReply: true },
];
