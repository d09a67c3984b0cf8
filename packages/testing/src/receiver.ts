import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { freePort } from "./ports.ts";

export interface Received {
  path: string;
  headers: Record<string, string>;
  body: string;
}

export interface Receiver {
  url: string;
  port: number;
  received: Received[];
  /** What it answers from now on: a status, or whatever the function does with the response. */
  answer: number | ((response: ServerResponse, request: Received) => void);
  close(): Promise<void>;
}

/** A webhook receiver on loopback, which keeps what it is sent. */
export async function startReceiver(answer: Receiver["answer"] = 204): Promise<Receiver> {
  const port = await freePort();
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => undefined);
    // The sender died half-way.
    if (body === undefined) return;
    const headers = Object.fromEntries(Object.entries(request.headers).map(([name, value]) => [name, String(value)]));
    const received = { path: request.url ?? "", headers, body };
    receiver.received.push(received);
    if (typeof receiver.answer === "number") response.writeHead(receiver.answer).end();
    else receiver.answer(response, received);
  });
  const receiver: Receiver = {
    url: `http://127.0.0.1:${port}/hook`,
    port,
    received: [],
    answer,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
  await once(server.listen(port, "127.0.0.1"), "listening");
  return receiver;
}
