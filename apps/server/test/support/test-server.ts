import type { DatabaseKind, TestDatabase } from "@tenure/testing";
import { freePort, freshDatabase, TestClock } from "@tenure/testing";
import { pino } from "pino";
import { onTestFinished } from "vitest";
import { createApp } from "../../src/app.ts";
import { openRuntime } from "../../src/runtime.ts";
import { loadSettings } from "../../src/settings/settings.ts";
import { Client } from "./client.ts";

export const SECRET = "a-secret-for-tests-that-is-long-enough";
export const API_KEY = "an-api-key-for-tests-that-is-long-enough";

interface Options {
  /** Pass another server's `database` for a second node, or a restart. */
  database?: DatabaseKind | TestDatabase;
  settings?: Record<string, string>;
  clock?: TestClock;
  /** Off by default: a test runs `tenure.sweeper`, `activity`, `watcher` and `courier` itself. */
  background?: boolean;
}

export type TestServer = Awaited<ReturnType<typeof openTestServer>>;

/** The real app on loopback, with a clock that the test moves. The caller closes it. */
export async function openTestServer(options: Options = {}) {
  const { database: wanted = "sqlite", clock = new TestClock(), background = false } = options;
  const database = typeof wanted === "string" ? await freshDatabase(wanted) : wanted;
  const settings = loadSettings({
    PORT: String(await freePort()),
    DATABASE_URL: database.url,
    TENURE_SECRET: SECRET,
    TENURE_API_KEYS: API_KEY,
    ...options.settings,
  });
  const logs: string[] = [];
  const runtime = await openRuntime(settings, clock);
  const app = await createApp(runtime, { log: pino({}, { write: (line) => logs.push(line) }), background });
  const url = await app.listen({ port: settings.port, host: "127.0.0.1" });

  return {
    ...runtime,
    app,
    url,
    clock,
    database,
    logs,
    /** A browser with an empty cookie jar, or with `authorization` an app. */
    client: (headers: Record<string, string> = {}) => new Client(url, headers),
    bearer: (token: string) => new Client(url, { authorization: `Bearer ${token}` }),
    close: () => app.close(),
  };
}

/** Closes by itself when the running test ends. */
export async function testServer(options: Options = {}) {
  const server = await openTestServer(options);
  onTestFinished(() => server.close());
  return server;
}
