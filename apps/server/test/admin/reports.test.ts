import { DATABASES, TestClock } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { vouchFor } from "../support/devices.ts";
import { testServer } from "../support/index.ts";
import { operator } from "../support/operator.ts";
import { DAY } from "../support/time.ts";
import { CHROME, FIREFOX } from "../support/user-agents.ts";

describe.each(DATABASES)("on %s", (database) => {
  test("events are filtered by user and by type, and paged", async () => {
    const server = await testServer({ database });
    const [first, bob, second] = [await vouchFor(server), await vouchFor(server, "bob"), await vouchFor(server)];
    await first.trpc.auth.signOut.mutate();
    const list = async (input: Parameters<ReturnType<typeof operator>["events"]["list"]["query"]>[0]) => {
      const { events, nextCursor } = await operator(server).events.list.query(input);
      return { ids: events.map(({ data }) => data.session.id), nextCursor };
    };

    expect((await list(undefined)).ids).toEqual([first.id, second.id, bob.id, first.id]);
    expect((await list({ userId: bob.user.id })).ids).toEqual([bob.id]);
    expect((await list({ userId: "usr_none" })).ids).toEqual([]);
    const filter = { userId: first.user.id, type: "session.created", limit: 1 } as const;
    const page = await list(filter);
    expect(page.ids).toEqual([second.id]);
    expect(await list({ ...filter, cursor: page.nextCursor })).toEqual({ ids: [first.id], nextCursor: null });
  });

  test("the overview counts users, live sessions by device, and sign-ins by UTC day", async () => {
    const server = await testServer({ database, clock: new TestClock(Date.parse("2027-03-01T23:59:59.999Z")) });
    expect(await operator(server).overview.query()).toMatchObject({ users: 0, liveSessions: 0 });
    await vouchFor(server, "runs-out", { userAgent: FIREFOX });
    server.clock.advance(0.001);
    await vouchFor(server, "deleted", { userAgent: FIREFOX });
    await operator(server).users.delete.mutate({ user: "external:deleted" });
    server.clock.advance(12 * DAY);
    for (const userAgent of [FIREFOX, CHROME, CHROME]) await vouchFor(server, "ada", { userAgent });

    const { signIns, devices, ...totals } = await operator(server).overview.query();
    expect(totals).toEqual({ users: 2, liveSessions: 3 });
    expect(signIns).toHaveLength(14);
    expect(signIns.filter(({ count }) => count > 0)).toEqual([
      { day: "2027-03-01", count: 1 },
      { day: "2027-03-02", count: 1 },
      { day: "2027-03-14", count: 3 },
    ]);
    expect(devices.types).toEqual([{ name: "desktop", count: 3 }]);
    expect(devices.browsers).toEqual([
      { name: "Chrome", count: 2 },
      { name: "Firefox", count: 1 },
    ]);
  });
});
