import { ADA, allEvents, Client, dump, operator, outcomeOf, subscribe, vouchFor } from "@tenure/server/testing";
import { freshDatabase, openWatch, until } from "@tenure/testing";
import { expect, test } from "vitest";
import { startNode } from "./cluster.ts";
import { throughPgBouncer } from "./pgbouncer.ts";

test.each([
  ["the public schema", ""],
  ["a schema of their own", "?schema=Tenure_Auth"],
])("two nodes behind PgBouncer, in %s, migrate and share everything", async (_where, query) => {
  const database = await freshDatabase("postgres");
  const url = (await throughPgBouncer(database.url)) + query;
  const settings = { TENURE_MAX_SESSIONS: "3", TENURE_RATE_LIMITS: "list=2", TENURE_SHORT_TTL: "1s" };
  const [a, b] = await Promise.all([startNode(url, settings), startNode(url, settings)]);
  const both = [a, b, a, b, a, b];
  const hook = await subscribe(a);
  expect("Session" in (await dump(database))).toBe(query === "");

  const organizations = [{ externalId: "org-1", name: "Engines", role: "owner" }];
  const ada = await vouchFor(a, "ada", { user: { organizations } });
  expect((await ada.on(b).session.get.query())?.user.organizations).toMatchObject([{ name: "Engines" }]);
  const lists = await Promise.all(both.map((node) => outcomeOf(ada.on(node).session.list.query())));
  expect(lists.filter((reason) => reason === "RATE_LIMITED")).toHaveLength(4);

  await Promise.all(both.map((node) => vouchFor(node, "bob")));
  expect((await operator(b).sessions.list.query({ user: "external:bob" })).total).toBe(3);
  await operator(a).users.delete.mutate({ user: "external:bob" });

  const watch = await openWatch(b.url, ada.headers);
  const refreshes = await Promise.all(both.map((node) => ada.on(node).session.refresh.mutate(ada.tokens)));
  expect(new Set(refreshes.map(({ token }) => token)).size).toBe(1);
  await until("the change", () => watch.heard.includes("changed"));
  await operator(a).sessions.revoke.mutate({ sessionId: ada.id });
  expect(await ada.on(b).session.get.query()).toBeNull();
  await watch.closed;
  expect(watch.heard).toEqual(["ready", "changed", "ended:admin"]);

  await new Client(b.url).trpc.auth.signUp.mutate(ADA);
  await until("the expiry's webhook", () => hook.received.some(({ body }) => body.includes("session.expired")));
  const ids = (await allEvents(a)).map(({ id }) => id);
  await until("every webhook", () => hook.received.length >= ids.length);
  expect(hook.received.map(({ headers }) => headers["webhook-id"]).sort()).toEqual(ids.sort());
  expect(await operator(b).overview.query()).toMatchObject({ users: 2, liveSessions: 0 });

  // What the background jobs could not do, they would have logged.
  expect(a.output() + b.output()).not.toMatch(/failed/);
  expect(await Promise.all([a.stop(), b.stop()])).toEqual([0, 0]);
});
