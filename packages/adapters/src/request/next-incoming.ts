import type { Incoming } from "@tenure/core/application";
import type { NextRequest } from "next/server.js";

/** A request in Next.js. Server components and actions are told its headers, but not its method or URL. */
export class NextIncoming implements Incoming {
  constructor(
    private readonly headers: Headers,
    private readonly request?: NextRequest,
  ) {}

  /** A browser sends `Origin` with every write, and with no navigation that only reads. */
  get method(): string {
    const looksLikeWrite = ["origin", "content-type", "next-action"].some((name) => this.headers.has(name));
    return this.request?.method ?? (looksLikeWrite ? "POST" : "GET");
  }

  header(name: string): string | undefined {
    return this.headers.get(name) ?? undefined;
  }

  address(): undefined {
    return undefined;
  }

  /** The request's URL names the address that Next.js listens on. Next.js itself goes by these headers. */
  host(): string {
    return this.firstOf("x-forwarded-host") ?? this.header("host") ?? "";
  }

  isHttps(): boolean {
    return this.firstOf("x-forwarded-proto") === "https";
  }

  target(): string {
    if (!this.request) return "/";
    const { pathname, search } = new URL(this.request.url);
    return pathname + search;
  }

  withBasePath(url: string): string {
    return url.startsWith("/") ? (this.request?.nextUrl.basePath ?? "") + url : url;
  }

  private firstOf(name: string): string | undefined {
    return this.header(name)?.split(",")[0]?.trim();
  }
}
