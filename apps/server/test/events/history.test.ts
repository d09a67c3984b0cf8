import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { vouchFor } from "../support/devices.ts";
import { testServer } from "../support/index.ts";
import { outcomeOf } from "../support/outcomes.ts";

describe.each(DATABASES)("on %s", (database) => {
  test("history gives the user's own events, newest first, fifty a page, with none missed or repeated", async () => {
    const server = await testServer({ database, settings: { TENURE_MAX_SESSIONS: "100" } });
    const { trpc, id } = await vouchFor(server);
    const ids = [id];
    await vouchFor(server, "bob");
    // All in one millisecond, so that time cannot be what orders them.
    while (ids.length < 52) ids.unshift((await vouchFor(server)).id);

    const first = await trpc.session.history.query();
    await vouchFor(server);
    const second = await trpc.session.history.query({ cursor: first.nextCursor });

    expect(first.events).toHaveLength(50);
    expect([...first.events, ...second.events].map(({ data }) => data.session.id)).toEqual(ids);
    expect(second.nextCursor).toBeNull();
    expect((await trpc.session.history.query({ limit: 100 })).events).toHaveLength(53);
    expect((await trpc.session.history.query({ limit: 53 })).nextCursor).toBeNull();
  });

  test("another user's cursor shows nothing of theirs", async () => {
    const server = await testServer({ database });
    await vouchFor(server, "bob");
    const ada = await vouchFor(server);
    const bob = await vouchFor(server, "bob");
    const { nextCursor: cursor } = await bob.trpc.session.history.query({ limit: 1 });

    const { events } = await ada.trpc.session.history.query({ cursor });
    expect(events.map(({ data }) => data.user.id)).toEqual([ada.user.id]);
  });

  test("history names a bad limit or cursor, and needs a session", async () => {
    const server = await testServer({ database });
    const { trpc } = await vouchFor(server);
    for (const limit of [0, 101, 1.5]) await expect(trpc.session.history.query({ limit })).rejects.toThrow(/^limit: /);
    for (const cursor of ["x", "-1", "9".repeat(30), "1\0"]) {
      await expect(trpc.session.history.query({ cursor })).rejects.toThrow(/^cursor: /);
    }
    expect(await outcomeOf(server.client().trpc.session.history.query())).toBe("UNAUTHORIZED");
  });
});
