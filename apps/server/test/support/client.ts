import type { AppRouter } from "@tenure/api";
import { createTRPCClient, httpLink } from "@trpc/client";

export const ADA = { email: "ada@example.com", password: "an unguessable phrase" };

/** One device: it has its own headers, and keeps the cookies that it is given. It never lets one expire. */
export class Client {
  readonly cookies = new Map<string, string>();
  /** The `Set-Cookie` values of the last reply. */
  lastSetCookie: string[] = [];
  readonly trpc;

  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {
    this.trpc = createTRPCClient<AppRouter>({
      links: [httpLink({ url: `${url}/trpc`, fetch: (input, init) => this.fetch(String(input), init as RequestInit) })],
    });
  }

  get cookieHeader() {
    return Array.from(this.cookies, ([name, value]) => `${name}=${value}`).join("; ");
  }

  /** Another device that holds the same cookies, as a thief would. */
  copy(headers: Record<string, string> = {}) {
    const copy = new Client(this.url, { ...this.headers, ...headers });
    for (const [name, value] of this.cookies) copy.cookies.set(name, value);
    return copy;
  }

  async fetch(path: string, init: RequestInit = {}) {
    const headers = new Headers(this.headers);
    if (this.cookies.size > 0) headers.set("cookie", this.cookieHeader);
    for (const [name, value] of new Headers(init.headers)) headers.set(name, value);

    const response = await fetch(new URL(path, this.url), { ...init, headers });
    this.lastSetCookie = response.headers.getSetCookie();
    for (const cookie of this.lastSetCookie) {
      const [, name = "", value] = /^([^=]+)=([^;]*)/.exec(cookie) ?? [];
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response;
  }

  /** `call("POST /api/auth/login", ADA)`. A JSON reply is parsed. */
  async call(route: string, body?: unknown, headers: Record<string, string> = {}) {
    const [method, path = ""] = route.split(" ");
    const json = body === undefined ? undefined : { "content-type": "application/json" };
    const response = await this.fetch(path, { method, body: JSON.stringify(body), headers: { ...json, ...headers } });
    const text = await response.text();
    const isJson = response.headers.get("content-type")?.includes("json");
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }
}
