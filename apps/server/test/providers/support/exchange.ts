import type { Client } from "../../support/index.ts";

/** `data` if it succeeded; `outcome` is "ok" or the error's code. */
export async function exchange(client: Client, provider: string, input: object = {}) {
  const { status, body } = await client.call("POST /api/auth/exchange", { provider, ...input });
  return { status, outcome: body.error?.code ?? "ok", ...body.error, ...body.data };
}
