import { nameOf, splitByReplacement } from "./set-cookie.ts";

/** The headers of a reply that is about to start. The standard `Headers` fits. */
export interface ReplyHeaders {
  get(name: string): string | null;
  getSetCookie(): string[];
  set(name: string, value: string): void;
  append(name: string, value: string): void;
  delete(name: string): void;
}

/** A reply that starts later than this many milliseconds could overwrite the cookie of a newer sign-in. */
const PROMPT = 2000;

/** A CDN obeys these in preference to `Cache-Control`. */
const CDN_HEADERS = [
  "cdn-cache-control",
  "cloudflare-cdn-cache-control",
  "netlify-cdn-cache-control",
  "vercel-cdn-cache-control",
  "surrogate-control",
  "x-accel-expires",
];

/** The cookies that sign-ins and sign-outs in this process have just replaced, oldest first, each with its time. */
const justReplaced = new Map<string, number>();

function noteReplaced(pairs: string[]): void {
  const now = performance.now();
  for (const [pair, time] of justReplaced) {
    if (now - time < 2 * PROMPT) break;
    justReplaced.delete(pair);
  }
  for (const pair of pairs) if (!justReplaced.has(pair)) justReplaced.set(pair, now);
}

/** The cookies that one reply is to set. They are held back until it starts, so that nothing overwrites them. */
export class ReplyCookies {
  private renewal: { lines: string[]; replaces: string[]; time: number } | undefined;
  private readonly changes = new Map<string, string>();
  /** The other headers of a sign-in. */
  headers: Record<string, string> = {};

  renew(lines: string[], cookieHeader: string | undefined): void {
    this.renewal = { lines, replaces: splitByReplacement(cookieHeader, lines).replaced, time: performance.now() };
  }

  /** Takes the cookies and headers of a sign-in or sign-out. */
  change(lines: string[], cookieHeader: string | undefined, headers: Record<string, string> = {}): void {
    noteReplaced(splitByReplacement(cookieHeader, lines).replaced);
    for (const line of lines) this.changes.set(nameOf(line), line);
    this.headers = headers;
  }

  /** The `Set-Cookie` values to add to a reply that has these already. */
  linesBeside(own: string[]): string[] {
    const { renewal, changes } = this;
    if (changes.size > 0 || !renewal) return [...changes.values()];
    // Leaving a renewal out is safe, because the next request is offered one again.
    const isLate = performance.now() - renewal.time > PROMPT;
    const isOvertaken = renewal.replaces.some((pair) => justReplaced.has(pair));
    const isSetByHandler = own.some((line) => renewal.lines.some((renewed) => nameOf(renewed) === nameOf(line)));
    return isLate || isOvertaken || isSetByHandler ? [] : renewal.lines;
  }

  writeTo(headers: ReplyHeaders): void {
    const own = headers.getSetCookie();
    const lines = this.linesBeside(own);
    if (lines.length === 0) return;

    headers.delete("set-cookie");
    for (const line of own) if (!this.changes.has(nameOf(line))) headers.append("set-cookie", line);
    for (const line of lines) headers.append("set-cookie", line);
    for (const [name, value] of Object.entries(this.headers)) headers.set(name, value);
    forbidCaching(headers);
  }

  /** Gives a copy, because the headers of a `Response` may be immutable, or shared by many requests. */
  addTo(response: Response): Response {
    // A switch of protocols cannot be copied.
    if (response.status < 200) return response;
    const headers = new Headers(response.headers);
    this.writeTo(headers);
    return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
  }
}

/** A shared cache that kept a reply with the cookie would hand the session to other visitors. */
export function forbidCaching(headers: ReplyHeaders): void {
  // Without `no-transform`, compression would hold back an event stream.
  const keepsForm = /\bno-transform\b/i.test(headers.get("cache-control") ?? "");
  headers.set("cache-control", keepsForm ? "private, no-store, no-transform" : "private, no-store");
  for (const name of CDN_HEADERS) headers.delete(name);
}
