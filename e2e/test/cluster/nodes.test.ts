import { ADA, allEvents, Client, dump, operator, vouchFor } from "@tenure/server/testing";
import { DATABASES, freshDatabase, until } from "@tenure/testing";
import { expect, test } from "vitest";
import { startNode } from "./cluster.ts";

test("nodes that start on an empty Postgres at once all come up, and each migration runs once", async () => {
  const database = await freshDatabase("postgres");
  const nodes = await Promise.all([1, 2, 3].map(() => startNode(database.url)));

  const applied = nodes.flatMap((node) => node.output().match(/Applied migration \w+/g) ?? []);
  expect(applied.length).toBeGreaterThan(0);
  expect(new Set(applied).size).toBe(applied.length);
  expect((await dump(database))._prisma_migrations).toHaveLength(applied.length);
  for (const node of nodes) {
    const { on } = await vouchFor(node);
    for (const other of nodes) expect(await on(other).session.get.query()).not.toBeNull();
  }
});

// The tests' Postgres is in a third zone.
test.each(DATABASES)("on %s, servers a day's worth of time zones apart agree on every time", async (kind) => {
  const { url } = await freshDatabase(kind);
  const east = await startNode(url, { TZ: "Pacific/Kiritimati", TENURE_RATE_LIMITS: "list=1" });
  const west = await startNode(url, { TZ: "Pacific/Pago_Pago", TENURE_RATE_LIMITS: "list=1", TENURE_SHORT_TTL: "1s" });

  for (const [writer, reader] of [
    [east, west],
    [west, east],
  ] as const) {
    const before = Date.now();
    const { session, tokens, user } = await vouchFor(writer, writer.url);
    expect(Date.parse(session.createdAt)).toBeGreaterThanOrEqual(before);
    expect(Date.parse(session.createdAt)).toBeLessThanOrEqual(Date.now());
    const clientOf = (node: { url: string }) => new Client(node.url, { authorization: `Bearer ${tokens.accessToken}` });
    const current = { ...session, isCurrent: true };
    expect((await clientOf(reader).trpc.session.get.query())?.session).toEqual(current);
    expect((await clientOf(writer).trpc.session.list.query()).sessions).toEqual([current]);
    const { events } = await operator(reader).events.list.query({ userId: user.id });
    expect(events).toMatchObject([{ timestamp: session.createdAt }]);

    const { status, headers } = await clientOf(reader).call("GET /api/auth/sessions");
    expect([status, Number(headers.get("retry-after")) <= 60]).toEqual([429, true]);
  }

  const { session } = await new Client(west.url).trpc.auth.signUp.mutate(ADA);
  await west.stop();
  const expiries = async () => (await allEvents(east)).filter(({ type }) => type === "session.expired");
  await until("the expiry", async () => (await expiries()).length > 0);
  expect(await expiries()).toMatchObject([{ data: { session: { id: session.id, expiresAt: session.expiresAt } } }]);
});
