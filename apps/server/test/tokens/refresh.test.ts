import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { refresh, vouch } from "../support/devices.ts";
import { allEvents } from "../support/operator.ts";
import { standing } from "../support/outcomes.ts";
import { secondNode, serverForAll } from "../support/server-for-all.ts";
import { DAY, HOUR, inSeconds, MINUTE } from "../support/time.ts";

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database });
  const second = secondNode(server, database);

  async function refreshedOnce() {
    const device = await vouch(server, { transport: "token" });
    return { ...device, old: device.tokens, next: (await refresh(server, device.tokens.refreshToken)).tokens };
  }

  test("a refresh replaces every token, extends the session and sets no cookie", async () => {
    const { tokens: old, id } = await vouch(server, { transport: "token" });
    server.clock.advance(DAY);
    const { tokens, headers } = await refresh(server, old.refreshToken);
    expect(tokens).toMatchObject({
      refreshToken: expect.stringMatching(/^rt_/),
      expiresAt: inSeconds(server, 7 * DAY),
    });
    expect(Object.values(tokens).filter((value) => Object.values(old).includes(value))).toEqual([]);
    expect(headers.getSetCookie()).toEqual([]);
    const current = await server.bearer(tokens.token).trpc.session.get.query();
    expect(current?.session).toMatchObject({ id, expiresAt: tokens.expiresAt });
  });

  test("the session token just replaced works for 30 seconds, and after that is refused with no harm to the session", async () => {
    const { old, next } = await refreshedOnce();
    server.clock.advance(29.999);
    expect(await standing(server.bearer(old.token))).toBe("live");
    server.clock.advance(0.001);
    expect(await standing(server.bearer(old.token))).toBe("UNAUTHORIZED");
    await server.client({ cookie: `refreshToken=${old.refreshToken}` }).call("GET /auth/validate-session");
    expect(await standing(server.bearer(next.token))).toBe("live");
  });

  test("the refresh token just replaced gives the same pair for 30 seconds, even once that is in use", async () => {
    const { old, next, user } = await refreshedOnce();
    await standing(server.bearer(next.token));
    await server.tenure.activity.flush();
    server.clock.advance(29.999);
    const { token, refreshToken, expiresAt } = next;
    expect((await refresh(second, old.refreshToken)).tokens).toMatchObject({ token, refreshToken, expiresAt });
    expect((await allEvents(server, user)).map(({ type }) => type)).toEqual(["session.created", "session.refreshed"]);
  });

  test("a client that lost the answer gets the same pair an hour later, with an access token that works", async () => {
    const { old, next } = await refreshedOnce();
    for (const text of [old.token, old.accessToken]) await standing(server.bearer(text));
    await server.tenure.activity.flush();
    server.clock.advance(HOUR);
    const { tokens } = await refresh(second, old.refreshToken);
    expect(tokens).toMatchObject({ token: next.token, refreshToken: next.refreshToken });
    expect(await standing(server.bearer(tokens.accessToken))).toBe("live");
  });

  test.each(["token", "accessToken", "refreshToken"] as const)(
    "once the new %s has been used, the replaced refresh token is reuse and ends the session",
    async (used) => {
      const { old, next, user } = await refreshedOnce();
      const sibling = await vouch(server, { user });
      if (used === "refreshToken") await refresh(server, next.refreshToken);
      else await standing(server.bearer(next[used]));
      await server.tenure.activity.flush();
      server.clock.advance(30);

      expect((await refresh(second, old.refreshToken)).outcome).toBe("INVALID_REFRESH_TOKEN");
      expect(await standing(server.bearer(next.accessToken))).toBe("SESSION_REVOKED refresh_reuse");
      expect((await refresh(server, next.refreshToken)).outcome).toBe("INVALID_REFRESH_TOKEN");
      expect(await standing(sibling.client)).toBe("live");
    },
  );

  test("a refresh token from two refreshes ago is reuse at once", async () => {
    const { old, next } = await refreshedOnce();
    const { tokens } = await refresh(server, next.refreshToken);
    expect((await refresh(server, old.refreshToken)).outcome).toBe("INVALID_REFRESH_TOKEN");
    expect(await standing(server.bearer(tokens.token))).toBe("SESSION_REVOKED refresh_reuse");
  });

  test("a token that Tenure never issued ends nothing, even if it names a real session", async () => {
    const { old, next } = await refreshedOnce();
    await standing(server.bearer(next.token));
    await server.tenure.activity.flush();
    server.clock.advance(MINUTE);
    const real = old.refreshToken;
    const changedAt = (at: number) => real.slice(0, at) + (real[at] === "A" ? "B" : "A") + real.slice(at + 1);
    const forgeries = [changedAt(29), changedAt(40), changedAt(real.length - 1), real.slice(0, -4), `${real}=`];
    for (const text of [...forgeries, old.token, old.token.replace("st_", "rt_"), next.accessToken]) {
      expect((await refresh(server, text)).outcome, text).toBe("INVALID_REFRESH_TOKEN");
    }
    expect(await standing(server.bearer(next.token))).toBe("live");
  });

  test("a forged token does not count as the answer having arrived", async () => {
    const { old, next } = await refreshedOnce();
    await standing(server.bearer(`${next.token.slice(0, -8)}AAAAAAAA`));
    await server.tenure.activity.flush();
    server.clock.advance(HOUR);
    expect((await refresh(server, old.refreshToken)).outcome).toBe("ok");
  });

  test("a refresh reads its token from the body only", async () => {
    const { tokens } = await vouch(server, { transport: "token" });
    const headers = { cookie: `refreshToken=${tokens.refreshToken}`, authorization: `Bearer ${tokens.refreshToken}` };
    const route = `POST /api/auth/sessions/refresh?refreshToken=${tokens.refreshToken}`;
    expect((await server.client(headers).call(route)).status).toBe(400);
    expect((await refresh(server, "rt_unknown", headers)).outcome).toBe("INVALID_REFRESH_TOKEN");
    expect((await refresh(server, tokens.refreshToken, { authorization: "Bearer stale" })).outcome).toBe("ok");
  });
});
