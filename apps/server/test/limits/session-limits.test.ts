import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { refresh, vouch } from "../support/devices.ts";
import { API_KEY, type Client, testServer } from "../support/index.ts";
import { liveSessions } from "../support/operator.ts";
import { atOnce, outcomeOf, standing, tally } from "../support/outcomes.ts";
import { secondNode, serverForAll } from "../support/server-for-all.ts";
import { MINUTE } from "../support/time.ts";

/** The outcome of each of `count` calls of one procedure, sent as one batch. */
async function batch(client: Client, method: string, procedure: string, count: number): Promise<string[]> {
  const { body } = await client.call(`${method} /trpc/${Array(count).fill(procedure).join(",")}?batch=1`);
  return body.map((call: { error?: { data: { reason: string } } }) => call.error?.data.reason ?? "ok");
}

describe.each(DATABASES)("on %s", (database) => {
  const settings = { TENURE_TRUSTED_PROXIES: "127.0.0.1" };
  const server = serverForAll({ database, settings });
  const second = secondNode(server, database, settings);
  const nodeFor = (index: number) => (index % 2 ? second : server);

  test.each([
    ["session.list", 60, "GET", "GET /api/auth/sessions"],
    ["session.renew", 60, "POST", "POST /api/auth/renew"],
    ["session.revokeAll", 30, "POST", "DELETE /api/auth/sessions"],
  ])(
    "%s is allowed %i times a minute, over REST, tRPC, batches and nodes at once",
    async (procedure, limit, method, route) => {
      const { tokens, user } = await vouch(server, { transport: "token" });
      const on = (index: number) => nodeFor(index).bearer(tokens.token);
      const [batches, singles] = await Promise.all([
        atOnce(limit / 10 - 1, (index) => batch(on(index), method, procedure, 10)),
        atOnce(14, (index) => on(index).call(index < 7 ? route : `${method} /trpc/${procedure}`)),
      ]);
      const outcomes = [
        ...batches.flat(),
        ...singles.map(({ status }) => ({ 200: "ok", 429: "RATE_LIMITED" })[status] ?? status),
      ];
      expect(tally(outcomes)).toEqual({ ok: limit, RATE_LIMITED: 4 });

      expect(await standing(on(0)), "a limited session is still signed in").toBe("live");
      expect((await (await vouch(server, { user })).client.call(route)).status, "another has its own count").toBe(200);
    },
  );

  test("the minute starts at the first call, refused calls do not prolong it, and Retry-After says when it ends", async () => {
    const { client } = await vouch(server);
    server.clock.advance(25);
    await batch(client, "GET", "session.list", 20);
    server.clock.advance(20.5);
    await atOnce(2, () => batch(client, "GET", "session.list", 20));

    const rest = await client.call("GET /api/auth/sessions");
    expect([rest.status, rest.body.error.code, rest.headers.get("retry-after")]).toEqual([429, "RATE_LIMITED", "40"]);
    server.clock.advance(39.499);
    const trpc = await client.call("GET /trpc/session.list");
    expect([trpc.status, trpc.body.error.data.retryAfter, trpc.headers.get("retry-after")]).toEqual([429, 1, "1"]);
    server.clock.advance(0.001);
    expect(tally(await batch(client, "GET", "session.list", 20))).toEqual({ ok: 20 });
  });

  test("revoke and revoke-all share a count, a limited one ends nothing, and signing out still works", async () => {
    const { client, user } = await vouch(server);
    await atOnce(29, () => client.call("DELETE /api/auth/sessions/sess_unknown"));
    await client.trpc.session.revokeAll.mutate();
    const other = await vouch(server, { user });
    expect(await outcomeOf(client.trpc.session.revoke.mutate({ sessionId: other.id }))).toBe("RATE_LIMITED");
    expect(await outcomeOf(client.trpc.session.revokeAll.mutate({ keepCurrent: false }))).toBe("RATE_LIMITED");
    expect(await standing(client)).toBe("live");
    await client.trpc.auth.signOut.mutate();
    expect((await liveSessions(server, user)).map(({ id }) => id)).toEqual([other.id]);
  });

  test("a limited renew extends nothing, sets no cookie, and is no 401 in the status style", async () => {
    const { client, session, user } = await vouch(server);
    await atOnce(3, () => batch(client, "POST", "session.renew", 20));
    server.clock.advance(10);
    const { status, body } = await client.call("POST /api/auth/renew");
    expect([status, body, client.lastSetCookie]).toEqual([
      429,
      { error: expect.any(String), code: "RATE_LIMITED" },
      [],
    ]);
    expect((await liveSessions(server, user))[0].expiresAt).toBe(session.expiresAt);
  });

  test("the eleventh refresh in a minute is limited, and its token stays good", async () => {
    let { tokens } = await vouch(server, { transport: "token" });
    for (let count = 0; count < 10; count++) {
      tokens =
        count % 2
          ? (await refresh(second, tokens.refreshToken)).tokens
          : await server.client().trpc.session.refresh.mutate(tokens);
    }
    expect((await refresh(server, tokens.refreshToken)).outcome).toBe("RATE_LIMITED");
    server.clock.advance(MINUTE);
    expect(await standing(server.bearer(tokens.token))).toBe("live");
    expect((await refresh(server, tokens.refreshToken)).outcome).toBe("ok");
  });

  test("unrecognised refresh tokens count per address, and never block a genuine one", async () => {
    const { tokens } = await vouch(server, { transport: "token" });
    const forged = `${tokens.refreshToken.slice(0, -8)}AAAAAAAA`;
    const from = (address: string) => ({ "x-forwarded-for": address });
    const replies = await atOnce(12, (index) => refresh(nodeFor(index), forged, from("203.0.113.7")));
    expect(tally(replies.map(({ outcome }) => outcome))).toEqual({ INVALID_REFRESH_TOKEN: 10, RATE_LIMITED: 2 });
    expect((await refresh(server, forged, from("203.0.113.8"))).outcome).toBe("INVALID_REFRESH_TOKEN");
    expect((await refresh(server, tokens.refreshToken, from("203.0.113.7"))).outcome).toBe("ok");
  });
});

test("a limit can be set, and checks, sign-outs and API keys have none", async () => {
  const server = await testServer({ settings: { TENURE_RATE_LIMITS: "list=1,revoke=1,renew=1,signIn=1" } });
  const { client, user } = await vouch(server);
  expect(tally(await batch(client, "GET", "session.list", 3))).toEqual({ ok: 1, RATE_LIMITED: 2 });
  expect(tally((await atOnce(6, () => batch(client, "GET", "session.get", 20))).flat())).toEqual({ ok: 120 });
  expect(tally(await batch(client, "POST", "auth.signOut", 20))).toEqual({ ok: 20 });
  for (const method of ["GET", "GET", "DELETE", "DELETE"]) {
    await vouch(server, { user });
    expect((await server.bearer(API_KEY).call(`${method} /api/admin/users/${user.id}/sessions`)).status).toBe(200);
  }
});

test("limits can be turned off", async () => {
  const { client } = await vouch(await testServer({ settings: { TENURE_RATE_LIMITS: "off" } }));
  expect(tally((await atOnce(4, () => batch(client, "GET", "session.list", 20))).flat())).toEqual({ ok: 80 });
});
