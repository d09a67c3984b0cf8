import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { CREDENTIALS, parseSetCookie, refresh, vouch } from "../support/devices.ts";
import { testServer } from "../support/index.ts";
import { liveSessions } from "../support/operator.ts";
import { outcomeOf, standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { DAY, inSeconds, MINUTE } from "../support/time.ts";

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database });
  const advance = (seconds: number) => server.clock.advance(seconds);

  test.each([
    [{}, 300],
    [{ remember: false }, 300],
    [{ remember: true }, 7 * DAY],
    [{ transport: "token", remember: false }, 7 * DAY],
    [{ transport: "jwt-cookie" }, 7 * DAY],
  ] as const)("a session begun with %o is over after %i seconds, for good", async (options, ttl) => {
    const { client, session } = await vouch(server, options);
    expect(session).toMatchObject({ ttl, expiresAt: inSeconds(server, ttl) });
    advance(ttl - 0.001);
    expect(await standing(client)).toBe("live");
    advance(0.001);
    expect(await outcomeOf(client.trpc.session.renew.mutate())).toBe("SESSION_EXPIRED");
    advance(-2);
    expect(await standing(client), "a clock that is behind does not bring it back").toBe("SESSION_EXPIRED");
  });

  test("polling never extends a session", async () => {
    const { client } = await vouch(server);
    const reads = [
      "/api/auth/session",
      "/api/v1/session",
      "/auth/validate-session",
      "/api/auth/verify",
      "/trpc/session.list",
    ];
    for (const path of reads) {
      advance(59);
      expect((await client.call(`GET ${path}`)).status).toBe(200);
      expect(client.lastSetCookie).toEqual([]);
      await server.tenure.activity.flush();
    }
    advance(5);
    expect(await standing(client)).toBe("SESSION_EXPIRED");
  });

  test("reading moves the last activity at most once a minute", async () => {
    const { client, user, session } = await vouch(server);
    const lastActiveAfter = async (seconds: number) => {
      advance(seconds);
      await standing(client);
      await server.tenure.activity.flush();
      return (await liveSessions(server, user))[0].lastActiveAt;
    };
    expect(await lastActiveAfter(59)).toBe(session.createdAt);
    const moved = inSeconds(server, 1);
    expect(await lastActiveAfter(1)).toBe(moved);
    expect(await lastActiveAfter(59)).toBe(moved);
    expect(await lastActiveAfter(1)).toBe(inSeconds(server, 0));
  });

  test("a renew gives one window from now, and does not pile up", async () => {
    const { client, id } = await vouch(server);
    advance(100);
    await client.trpc.session.renew.mutate();
    expect(await client.trpc.session.renew.mutate()).toMatchObject({
      session: { id, expiresAt: inSeconds(server, 300), isCurrent: true },
      serverTime: inSeconds(server, 0),
    });
  });

  test("a cookie from before a renew stops at its own time, says so, and ends nothing", async () => {
    const { client, session } = await vouch(server);
    const earlier = client.copy();
    advance(200);
    await client.trpc.session.renew.mutate();
    expect((await earlier.trpc.session.get.query())?.session.expiresAt).toBe(session.expiresAt);
    expect((await earlier.call("GET /api/auth/session")).body.expiresAt).toBe(Date.parse(session.expiresAt));
    expect((await earlier.call("GET /api/v1/session")).body.data.expiresAt).toBe(session.expiresAt);
    advance(100);
    expect(await outcomeOf(earlier.trpc.session.renew.mutate())).toBe("SESSION_EXPIRED");
    expect(await standing(client)).toBe("live");
  });

  test.each([
    ["the sealed cookie", ["tenure_session"]],
    ["the refreshToken cookie", ["accessToken", "refreshToken"]],
    ["a Bearer session token", []],
    ["the session_token cookie", []],
  ] as const)("a renew with %s keeps the tokens, and sets %j", async (credential, names) => {
    const [transport, headersOf] = CREDENTIALS[credential];
    const headers = headersOf(await vouch(server, { transport, remember: true }));
    advance(DAY);
    const client = server.client(headers);
    expect((await client.trpc.session.renew.mutate()).session.expiresAt).toBe(inSeconds(server, 7 * DAY));
    expect([...client.cookies.keys()]).toEqual(names);
    advance(MINUTE);
    expect(await standing(server.client(headers))).toBe("live");
  });

  test("neither renew nor refresh gets a session past 30 days", async () => {
    const browser = await vouch(server, { remember: true });
    let { tokens } = await vouch(server, { transport: "token" });
    const end = inSeconds(server, 30 * DAY);
    for (let round = 0; round < 4; round++) {
      advance(6 * DAY);
      await browser.client.trpc.session.renew.mutate();
      ({ tokens } = await refresh(server, tokens.refreshToken));
    }
    expect(parseSetCookie(browser.client.lastSetCookie[0]).attributes).toContain(`Max-Age=${6 * DAY}`);

    advance(6 * DAY - MINUTE);
    expect((await browser.client.trpc.session.renew.mutate()).session).toMatchObject({
      expiresAt: end,
      maxExpiresAt: end,
    });
    ({ tokens } = await refresh(server, tokens.refreshToken));
    expect(tokens.expiresAt).toBe(end);
    expect(tokens.accessTokenExpiresAt <= end).toBe(true);

    advance(MINUTE);
    expect(await standing(browser.client)).toBe("SESSION_EXPIRED");
    expect((await refresh(server, tokens.refreshToken)).outcome).toBe("INVALID_REFRESH_TOKEN");
  });
});

test("every duration follows its setting, and the absolute lifetime cuts even the first window", async () => {
  const durations = { TENURE_SHORT_TTL: "90s", TENURE_SESSION_TTL: "2h", TENURE_MAX_LIFETIME: "1h" };
  const server = await testServer({ settings: { ...durations, TENURE_ACCESS_TTL: "10", TENURE_REFRESH_GRACE: "5" } });
  expect((await vouch(server)).session.expiresAt).toBe(inSeconds(server, 90));
  const { tokens, session } = await vouch(server, { transport: "token" });
  expect(session).toMatchObject({ ttl: 7200, expiresAt: inSeconds(server, 3600) });

  await refresh(server, tokens.refreshToken);
  server.clock.advance(5);
  expect(await standing(server.bearer(tokens.token))).toBe("UNAUTHORIZED");
  expect(await standing(server.bearer(tokens.accessToken))).toBe("live");
  server.clock.advance(5);
  expect(await standing(server.bearer(tokens.accessToken))).toBe("TOKEN_EXPIRED");
});
