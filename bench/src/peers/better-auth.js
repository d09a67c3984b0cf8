// Better Auth on Fastify, mounted as its guide says. JavaScript, so that no TypeScript loader adds to its memory.
import { betterAuth } from "better-auth";
import { fromNodeHeaders } from "better-auth/node";
import Fastify from "fastify";

const { PORT, DATABASE_URL = "", COOKIE_CACHE } = process.env;

/** Loads only the driver that is needed. */
async function openDatabase() {
  if (DATABASE_URL.startsWith("file:")) {
    const { default: Sqlite } = await import("better-sqlite3");
    return new Sqlite(DATABASE_URL.slice("file:".length));
  }
  const { Pool } = await import("pg");
  // Keeps its connections while it waits for its turn.
  return new Pool({ connectionString: DATABASE_URL, idleTimeoutMillis: 0 });
}

const auth = betterAuth({
  baseURL: `http://127.0.0.1:${PORT}`,
  database: await openDatabase(),
  rateLimit: { enabled: false },
  telemetry: { enabled: false },
  // Reads a session and its user in one query instead of two.
  advanced: { database: { joins: true } },
  // Longer than the default of five minutes, so that no cache cookie runs out during a run.
  session: { cookieCache: { enabled: COOKIE_CACHE === "on", maxAge: 24 * 3600 } },
});

const app = Fastify();
app.get("/api/auth/*", async (request, reply) => {
  const url = new URL(request.url, `http://${request.headers.host}`);
  const answer = await auth.handler(new Request(url, { headers: fromNodeHeaders(request.headers) }));
  for (const [name, value] of answer.headers) reply.header(name, value);
  return reply.status(answer.status).send(await answer.text());
});
await app.listen({ port: Number(PORT), host: "127.0.0.1" });
console.log("ready");
