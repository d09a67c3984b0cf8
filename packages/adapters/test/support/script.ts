// Every application under test has the same routes. The first part of a path chooses the guard, and `?do=` lists what
// the handler does. This file imports nothing of the tests', because the Next.js application is built with a copy.
import { AsyncLocalStorage } from "node:async_hooks";

export const FRIEND = "https://friend.example";

/** The options of each instance, by the path that uses it. */
export function optionsFor(url: string | undefined, apiKey: string | undefined) {
  const main = { url, apiKey, signInUrl: "/sign-in", allowedOrigins: [`${FRIEND}/`], timeout: 30_000 };
  return {
    main,
    poll: { ...main, renew: false },
    hasty: { ...main, timeout: 300 },
    elsewhere: { ...main, signInUrl: "https://auth.example.com/sign-in?remember=1" },
    keyless: { ...main, apiKey: undefined },
    addressed: {
      ...main,
      clientAddress(request) {
        const { headers } = request.req?.raw ?? request;
        return headers.get?.("x-address") ?? headers["x-address"];
      },
    },
  };
}

/** Holds the request's `?id=`, from before any guard runs. */
export const requestId = new AsyncLocalStorage();

/** Runs the steps with a framework's own calls, and gives the body of the reply. */
export async function runScript(url: string, gateUrl: string, calls) {
  const query = new URL(url, "http://localhost").searchParams;
  const input = JSON.parse(query.get("with") ?? "{}");
  // No two URLs are the same, because the Next.js application caches every fetch.
  const report = (path: string) => fetch(`${gateUrl}${path}&${crypto.randomUUID()}`);
  const steps = {
    ...calls,
    signIn: () => calls.signIn({ user: { externalId: "ada" }, ...input }),
    update: () => calls.update(input),
    wait: () => report("/wait?"),
    watch: () => calls.whenEnded((reason) => report(`/heard?${reason}`)),
    watchAndStop: async () => (await steps.watch())(),
  };
  for (const step of query.get("do")?.split(",") ?? []) await steps[step]();
  return { current: (await calls.read()) ?? null, id: requestId.getStore() };
}

export const PUBLIC = { "cache-control": "public, s-maxage=600", "cdn-cache-control": "max-age=600" };
