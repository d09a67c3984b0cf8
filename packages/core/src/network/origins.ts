import type { Policy } from "../policy.ts";
import { isLoopbackHost } from "./address.ts";

/** Which sites may write, and read replies with credentials. */
export class Origins {
  private readonly trusted: Set<string>;

  constructor(policy: Pick<Policy, "publicUrl" | "allowedOrigins">) {
    const own = new URL(policy.publicUrl);
    const aliases = isLoopbackHost(own.hostname) ? ["localhost", "127.0.0.1", "[::1]"] : [];
    const port = own.port && `:${own.port}`;
    this.trusted = new Set([
      own.origin,
      ...aliases.map((host) => `${own.protocol}//${host}${port}`),
      ...policy.allowedOrigins,
    ]);
  }

  list(): string[] {
    return [...this.trusted];
  }

  has(origin: string): boolean {
    return this.trusted.has(origin);
  }

  /** With neither header the caller is no browser, so it holds no cookie that it was tricked into sending. */
  mayWrite(origin: string | undefined, fetchSite: string | undefined): boolean {
    return origin === undefined ? fetchSite !== "cross-site" : this.has(origin);
  }
}
