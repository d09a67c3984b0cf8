import type { AppRouter } from "@tenure/api";
import { httpSubscriptionLink, type Operation, TRPCClientError, type TRPCLink } from "@trpc/client";
import { observable, type Unsubscribable } from "@trpc/server/observable";

const NEEDED_TO_STREAM = ["ReadableStream", "TextDecoder", "Event", "EventTarget", "MessageEvent"];

interface StreamOptions {
  url: string;
  credentials: "include" | "omit";
  headers(call: { op: Operation }): Promise<Record<string, string>>;
}

/** False in React Native, whose `fetch` gives a reply only when all of it has arrived. */
export function canStream(): boolean {
  return NEEDED_TO_STREAM.every((name) => Reflect.get(globalThis, name)) && "body" in Response.prototype;
}

/** Carries subscriptions as server-sent events. */
export function streamLink(options: StreamOptions): TRPCLink<AppRouter> {
  const { url, credentials } = options;
  if (credentials === "include" && typeof document !== "undefined" && typeof EventSource !== "undefined") {
    return httpSubscriptionLink({ url, EventSource, eventSourceOptions: { withCredentials: true } });
  }
  return (runtime) => (call) =>
    observable((observer) => {
      let stream: Unsubscribable | undefined;
      let isWanted = true;
      loadFetchLink(options)
        .then((link) => {
          if (isWanted) stream = link(runtime)(call).subscribe(observer);
        })
        .catch((error) => observer.error(TRPCClientError.from(error)));
      return () => {
        isWanted = false;
        stream?.unsubscribe();
      };
    });
}

/**
 * A browser's own `EventSource` cannot send a header, and Node has none. The package that stands in for it is loaded
 * on first use, because merely importing it throws in React Native.
 */
async function loadFetchLink({ url, credentials, headers }: StreamOptions): Promise<TRPCLink<AppRouter>> {
  if (!canStream()) throw new Error("This platform cannot read a stream. Use a SessionWatcher, which polls instead.");
  const { EventSource } = await import("eventsource");
  return httpSubscriptionLink<AppRouter, typeof EventSource>({
    url,
    EventSource,
    async eventSourceOptions(call) {
      const own = await headers(call);
      return { fetch: (input, init) => fetch(input, { ...init, credentials, headers: { ...init.headers, ...own } }) };
    },
  });
}
