import { DATABASES, TestClock } from "@tenure/testing";
import { expect, test } from "vitest";
import { refresh, vouch } from "../support/devices.ts";
import { testServer } from "../support/index.ts";
import { allEvents } from "../support/operator.ts";
import { atOnce } from "../support/outcomes.ts";

test.each(DATABASES)(
  "on %s, a session's events are in order although its writes race on clocks that differ",
  async (database) => {
    const server = await testServer({ database });
    const slow = await testServer({ database: server.database, clock: new TestClock(server.clock.now() - 5_000) });
    const devices = await atOnce(20, () => vouch(server, { transport: "token" }));
    server.clock.advance(1);

    const histories = await atOnce(20, async (index) => {
      const { tokens, user } = devices[index];
      const refreshing = refresh(server, tokens.refreshToken);
      if (index % 2) await refreshing;
      await Promise.all([refreshing, slow.bearer(tokens.token).trpc.auth.signOut.mutate()]);
      return (await allEvents(server, user)).sort((a, b) => a.data.sequence - b.data.sequence);
    });
    for (const events of histories) {
      expect(events.map(({ type }) => type.slice("session.".length)).join()).toMatch(/^created,(refreshed,)?revoked$/);
      const times = events.map(({ timestamp }) => timestamp);
      expect(times).toEqual(times.toSorted());
    }
  },
);
