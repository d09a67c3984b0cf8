import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { freePort } from "@tenure/testing";
import { onTestFinished } from "vitest";
import { daemonFolder, startDaemon } from "../../support/daemon.ts";
import { startNginx } from "../../support/nginx.ts";

export const PROXIES = ["nginx", "caddy"] as const;
export type Proxy = (typeof PROXIES)[number];

/** A code block of the manual, with these ports in place of its own. */
function recipe(language: string, ports: Record<string, number>) {
  const page = readFileSync(new URL("../../../../docs/guides/forward-auth.md", import.meta.url), "utf8");
  const block = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "ms").exec(page)?.[1];
  if (!block) throw new Error(`docs/guides/forward-auth.md has no ${language} block`);
  return block.replace(/\b(8080|3000|4000)\b/g, (port) => String(ports[port]));
}

function startCaddy(sites: string, port: number) {
  const folder = daemonFolder("caddy");
  const options = ["admin off", "auto_https off", "default_bind 127.0.0.1", `storage file_system ${folder}`];
  writeFileSync(join(folder, "Caddyfile"), `{\n${options.join("\n")}\n}\n${sites}`);
  return startDaemon("caddy", ["run", "--config", "Caddyfile"], { folder, port });
}

/** It knows nothing of Tenure, and keeps what it is sent. */
async function startApplication(port: number) {
  const received: { url?: string; body: string; tenureHeaders: object }[] = [];
  const server = createServer(async (request, response) => {
    const tenureHeaders = Object.entries(request.headers).filter(([name, value]) => /^x.tenure/.test(name) && value);
    received.push({ url: request.url, body: await text(request), tenureHeaders: Object.fromEntries(tenureHeaders) });
    const status = Number(/^\/status\/(\d+)/.exec(request.url ?? "")?.[1] ?? 200);
    response.writeHead(status, { "content-type": "text/html" }).end("<h1>The application</h1>");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return received;
}

/** The proxy and the application behind it. Tenure is to be started with `settings`, which are the manual's. */
export async function startRecipe(proxy: Proxy) {
  const ports = { 8080: await freePort(), 3000: await freePort(), 4000: await freePort() };
  const received = await startApplication(ports[4000]);
  const daemon =
    proxy === "nginx"
      ? await startNginx(recipe("nginx", ports).replace("listen ", "listen 127.0.0.1:"))
      : await startCaddy(recipe("caddyfile", ports), ports[8080]);
  onTestFinished(() => daemon.stop());

  const url = `http://localhost:${ports[8080]}`;
  const settings = { PORT: `${ports[3000]}`, TENURE_PUBLIC_URL: `${url}/tenure`, TENURE_TRUSTED_PROXIES: "127.0.0.1" };
  return { url, port: ports[8080], settings, received };
}
