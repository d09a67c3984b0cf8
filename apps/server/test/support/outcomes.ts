import type { Client } from "./client.ts";

/** `live`, or why not: an error code, and after it the end reason if there is one. */
export async function standing(client: Client, headers: Record<string, string> = {}): Promise<string> {
  const { body } = await client.call("GET /api/auth/sessions/current", undefined, headers);
  return body.success ? "live" : [body.error.code, body.error.endReason].join(" ").trim();
}

/** `ok`, or Tenure's code for a failed tRPC call. */
export function outcomeOf(call: Promise<unknown>): Promise<string> {
  return call.then(
    () => "ok",
    (error) => error.data?.reason ?? Promise.reject(error),
  );
}

export function atOnce<Result>(count: number, call: (index: number) => Promise<Result>) {
  return Promise.all(Array.from({ length: count }, (_, index) => call(index)));
}

export function tally(values: (string | number)[]) {
  const counts: Record<string, number> = {};
  for (const value of values) counts[value] = (counts[value] ?? 0) + 1;
  return counts;
}
