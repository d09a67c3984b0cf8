import { once } from "node:events";
import { createServer } from "node:net";
import type { FastifyInstance } from "fastify";
import type { Settings } from "./settings/settings.ts";

/** Starts listening. `localhost` means both loopback addresses, because clients differ in which one they try. */
export async function listen(app: FastifyInstance, { port, host, keepAlive }: Settings): Promise<void> {
  app.server.keepAliveTimeout = keepAlive * 1_000;
  if (host !== "localhost") {
    await app.listen({ port, host });
    return;
  }

  // Fastify would start a second HTTP server, which lacks our error handling and our shutdown. This listener only
  // hands its connections to the one HTTP server. Its options are those that an HTTP server gives its own sockets.
  const ipv6 = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => app.server.emit("connection", socket));
  let closed: Promise<unknown> | undefined;
  app.addHook("preClose", async () => {
    closed = new Promise((resolve) => ipv6.close(resolve));
  });
  app.addHook("onClose", async () => void (await closed));

  // Fastify's own line has a URL in it, which people would open instead of the public URL.
  await app.listen({ port, host: "127.0.0.1", listenTextResolver: () => `Listening on port ${port} of localhost` });
  ipv6.on("error", (error: NodeJS.ErrnoException) => {
    // Any other error means that this machine has no IPv6.
    if (error.code !== "EADDRINUSE") return;
    app.log.warn(`Another program listens on [::1]:${port}, and some requests for localhost will reach it: set PORT`);
  });
  await once(ipv6.listen(port, "::1"), "listening").catch(() => {});
}
