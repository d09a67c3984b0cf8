import type { AppRouter } from "@tenure/api";
import { createTRPCClient, httpLink, type TRPCClient } from "@trpc/client";
import type { Connection } from "./connection.ts";

export type Admin = TRPCClient<AppRouter>["admin"];

/** Longer than the slowest procedure, a webhook's test, may take. */
const MIN_TIMEOUT = 20_000;

/** The typed client of `admin.*`. It connects at its first call. */
export function adminClient(connect: () => Connection): Admin {
  const link = httpLink({
    url: "/trpc",
    async fetch(path, init) {
      const { send, headers, timeout } = connect();
      const { status, text } = await send({
        method: init?.method ?? "GET",
        path: String(path),
        headers,
        body: typeof init?.body === "string" ? init.body : undefined,
        timeout: Math.max(timeout, MIN_TIMEOUT),
      });
      return new Response(text, { status });
    },
  });
  return createTRPCClient<AppRouter>({ links: [link] }).admin;
}
