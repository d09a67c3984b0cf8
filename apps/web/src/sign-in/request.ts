// What the address of the sign-in page asks for.

export interface EntryRequest {
  remember: boolean;
  /** Ask for the password even if there is a session. */
  again: boolean;
  /** As given, and not yet to be trusted. */
  next: string | null;
}

/**
 * `next` is percent-encoded, or is the last parameter and holds the raw rest of the address, since nginx cannot encode.
 * In the raw form the browser has taken the fragment for this page's own, so it is handed back.
 */
export function readRequest({ search, hash }: { search: string; hash: string }): EntryRequest {
  const [, before, rest] = /^(.*?)[?&]next=((?:\/|https?:\/\/).*)$/i.exec(search) ?? [];
  // If `next` has no "?", a parameter after an "&" probably belongs to this page and not to `next`.
  const isRaw = rest !== undefined && !/^[^?]*&(remember|again)=/.test(rest);
  const query = new URLSearchParams(isRaw ? before : search);
  const next = query.get("next") ?? (isRaw ? rest : null);
  return {
    remember: query.get("remember") === "1",
    again: query.get("again") === "1",
    next: next && (next.includes("#") ? next : next + hash),
  };
}

/** Where to go after signing in: `next` if it is on our own or an allowed origin, and otherwise home. */
export function destinationOf(next: string | null, home: string, origins: string[]): URL {
  const fallback = new URL(home);
  const url = next && parseUrl(next, home);
  if (!url) return fallback;
  // Check the scheme too, because a `blob:` URL has the origin of the page that made it.
  const isWeb = /^https?:$/.test(url.protocol) && !url.username && !url.password;
  return isWeb && (url.origin === fallback.origin || origins.includes(url.origin)) ? url : fallback;
}

/** Safari 16 has neither `URL.parse` nor `URL.canParse`. */
function parseUrl(text: string, base: string): URL | null {
  try {
    return new URL(text, base);
  } catch {
    return null;
  }
}

/** The path within this app, if that is where the URL leads. Anything else needs a full navigation. */
export function ownPathOf(url: URL, home: string): string | null {
  if (!url.href.startsWith(home)) return null;
  const path = url.href.slice(home.length - 1);
  return /^\/(activity|account|admin(\/(users|webhooks|logs)(\/[\w-]+)?)?)?([?#]|$)/.test(path) ? path : null;
}

/** The application's own sign-in page, set to lead to `next`. That is a path, unless the two origins differ. */
export function applicationSignInUrl(signInUrl: string, next: URL): URL {
  const url = new URL(signInUrl);
  // A path that starts with two slashes would be read as another host.
  const path = next.pathname.replace(/^\/+/, "/") + next.search + next.hash;
  url.searchParams.set("next", url.origin === next.origin ? path : next.href);
  return url;
}
