import type * as Http from "node:http";

export interface Outgoing {
  method: string;
  /** Appended to Tenure's URL. */
  path: string;
  headers: Record<string, string>;
  body?: string | undefined;
  /** Milliseconds for the whole exchange. */
  timeout: number;
  /** Avoids the kept-alive connections, any of which the other side may just have closed. */
  needsNewConnection?: boolean;
  /** Nobody waits for the answer, so the request does not keep the process alive. */
  isBackground?: boolean | undefined;
}

export interface Received {
  status: number;
  text: string;
  setCookie: string[];
}

/** Sends one request to Tenure. It rejects only when no whole answer came. */
export type Transport = (request: Outgoing) => Promise<Received>;

/** Shorter than the idle timeout of common load balancers, so that this side closes first. */
const IDLE_TIMEOUT = 30_000;

/**
 * Whether this is a long-lived process, in which requests may share connections and timers. Edge runtimes forbid
 * that, even those that imitate Node's modules.
 */
export function canShareIo(): boolean {
  const isEdge = "EdgeRuntime" in globalThis || globalThis.navigator?.userAgent === "Cloudflare-Workers";
  return !isEdge && typeof globalThis.process?.getBuiltinModule === "function";
}

export function transportTo(url: URL): Transport {
  return canShareIo() ? nodeTransport(url) : fetchTransport(url);
}

function basePathOf(url: URL): string {
  return url.pathname.replace(/\/+$/, "");
}

/** `node:http` takes a fraction of the CPU time of `fetch`, and no framework puts a cache in front of it. */
function nodeTransport(url: URL): Transport {
  // Not an import, which a bundler for an edge runtime would refuse.
  const { Agent, request }: Pick<typeof Http, "Agent" | "request"> =
    url.protocol === "https:"
      ? globalThis.process.getBuiltinModule("node:https")
      : globalThis.process.getBuiltinModule("node:http");
  // An agent's idle sockets do not keep the process alive.
  const pool = new Agent({ keepAlive: true, timeout: IDLE_TIMEOUT });
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const { port } = url;
  const basePath = basePathOf(url);

  return ({ method, path, headers, body, timeout, needsNewConnection, isBackground }) =>
    new Promise((resolve, reject) => {
      const agent = needsNewConnection ? false : pool;
      const outgoing = request({ host, port, method, path: basePath + path, headers, agent }, (reply) => {
        let text = "";
        reply.setEncoding("utf8");
        reply.on("data", (chunk: string) => {
          text += chunk;
        });
        reply.on("error", fail);
        reply.on("end", () => {
          clearTimeout(timer);
          resolve({ status: reply.statusCode ?? 0, text, setCookie: reply.headers["set-cookie"] ?? [] });
        });
      });
      const timer = setTimeout(() => fail(new Error("no answer came in time")), timeout);
      if (isBackground) {
        timer.unref();
        // The agent undoes this when it gives the socket to another request.
        outgoing.on("socket", (socket) => socket.unref());
      }
      function fail(error: Error): void {
        clearTimeout(timer);
        outgoing.destroy();
        reject(error);
      }
      outgoing.on("error", fail).end(body);
    });
}

function fetchTransport(url: URL): Transport {
  const base = url.origin + basePathOf(url);
  return async ({ method, path, headers, body, timeout }) => {
    const reply = await fetch(base + path, {
      method,
      // Next.js can be told to cache every fetch, whatever it asks for. No two of these have the same cache key.
      headers: { ...headers, "x-tenure-nonce": crypto.randomUUID() },
      body,
      cache: "no-store",
      redirect: "manual",
      signal: AbortSignal.timeout(Math.ceil(timeout)),
    });
    return { status: reply.status, text: await reply.text(), setCookie: reply.headers.getSetCookie() };
  };
}
