import { once } from "node:events";
import { createServer, type RequestListener, request, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

/** An HTTP server on loopback, for the length of the test. Resolves to its port. */
export async function listen(handler: RequestListener) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return (server.address() as AddressInfo).port;
}

type Fault = 429 | 503 | "drop";

const REASONS = { 429: "RATE_LIMITED", 503: "UNAVAILABLE" };

/** Stands between the browser and the server, as a proxy would. It counts procedures, and can fail or delay them. */
export async function startGateway(serverPort: number) {
  const calls: string[] = [];
  const streams = new Set<ServerResponse>();
  const faults = new Map<string, Fault>();
  const holds = new Map<string, { arrive(): void; released: Promise<void> }>();
  let pause: Promise<unknown> | undefined;

  const port = await listen(async (incoming, reply) => {
    await pause;
    if (reply.destroyed) return;
    const procedure = /\/(?:trpc|dbsc)\/([\w.]+)/.exec(incoming.url ?? "")?.[1] ?? "";
    if (incoming.method !== "OPTIONS") calls.push(procedure);
    const fault = procedure && (faults.get(procedure) ?? faults.get("*"));
    if (fault === "drop") return void reply.destroy();
    if (fault) {
      const data = { httpStatus: fault, reason: REASONS[fault], retryAfter: fault === 429 ? 2 : undefined };
      reply.writeHead(fault, { "content-type": "application/json" });
      return void reply.end(JSON.stringify({ error: { code: -32603, message: "Please try again", data } }));
    }

    const { method, url: path, headers } = incoming;
    const outgoing = request({ host: "127.0.0.1", port: serverPort, method, path, headers, agent: false });
    outgoing.on("error", () => reply.destroy());
    outgoing.on("response", async (answer) => {
      const hold = holds.get(procedure);
      holds.delete(procedure);
      hold?.arrive();
      await hold?.released;
      if (procedure === "session.watch" && !reply.destroyed) streams.add(reply);
      const { connection: _, ...passed } = answer.headers;
      reply.writeHead(answer.statusCode ?? 502, passed);
      answer.on("error", () => reply.destroy()).pipe(reply);
    });
    reply.on("close", () => {
      streams.delete(reply);
      outgoing.destroy();
    });
    incoming.pipe(outgoing);
  });

  return {
    port,
    count: (procedure: string) => calls.filter((call) => call === procedure).length,
    openStreams: () => streams.size,
    /** `"*"` is every procedure, and `"refresh"` is the browser's own call for a device-bound session. */
    fail: (procedure: string, fault: Fault) => faults.set(procedure, fault),
    mend: () => faults.clear(),
    /** New requests wait until `work` is done, and those that are given up meanwhile never count. */
    async pausedFor(work: () => Promise<unknown>) {
      pause = work();
      await pause;
    },
    cutStreams() {
      for (const stream of streams) stream.destroy();
    },
    /** The server handles the next such call, and its answer waits here until it is released. */
    hold(procedure: string) {
      let release = () => {};
      const released = new Promise<void>((resolve) => {
        release = resolve;
      });
      const arrived = new Promise<void>((arrive) => holds.set(procedure, { arrive, released }));
      return { arrived, release };
    },
  };
}
