import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { freePort } from "@tenure/testing";
import { onTestFinished } from "vitest";

type Handler = (request: Request) => Response | Promise<Response>;

/** A provider's server on loopback, until the test ends. The test may change `handle`. */
export async function startSite(handle: Handler = () => new Response(null, { status: 404 })) {
  const port = await freePort();
  const server = createServer(async (incoming, outgoing) => {
    const body = incoming.method === "GET" ? undefined : await buffer(incoming);
    const headers = incoming.headers as Record<string, string>;
    const request = new Request(site.url + incoming.url, { method: incoming.method, headers, body });
    site.requests.push(request);
    const response = await site.handle(request);
    outgoing.writeHead(response.status, [...response.headers].flat());
    for await (const chunk of response.body ?? []) outgoing.write(chunk);
    outgoing.end();
  });
  const site = {
    url: `http://127.0.0.1:${port}`,
    requests: [] as Request[],
    handle,
    close: () => new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
  await once(server.listen(port, "127.0.0.1"), "listening");
  onTestFinished(site.close);
  return site;
}
