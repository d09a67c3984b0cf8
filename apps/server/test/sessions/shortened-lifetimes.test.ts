import { DATABASES, TestClock } from "@tenure/testing";
import { describe, expect, test, vi } from "vitest";
import { execute } from "../support/database.ts";
import { refresh, vouch } from "../support/devices.ts";
import { type Client, type TestServer, testServer } from "../support/index.ts";
import { allEvents } from "../support/operator.ts";
import { outcomeOf, standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { DAY, HOUR, inSeconds, MINUTE } from "../support/time.ts";

const on = (node: TestServer, { cookies }: Client) => Object.assign(node.client(), { cookies: new Map(cookies) });

describe.each(DATABASES)("on %s", (database) => {
  const before = serverForAll({ database });
  const restartWith = (settings: Record<string, string>, clock = before.clock) =>
    testServer({ database: before.database, clock, settings });

  test("a renew or refresh takes a shorter window, and a longer setting does not give it back", async () => {
    const [browser, app] = [await vouch(before, { remember: true }), await vouch(before, { transport: "token" })];
    const after = await restartWith({ TENURE_SESSION_TTL: "1h" });

    const expiresAt = inSeconds(after, HOUR);
    expect((await on(after, browser.client).trpc.session.renew.mutate()).session).toMatchObject({
      ttl: HOUR,
      expiresAt,
    });
    expect((await refresh(after, app.tokens.refreshToken)).tokens.expiresAt).toBe(expiresAt);
    expect((await browser.client.trpc.session.renew.mutate()).session).toMatchObject({ ttl: HOUR, expiresAt });
  });

  test("a cookie from before the change lasts until the session's new end, and one from after it for the new window", async () => {
    const { client: old } = await vouch(before, { remember: true });
    before.clock.advance(DAY);
    const after = await restartWith({ TENURE_SESSION_TTL: "1h" });
    const browser = on(after, old);
    await browser.trpc.session.renew.mutate();
    const firstNew = browser.copy();

    after.clock.advance(50 * MINUTE);
    await browser.trpc.session.renew.mutate();
    after.clock.advance(50 * MINUTE);
    expect([await standing(on(after, old)), await standing(firstNew)]).toEqual(["live", "SESSION_EXPIRED"]);
    after.clock.advance(10 * MINUTE);
    expect(await standing(on(after, old))).toBe("SESSION_EXPIRED");
  });

  test("a session gets the shorter absolute lifetime, and expires at that call if it is already older", async () => {
    const [browser, app] = [await vouch(before, { remember: true }), await vouch(before, { transport: "token" })];
    before.clock.advance(DAY);
    const young = await vouch(before, { remember: true });
    const after = await restartWith({ TENURE_MAX_LIFETIME: "12h" });

    const end = inSeconds(after, 12 * HOUR);
    const { session } = await on(after, young.client).trpc.session.renew.mutate();
    expect(session).toMatchObject({ expiresAt: end, maxExpiresAt: end });
    expect(await outcomeOf(on(after, browser.client).trpc.session.renew.mutate())).toBe("SESSION_EXPIRED");
    expect((await refresh(after, app.tokens.refreshToken)).outcome).toBe("INVALID_REFRESH_TOKEN");
    expect((await allEvents(after, app.user)).map(({ type }) => type)).toEqual(["session.created", "session.expired"]);
  });

  test("a node whose clock is behind does not end the session that it shortens", async () => {
    const { client } = await vouch(before, { remember: true });
    const slow = await restartWith({ TENURE_SESSION_TTL: "1h" }, new TestClock(before.clock.now() - 2 * HOUR * 1000));
    const browser = on(slow, client);
    await browser.trpc.session.renew.mutate();
    expect(await standing(on(before, browser))).toBe("live");
  });

  test("a slow node that loses the race to shorten a session does not take back the winner's renewal", async () => {
    const { client } = await vouch(before, { remember: true });
    before.clock.advance(DAY);
    const after = await restartWith({ TENURE_SESSION_TTL: "1h" });
    const slow = await restartWith({ TENURE_SESSION_TTL: "1h" }, new TestClock(before.clock.now() - 2 * HOUR * 1000));
    const browser = on(after, client);

    const { extend } = slow.store.sessions;
    vi.spyOn(slow.store.sessions, "extend").mockImplementationOnce(async (...write) => {
      await browser.trpc.session.renew.mutate();
      return extend(...write);
    });
    for (const _ of [1, 2]) await on(slow, client).trpc.session.renew.mutate();
    expect(await standing(browser)).toBe("live");
  });

  test("a shortened session that an older release renewed for its first window is shortened again", async () => {
    const { client, id, session: first } = await vouch(before, { remember: true });
    const after = await restartWith({ TENURE_SESSION_TTL: "1h" });
    await on(after, client).trpc.session.renew.mutate();
    await execute(before.database, `UPDATE "Session" SET "expiresAt" = '${first.expiresAt}' WHERE id = '${id}'`);

    const { session } = await on(after, client).trpc.session.renew.mutate();
    expect(session.expiresAt).toBe(inSeconds(after, HOUR));
  });
});
