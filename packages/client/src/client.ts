import type { AppRouter } from "@tenure/api";
import { createTRPCClient, httpLink, type Operation, splitLink } from "@trpc/client";
import { announceLink } from "./announce-link.ts";
import { streamLink } from "./stream-link.ts";
import { Tabs } from "./tabs.ts";
import { timeoutSignal } from "./timeout.ts";
import { TokenKeeper } from "./tokens/token-keeper.ts";
import { resendLink, saveLink } from "./tokens/token-links.ts";
import { memoryStore, type TokenStore } from "./tokens/token-store.ts";
import type { TenureClient, Tokens } from "./types.ts";

export interface TenureClientOptions {
  /** Tenure's public URL, with its base path if it has one. */
  url: string;
  /** Where the client keeps the tokens of a sign-in with `transport: "token"`. Without it, the cookie is used. */
  tokenStore?: TokenStore;
  /** In place of a store: the tokens of one session that only this client uses. */
  tokens?: Tokens;
  /** Called when the client replaces `tokens`. Save the new ones, because the old refresh token must not be used again. */
  onTokens?: (tokens: Tokens) => void;
  /** For `admin.*`, on a server only. */
  apiKey?: string;
}

/** Longer than the slowest procedure, a webhook's test, may take. */
const TIMEOUT = 20_000;

const tabsByClient = new WeakMap<TenureClient, Tabs>();

/** The typed tRPC client. Calls are not batched, so each has its own status and its own cookies. */
export function createTenureClient({ url, tokenStore, tokens, onTokens, apiKey }: TenureClientOptions): TenureClient {
  if (typeof url !== "string") throw new TypeError("createTenureClient: url must be Tenure's public URL");
  if (tokens && apiKey) throw new TypeError("createTenureClient: give either tokens or apiKey, not both");
  if (tokenStore && (tokens || onTokens || apiKey)) {
    throw new TypeError("createTenureClient: tokenStore cannot be combined with tokens, onTokens or apiKey");
  }
  if (tokenStore && (typeof tokenStore.read !== "function" || typeof tokenStore.write !== "function")) {
    throw new TypeError("createTenureClient: tokenStore must have a read function and a write function");
  }

  const endpoint = `${url.replace(/\/+$/, "")}/trpc`;
  const store = tokenStore ?? (tokens && memoryStore(tokens, onTokens));
  const usesCookie = !store && !apiKey;
  const credentials = usesCookie ? "include" : "omit";
  const hasTabs = usesCookie && typeof document !== "undefined" && typeof BroadcastChannel !== "undefined";
  const tabs = new Tabs(hasTabs ? `tenure ${new URL(endpoint, document.baseURI)}` : null);
  const keeper =
    store &&
    new TokenKeeper({ store, lockName: `tenure tokens ${endpoint}`, refresh: refresherAt(url), savesSignIns: !tokens });

  async function headers({ op }: { op: Operation }): Promise<Record<string, string>> {
    const bearer = apiKey ?? (await keeper?.bearerFor(op));
    return bearer ? { authorization: `Bearer ${bearer}` } : {};
  }

  const client = createTRPCClient<AppRouter>({
    links: [
      announceLink(tabs),
      ...(keeper ? [saveLink(keeper), resendLink(keeper)] : []),
      splitLink({
        condition: ({ type }) => type === "subscription",
        true: streamLink({ url: endpoint, credentials, headers }),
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

/** Refreshes with a separate client, because every call of the main client waits for the refresh. */
function refresherAt(url: string): (refreshToken: string) => Promise<Tokens> {
  return (refreshToken) => createTenureClient({ url }).session.refresh.mutate({ refreshToken });
}

function fetchInTime(input: RequestInfo | URL, init: RequestInit): Promise<Response> {
  const controller = new AbortController();
  for (const signal of [init.signal, timeoutSignal(TIMEOUT)]) {
    signal?.addEventListener("abort", () => controller.abort(signal.reason));
  }
  // Without "no-store" a browser makes equal requests from several tabs take turns at its cache.
  return fetch(input, { ...init, cache: "no-store", signal: controller.signal });
}
