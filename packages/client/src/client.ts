import type { AppRouter } from "@tenure/api";
import { createTRPCClient, httpLink, httpSubscriptionLink, type Operation, splitLink } from "@trpc/client";
import { EventSource, type EventSourceInit } from "eventsource";
import { announceLink } from "./announce-link.ts";
import { Tabs } from "./tabs.ts";
import { TokenKeeper } from "./token-keeper.ts";
import type { TenureClient, Tokens } from "./types.ts";

export interface TenureClientOptions {
  /** Tenure's public URL, with its base path if it has one. */
  url: string;
  /** From a sign-in with `transport: "token"`. Without these or an API key, the browser's cookie is the credential. */
  tokens?: Tokens;
  /** Called with each new set of tokens. Store them: the old refresh token must not be used again. */
  onTokens?: (tokens: Tokens) => void;
  /** For `admin.*`, on a server only. */
  apiKey?: string;
}

/** Longer than the slowest procedure, a webhook's test, may take. */
const TIMEOUT = 20_000;

const tabsByClient = new WeakMap<TenureClient, Tabs>();

/** The typed tRPC client. Calls are not batched, so each has its own status and its own cookies. */
export function createTenureClient({ url, tokens, onTokens, apiKey }: TenureClientOptions): TenureClient {
  if (typeof url !== "string") throw new TypeError("createTenureClient: url must be Tenure's public URL");
  if (tokens && apiKey) throw new TypeError("createTenureClient: give either tokens or apiKey, not both");

  const endpoint = `${url.replace(/\/+$/, "")}/trpc`;
  const usesCookie = !tokens && !apiKey;
  const credentials = usesCookie ? "include" : "omit";
  const hasTabs = usesCookie && typeof document !== "undefined" && typeof BroadcastChannel !== "undefined";
  const tabs = new Tabs(hasTabs ? `tenure ${new URL(endpoint, document.baseURI)}` : null);
  const keeper = tokens && new TokenKeeper(tokens, refresherAt(url), onTokens);

  async function headers({ op }: { op: Operation }): Promise<Record<string, string>> {
    const bearer = apiKey ?? (await keeper?.bearerFor(op));
    return bearer ? { authorization: `Bearer ${bearer}` } : {};
  }

  async function eventSourceOptions(call: { op: Operation }): Promise<EventSourceInit> {
    const own = await headers(call);
    return { fetch: (input, init) => fetch(input, { ...init, credentials, headers: { ...init.headers, ...own } }) };
  }

  const client = createTRPCClient<AppRouter>({
    links: [
      announceLink(tabs),
      ...(keeper?.links() ?? []),
      splitLink({
        condition: ({ type }) => type === "subscription",
        // Not the platform's EventSource, which cannot send a header and which Node lacks.
        true: httpSubscriptionLink({ url: endpoint, EventSource, eventSourceOptions }),
        false: httpLink({
          url: endpoint,
          headers,
          fetch: (input, init) => fetchInTime(input, { ...init, credentials }),
        }),
      }),
    ],
  });
  tabsByClient.set(client, tabs);
  return client;
}

export function tabsOf(client: TenureClient): Tabs {
  const tabs = tabsByClient.get(client);
  if (!tabs) throw new TypeError("The client must come from createTenureClient");
  return tabs;
}

/** On a client of its own, since every call of the first one waits for it. */
function refresherAt(url: string): (refreshToken: string) => Promise<Tokens> {
  return (refreshToken) => createTenureClient({ url }).session.refresh.mutate({ refreshToken });
}

function fetchInTime(input: RequestInfo | URL, init: RequestInit): Promise<Response> {
  const controller = new AbortController();
  for (const signal of [init.signal, AbortSignal.timeout(TIMEOUT)]) {
    signal?.addEventListener("abort", () => controller.abort(signal.reason));
  }
  // Without "no-store" a browser makes equal requests from several tabs take turns at its cache.
  return fetch(input, { ...init, cache: "no-store", signal: controller.signal });
}
