import type { SignedIn, SignInOptions, TenureOptions } from "../types.ts";
import { Checks } from "./checks.ts";
import { Connection } from "./connection.ts";
import { Endings } from "./endings.ts";
import { canShareIo } from "./transport.ts";

const DEFAULT_TIMEOUT = 5000;

export interface Started<Data> extends SignedIn<Data> {
  setCookie: string[];
  headers?: Record<string, string>;
}

type Reported = { cookie: string | undefined; ipAddress: string | undefined; userAgent: string };

/** The Tenure server, as far as an adapter uses it. */
export class Remote<Data> {
  readonly connection: Connection;
  readonly checks: Checks<Data>;
  private sharedEndings: Endings | undefined;

  constructor({ url, apiKey, timeout = DEFAULT_TIMEOUT }: Pick<TenureOptions<never>, "url" | "apiKey" | "timeout">) {
    this.connection = new Connection(url, apiKey, timeout);
    this.checks = new Checks(this.connection);
  }

  get endings(): Endings {
    if (!canShareIo()) return new Endings(this.connection);
    this.sharedEndings ??= new Endings(this.connection);
    return this.sharedEndings;
  }

  /** Never repeated, because a second try would leave a session that no browser holds in the device list. */
  async start(input: SignInOptions<Data> & Reported): Promise<Started<Data>> {
    const { data } = await this.connection.call<Started<Data>>({
      method: "POST",
      path: "/api/admin/sessions",
      body: JSON.stringify(input),
      isRepeatable: false,
    });
    return data;
  }

  /** Resolves to the `Set-Cookie` values that clear Tenure's cookies. */
  async end({ cookie, token }: { cookie?: string | undefined; token?: string | undefined }): Promise<string[]> {
    const { setCookie } = await this.connection.call({
      method: "POST",
      path: "/api/auth/logout",
      body: "{}",
      credentials: { ...(cookie && { cookie }), ...(token && { authorization: `Bearer ${token}` }) },
      isRepeatable: true,
    });
    // Next.js loses a `Max-Age` of zero when it merges cookies, and would leave an empty one behind.
    return setCookie.map((line) => `${line}; Expires=${new Date(0).toUTCString()}`);
  }

  async update(sessionId: string, changes: object): Promise<Partial<Data>> {
    const { data } = await this.connection.call<{ data: Partial<Data> }>({
      method: "PATCH",
      path: `/api/admin/sessions/${encodeURIComponent(sessionId)}`,
      body: JSON.stringify({ data: changes }),
      isRepeatable: true,
    });
    return data.data;
  }
}
