import type { IncomingMessage } from "node:http";

/** What an adapter needs to know of a request. Each part is worked out only when it is asked for. */
export interface Incoming {
  readonly method: string;
  /** Takes a name in lower case. */
  header(name: string): string | undefined;
  address(): string | null | undefined;
  /** The host and port that the visitor asked for. */
  host(): string;
  isHttps(): boolean;
  /** The path and query that the visitor asked for, including any mount path. */
  target(): string;
  /** For a framework that puts its base path before the paths that an application names. */
  withBasePath?(url: string): string;
}

/** Node's request, with what Express adds to it. Express works those parts out by its `trust proxy` setting. */
export type NodeRequest = IncomingMessage & {
  ip?: string | undefined;
  protocol?: string;
  hostname?: string;
  originalUrl?: string;
};

export class NodeIncoming implements Incoming {
  constructor(private readonly request: NodeRequest) {}

  get method(): string {
    return this.request.method ?? "GET";
  }

  header(name: string): string | undefined {
    const value = this.request.headers[name];
    return Array.isArray(value) ? value.join(", ") : value;
  }

  address(): string | undefined {
    return this.request.ip ?? this.request.socket.remoteAddress;
  }

  host(): string {
    const own = this.header("host") ?? this.header(":authority") ?? "";
    const { hostname } = this.request;
    if (!hostname || hostname === hostnameOf(own)) return own;
    // Express has trusted a proxy's header, but Express 4 does not tell the port in it.
    return this.header("x-forwarded-host")?.split(",")[0]?.trim() ?? hostname;
  }

  isHttps(): boolean {
    const { protocol, socket } = this.request;
    return protocol ? protocol === "https" : "encrypted" in socket;
  }

  target(): string {
    return withoutOrigin(this.request.originalUrl ?? this.request.url ?? "/");
  }
}

export class FetchIncoming implements Incoming {
  constructor(private readonly request: Pick<Request, "method" | "url"> & { headers: Pick<Headers, "get"> }) {}

  get method(): string {
    return this.request.method;
  }

  header(name: string): string | undefined {
    return this.request.headers.get(name) ?? undefined;
  }

  address(): string | undefined {
    return undefined;
  }

  host(): string {
    return new URL(this.request.url).host;
  }

  isHttps(): boolean {
    return this.request.url.startsWith("https:");
  }

  target(): string {
    return withoutOrigin(this.request.url);
  }
}

export function hostnameOf(host: string): string {
  return host.replace(/:\d*$/, "");
}

/** Only a plain host is taken off. Express reads the rest of an odd one, such as `host:team`, as part of the path. */
function withoutOrigin(url: string): string {
  return url.replace(/^https?:\/\/(?:[\w.-]+|\[[\da-f:.]+\])(?::\d+)?(?=[/?]|$)/i, "");
}

/** Whether a URL from a header, such as `Origin`, is on the request's own host. A proxy may have ended its https. */
export function isOnOwnHost(url: string, incoming: Incoming): boolean {
  if (!/^https?:/i.test(url) || !URL.canParse(url)) return false;
  const { protocol, host } = new URL(url);
  const own = incoming.host().toLowerCase();
  return own === host || own === `${host}:${protocol === "https:" ? 443 : 80}`;
}
