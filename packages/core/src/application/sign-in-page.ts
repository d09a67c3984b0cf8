import { type Incoming, isOnOwnHost } from "./incoming.ts";

/** Lets `URL` parse a path. It is never contacted or shown. */
const PLACEHOLDER = "http://placeholder.invalid";

/** Gives `next` if it is a path on the application's own origin, and otherwise the fallback. */
export function safeNext(next: unknown, fallback = "/"): string {
  if (typeof next !== "string" || !next.startsWith("/") || !URL.canParse(next, PLACEHOLDER)) return fallback;
  // A browser reads `/\host`, and a tab between two slashes, as `//host`. So does this parser.
  const { origin, pathname, search, hash } = new URL(next, PLACEHOLDER);
  return origin === PLACEHOLDER && !pathname.startsWith("//") ? pathname + search + hash : fallback;
}

/** Browsers send the `Sec-Fetch` headers only to https and localhost, so `Accept` has to serve elsewhere. */
function isNavigation(incoming: Incoming): boolean {
  if (incoming.header("sec-fetch-mode") === "navigate") return true;
  return incoming.header("sec-fetch-dest") === undefined && /\btext\/html\b/.test(incoming.header("accept") ?? "");
}

function pathOf(target: string): string {
  return target.replace(/\/?(?:[?#].*)?$/s, "");
}

/** Compares the path as it was sent, because a router does not read `/login/../admin` as a URL parser does. */
export function isSignInPage(incoming: Incoming, signInUrl: string): boolean {
  const isLocal = signInUrl.startsWith("/") || isOnOwnHost(signInUrl, incoming);
  const page = new URL(signInUrl, PLACEHOLDER).pathname;
  return isLocal && pathOf(incoming.target()) === pathOf(page);
}

/** The page to come back to. A form's target cannot be opened again, so for a form it is the page that held it. */
export function returnPathOf(incoming: Incoming): string | undefined {
  if (incoming.method === "GET" || incoming.method === "HEAD") return incoming.target();
  const referer = incoming.header("referer");
  if (referer === undefined || !isOnOwnHost(referer, incoming)) return undefined;
  const { pathname, search } = new URL(referer);
  return pathname + search;
}

/** A path stays a path, so that the redirect keeps the public host behind any proxy. */
export function signInLocation(incoming: Incoming, signInUrl: string, returnPath: string | undefined): string {
  const url = new URL(signInUrl, PLACEHOLDER);
  const isPath = url.origin === PLACEHOLDER;
  if (returnPath !== undefined) {
    const path = returnPath.replace(/^[/\\\s]*/, "/");
    // An https sign-in page sets a Secure cookie, which is of no use to a page on plain http.
    const scheme = incoming.isHttps() || url.protocol === "https:" ? "https" : "http";
    const isOwn = isPath || isOnOwnHost(signInUrl, incoming);
    url.searchParams.set("next", isOwn ? path : `${scheme}://${incoming.host()}${path}`);
  }
  return isPath ? url.pathname + url.search + url.hash : url.href;
}

/** Whether the text can name a sign-in page: it is a path with one leading slash, or an http or https URL. */
export function isSignInUrl(text: string): boolean {
  return /^(\/(?![/\\])|https?:\/\/)/.test(text);
}

/** Where to send a signed-out visitor who opened a page. Any other request gets no redirect. */
export function redirectToSignIn(
  incoming: Incoming,
  signInUrl: string | undefined,
): { status: number; location: string } | undefined {
  if (signInUrl === undefined || !isNavigation(incoming) || isSignInPage(incoming, signInUrl)) return undefined;
  const status = incoming.method === "GET" || incoming.method === "HEAD" ? 302 : 303;
  return { status, location: signInLocation(incoming, signInUrl, returnPathOf(incoming)) };
}
