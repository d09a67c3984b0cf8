import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer, type IncomingHttpHeaders } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { freePort, until } from "@tenure/testing";
import { onTestFinished } from "vitest";
import { daemonFolder, startDaemon } from "../../support/daemon.ts";
import { startNginx } from "../../support/nginx.ts";

export const PROXIES = ["nginx", "caddy", "traefik"] as const;
export type Proxy = (typeof PROXIES)[number];

const GUIDE = readFileSync(new URL("../../../../docs/guides/forward-auth.md", import.meta.url), "utf8");

export const SIGN_OUT_FORM = /^<form.*/m.exec(GUIDE)?.[0] ?? "";

/** The code block under the proxy's heading in the manual, with these ports in place of its own. */
function recipe(proxy: Proxy, ports: Record<string, number>) {
  const block = new RegExp(`^### ${proxy}\n.*?^\`\`\`\\w+\n(.*?)^\`\`\``, "ims").exec(GUIDE)?.[1];
  if (!block) throw new Error(`docs/guides/forward-auth.md has no recipe for ${proxy}`);
  return block.replace(/\b(8080|3000|4000)\b/g, (port) => String(ports[port]));
}

function uncommented(config: string) {
  return config.replace(/(?<=# Uncomment.*\n)([\t ]*# .*\n)+/, (lines) => lines.replaceAll("# ", ""));
}

async function startTraefik(config: string, port: number) {
  const folder = daemonFolder("traefik");
  writeFileSync(join(folder, "tenure.yml"), config);
  const offline = ["--global.checkNewVersion=false", "--global.sendAnonymousUsage=false"];
  const args = [`--entryPoints.web.address=127.0.0.1:${port}`, "--providers.file.filename=tenure.yml", ...offline];
  const daemon = await startDaemon("traefik", args, { folder, port });
  // It listens before it has read its routes.
  await until("Traefik's routes", async () => (await fetch(daemon.url)).status !== 404);
  return daemon;
}

function startCaddy(sites: string, port: number) {
  const folder = daemonFolder("caddy");
  const options = ["admin off", "auto_https off", "default_bind 127.0.0.1", `storage file_system ${folder}`];
  writeFileSync(join(folder, "Caddyfile"), `{\n${options.join("\n")}\n}\n${sites}`);
  return startDaemon("caddy", ["run", "--config", "Caddyfile"], { folder, port });
}

const STARTERS = {
  nginx: (config: string) => startNginx(config.replace("listen ", "listen 127.0.0.1:")),
  caddy: startCaddy,
  traefik: startTraefik,
};

const WEBSOCKET_GUID = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

/** It knows nothing of Tenure, and keeps what it is sent. */
async function startApplication(port: number) {
  const received: { url?: string; body: string; headers: IncomingHttpHeaders; tenureHeaders: object }[] = [];
  const server = createServer(async (request, response) => {
    const tenureHeaders = Object.entries(request.headers).filter(([name, value]) => /^x.tenure/.test(name) && value);
    received.push({
      url: request.url,
      body: await text(request),
      headers: request.headers,
      tenureHeaders: Object.fromEntries(tenureHeaders),
    });
    const status = Number(/^\/status\/(\d+)/.exec(request.url ?? "")?.[1] ?? 200);
    response.writeHead(status, { "content-type": "text/html" }).end("<h1>The application</h1>");
  });
  // A WebSocket is told its user's id, in one text frame.
  server.on("upgrade", ({ headers }, socket) => {
    const accept = createHash("sha1").update(`${headers["sec-websocket-key"]}${WEBSOCKET_GUID}`).digest("base64");
    const userId = String(headers["x-tenure-user-id"]);
    socket.on("error", () => socket.destroy());
    socket.write(`HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n`);
    socket.write(`Sec-WebSocket-Accept: ${accept}\r\n\r\n`);
    socket.write(Buffer.from([0x81, userId.length, ...Buffer.from(userId)]));
    socket.resume().on("end", () => socket.destroy());
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return received;
}

/** The proxy and the application behind it. Tenure is to be started with `settings`, which are the manual's. */
export async function startRecipe(proxy: Proxy, { allowPreflights = false } = {}) {
  const ports = { 8080: await freePort(), 3000: await freePort(), 4000: await freePort() };
  const received = await startApplication(ports[4000]);
  const printed = recipe(proxy, ports);
  const daemon = await STARTERS[proxy](allowPreflights ? uncommented(printed) : printed, ports[8080]);
  onTestFinished(() => daemon.stop());

  const url = `http://localhost:${ports[8080]}`;
  const settings = { PORT: `${ports[3000]}`, TENURE_PUBLIC_URL: `${url}/tenure`, TENURE_TRUSTED_PROXIES: "127.0.0.1" };
  return { url, port: ports[8080], settings, received };
}
