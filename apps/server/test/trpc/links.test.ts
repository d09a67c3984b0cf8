import type { AppRouter } from "@tenure/api";
import { createTRPCClient, httpBatchLink, httpBatchStreamLink } from "@trpc/client";
import { describe, expect, test } from "vitest";
import { newAccount, vouch } from "../support/devices.ts";
import type { Client } from "../support/index.ts";
import { liveSessions } from "../support/operator.ts";
import { atOnce, outcomeOf, standing, tally } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";

const server = serverForAll();

describe.each(Object.entries({ httpBatchLink, httpBatchStreamLink }))("with %s", (_, link) => {
  function batching(client: Client) {
    const responses: Response[] = [];
    const fetch = async (input: unknown, init: unknown) => {
      responses.push(await client.fetch(String(input), init as RequestInit));
      return responses[responses.length - 1];
    };
    return { responses, trpc: createTRPCClient<AppRouter>({ links: [link({ url: `${server.url}/trpc`, fetch })] }) };
  }

  test("signing up, renewing and signing out set and clear the cookie", async () => {
    const client = server.client();
    const { trpc, responses } = batching(client);
    const { session } = await trpc.auth.signUp.mutate(newAccount());
    expect((await trpc.session.get.query())?.session).toEqual(session);
    const first = client.cookieHeader;
    await trpc.session.renew.mutate();
    expect(client.cookieHeader).not.toBe(first);
    await trpc.auth.signOut.mutate();
    expect([client.cookieHeader, await trpc.session.get.query()]).toEqual(["", null]);
    expect(tally(responses.map(({ headers }) => String(headers.get("cache-control"))))).toEqual({ "no-store": 5 });
  });

  test("a batch of twenty calls works in one request", async () => {
    const { client, id } = await vouch(server);
    const { trpc, responses } = batching(client);
    const lists = await atOnce(20, () => trpc.session.list.query());
    expect(tally(lists.map(({ sessions }) => sessions[0].id))).toEqual({ [id]: 20 });
    expect(responses).toHaveLength(1);
  });

  test("a batch of twenty-one is refused, and none of it is done", async () => {
    const { client, user } = await vouch(server);
    await vouch(server, { user });
    const { trpc } = batching(client);
    expect(tally(await atOnce(21, () => outcomeOf(trpc.session.revokeAll.mutate())))).toEqual({ BAD_REQUEST: 21 });
    expect(await liveSessions(server, user)).toHaveLength(2);
  });

  test("each call of a batch has its own result, and one that fails costs no other its cookie", async () => {
    const client = server.client();
    const { trpc, responses } = batching(client);
    const calls = [
      trpc.session.renew.mutate(),
      trpc.auth.signUp.mutate(newAccount()),
      trpc.auth.signIn.mutate({ email: "not an email", password: "x" }),
    ];
    expect(await Promise.all(calls.map(outcomeOf))).toEqual(["UNAUTHORIZED", "ok", "BAD_REQUEST"]);
    expect(responses).toHaveLength(1);
    expect(await standing(client)).toBe("live");
  });

  test("a cross-site write is refused with Tenure's code", async () => {
    const { trpc } = batching(server.client({ origin: "https://foreign.example" }));
    expect(await outcomeOf(trpc.auth.signOut.mutate())).toBe("FORBIDDEN");
  });
});

test("a single call fails with its code's HTTP status, and says no more than it must", async () => {
  const { client } = await vouch(server);
  await client.copy().trpc.auth.signOut.mutate();
  const { status, body } = await client.call("GET /trpc/session.list");
  expect(status).toBe(401);
  expect(body.error.data).toEqual({
    code: "UNAUTHORIZED",
    httpStatus: 401,
    path: "session.list",
    reason: "SESSION_REVOKED",
    endReason: "signed_out",
  });
});
