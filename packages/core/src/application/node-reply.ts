import type { OutgoingHttpHeader, OutgoingHttpHeaders, ServerResponse } from "node:http";
import type { ReplyCookies, ReplyHeaders } from "./reply-cookies.ts";

type GivenHeaders = OutgoingHttpHeaders | OutgoingHttpHeader[];

export class NodeReply {
  constructor(private readonly response: ServerResponse) {}

  hasStarted(): boolean {
    return this.response.headersSent;
  }

  /**
   * Writes the cookies at the moment when the reply starts. Node has no event for that, but every reply passes through
   * `writeHead`. Only the rare reply that has a cookie to set is wrapped.
   */
  take(cookies: ReplyCookies): void {
    const { response } = this;
    const writeHead = response.writeHead.bind(response);
    response.writeHead = (status: number, second?: string | GivenHeaders, third?: GivenHeaders) => {
      const given = typeof second === "string" ? third : (second ?? third);
      if (given) setAll(response, given);
      cookies.writeTo(headersOf(response));
      return typeof second === "string" ? writeHead(status, second) : writeHead(status);
    };
  }
}

/** Headers that are passed to `writeHead` would win over the cookies, so they are set first. */
function setAll(response: ServerResponse, given: GivenHeaders): void {
  const pairs = Array.isArray(given) ? pairsOf(given) : Object.entries(given);
  for (const [name] of pairs) response.removeHeader(name);
  for (const [name, value] of pairs) {
    if (value !== undefined) response.appendHeader(name, typeof value === "number" ? String(value) : value);
  }
}

/** Node takes a list of pairs, or one flat list in which names and values alternate. */
function pairsOf(list: OutgoingHttpHeader[]): [string, OutgoingHttpHeader | undefined][] {
  const flat = Array.isArray(list[0]) ? list.flat() : list;
  return Array.from({ length: flat.length / 2 }, (_, index) => [String(flat[2 * index]), flat[2 * index + 1]]);
}

function headersOf(response: ServerResponse): ReplyHeaders {
  return {
    get: (name) => response.getHeader(name)?.toString() ?? null,
    getSetCookie: () => [response.getHeader("set-cookie") ?? []].flat().map(String),
    set: (name, value) => response.setHeader(name, value),
    append: (name, value) => response.appendHeader(name, value),
    delete: (name) => response.removeHeader(name),
  };
}
