import { once } from "node:events";
import { type ClientRequest, type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";
import type { Server } from "../servers/server.ts";

/** One HTTP request, for wrk or for this process to send. */
export interface Call {
  method?: "POST" | "DELETE";
  path: string;
  headers?: Record<string, string>;
  json?: unknown;
}

export interface Reply {
  status: number | undefined;
  setCookie: string[];
  body: string;
}

const AT_ONCE = 32;
const TIMEOUT = 20_000;

/** As it goes on the wire. */
export function rawRequest(server: Server, { method, path, headers, json }: Call): string {
  const body = json === undefined ? "" : JSON.stringify(json);
  const content = method && { "content-type": "application/json", "content-length": Buffer.byteLength(body) };
  const all = Object.entries({ host: server.url.slice("http://".length), ...headers, ...content });
  const lines = [`${method ?? "GET"} ${path} HTTP/1.1`, ...all.map(([name, value]) => `${name}: ${value}`)];
  return `${lines.join("\r\n")}\r\n\r\n${body}`;
}

/** Resolves when the reply's headers have come. */
export async function open(server: Server, { method, path, headers, json }: Call): Promise<IncomingMessage> {
  const sent: ClientRequest = request(server.url + path, { method, headers });
  if (json === undefined) sent.end();
  else sent.setHeader("content-type", "application/json").end(JSON.stringify(json));
  const timer = setTimeout(() => sent.destroy(new Error(`No reply from ${path}`)), TIMEOUT);
  const [response] = await once(sent, "response").finally(() => clearTimeout(timer));
  return response;
}

export async function send(server: Server, call: Call): Promise<Reply> {
  const response = await open(server, call);
  return { status: response.statusCode, setCookie: response.headers["set-cookie"] ?? [], body: await text(response) };
}

/** Maps a few items at a time, keeping their order. */
export async function inParallel<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
  return results;
}
