import { get, type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import { until } from "./until.ts";

export interface Watch {
  headers: IncomingHttpHeaders;
  /** In short: `ready`, `changed`, `changed:<new session>`, `ended:<reason>` and `error:<code>`. */
  heard: string[];
  /** Whether the server finished its reply, as against the connection being cut. */
  closed: Promise<boolean>;
  isOpen(): boolean;
  /** Drops the connection, as a closed tab does. */
  leave(): void;
}

/** Opens `session.watch` as an `EventSource` would, and waits for its first message. */
export async function openWatch(url: string, headers: Record<string, string>): Promise<Watch> {
  const options = { agent: false, headers: { accept: "text/event-stream", connection: "keep-alive", ...headers } };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    get(`${url}/trpc/session.watch`, options, resolve).on("error", reject);
  });
  const heard: string[] = [];
  let unread = "";
  response.setEncoding("utf8").on("data", (text: string) => {
    const frames = (unread + text).split("\n\n");
    unread = frames.pop() ?? "";
    heard.push(...frames.flatMap(messagesOf));
  });
  // A cut connection shows in `closed`.
  response.on("error", () => {});
  const closed = new Promise<boolean>((resolve) => response.once("close", () => resolve(response.complete)));

  await until("the stream's first message", () => heard.length > 0 || response.closed);
  return { headers: response.headers, heard, closed, isOpen: () => !response.closed, leave: () => response.destroy() };
}

/** Leaves out tRPC's own `connected`, `ping` and `return`. */
function messagesOf(frame: string): string[] {
  const event = /^event: (.*)$/m.exec(frame)?.[1];
  const data = /^data: (.+)$/m.exec(frame)?.[1];
  if (data === undefined) return [];
  if (event === "serialized-error") return [`error:${JSON.parse(data).data.reason}`];
  if (event !== undefined) return [];
  const { type, reason, newSessionId } = JSON.parse(data);
  return [[type, reason, newSessionId].filter(Boolean).join(":")];
}
