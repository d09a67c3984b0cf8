import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { freePort, freshDatabase } from "@tenure/testing";
import { onTestFinished } from "vitest";

/** A Postgres database behind a gate on loopback, so that a test can take it away without disturbing the others. */
export async function gatedPostgres() {
  const direct = await freshDatabase("postgres");
  const url = new URL(direct.url);
  const upstreamPort = Number(url.port);
  const sockets = new Set<Socket>();
  let isSilent = false;

  const server = createServer((socket) => {
    const pair = isSilent ? [socket] : [socket, connect(upstreamPort, "127.0.0.1")];
    for (const end of pair) {
      sockets.add(end);
      end.on("error", () => {});
      end.on("close", () => {
        for (const other of pair) other.destroy();
      });
    }
    if (pair[1]) socket.pipe(pair[1]).pipe(socket);
  });
  url.port = String(await freePort());
  const listen = () => once(server.listen(Number(url.port), "127.0.0.1"), "listening");
  const down = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  await listen();
  onTestFinished(down);

  return {
    direct,
    database: { kind: "postgres", url: url.href } as const,
    down,
    /** Accepts connections and never answers. Those that are open stay silent for good, as after a failover. */
    silent() {
      isSilent = true;
      for (const socket of sockets) socket.unpipe();
    },
    async back() {
      isSilent = false;
      if (!server.listening) await listen();
    },
  };
}
