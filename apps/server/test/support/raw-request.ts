import { once } from "node:events";
import { type OutgoingHttpHeaders, request } from "node:http";
import { text } from "node:stream/consumers";

/** Sends exactly these headers. `fetch` would replace `Host` and `Sec-Fetch-Mode`, and follow a redirect. */
export async function rawRequest(
  origin: string,
  route: string,
  headers: OutgoingHttpHeaders = {},
  body?: string | Buffer,
) {
  const [method, path] = route.split(" ");
  const [response] = await once(request(origin, { method, path, headers, agent: false }).end(body), "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}
