import { afterAll, beforeAll } from "vitest";
import { openTestServer, type TestServer } from "./test-server.ts";

type Options = Parameters<typeof openTestServer>[0];

/** One server for the enclosing file or `describe`, whose tests each bring their own users. */
export function serverForAll(options?: Options | (() => Options)) {
  const server = {} as TestServer;
  beforeAll(async () => {
    Object.assign(server, await openTestServer(typeof options === "function" ? options() : options));
  });
  afterAll(() => server.close?.());
  return server;
}

/** Another node of the same cluster. SQLite serves one process, so there it is the first node again. */
export function secondNode(first: TestServer, kind: string, settings: Record<string, string> = {}) {
  if (kind === "sqlite") return first;
  return serverForAll(() => ({
    database: first.database,
    clock: first.clock,
    settings: { TENURE_PUBLIC_URL: first.tenure.policy.publicUrl, ...settings },
  }));
}
