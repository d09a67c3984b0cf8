import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";

export const PAGE = { accept: "text/html", "sec-fetch-mode": "navigate", "sec-fetch-dest": "document" };

/** Keeps cookies as a browser does. It is not built on `fetch`, which forbids some headers and adds others. */
export class Browser {
  readonly cookies = new Map<string, string>();

  constructor(private readonly url: string) {}

  get cookie() {
    return Array.from(this.cookies, ([name, value]) => `${name}=${value}`).join("; ");
  }

  /** Takes a route such as `"POST /open?do=signIn"`. With `isLost`, the reply's cookies do not arrive. */
  async send(route: string, headers: Record<string, string> = {}, { isLost = false, signal = undefined } = {}) {
    const [method, path] = route.split(" ");
    const all = { ...(this.cookie && { cookie: this.cookie }), ...headers };
    const [reply] = await once(request(this.url, { method, path, headers: all, signal }).end(), "response");
    const setCookie: string[] = reply.headers["set-cookie"] ?? [];
    for (const line of isLost ? [] : setCookie) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (/; (Max-Age=0|Expires=Thu, 01 Jan 1970)/.test(line)) this.cookies.delete(name);
      else this.cookies.set(name, value);
    }
    const body = await text(reply);
    const json = body.startsWith("{") ? JSON.parse(body) : {};
    const sessionCookies = setCookie.filter((line) => /^[^=]*session=/.test(line));
    return { status: reply.statusCode, headers: reply.headers, setCookie, sessionCookies, body, ...json };
  }
}

export const withInput = (input: object) => `with=${encodeURIComponent(JSON.stringify(input))}`;
