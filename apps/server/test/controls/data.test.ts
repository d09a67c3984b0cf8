import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { dump } from "../support/database.ts";
import { vouch } from "../support/devices.ts";
import { API_KEY } from "../support/index.ts";
import { allEvents, operator } from "../support/operator.ts";
import { atOnce, outcomeOf, standing } from "../support/outcomes.ts";
import { secondNode, serverForAll } from "../support/server-for-all.ts";

describe.each(DATABASES)("session data on %s", (database) => {
  const server = serverForAll({ database });
  const second = secondNode(server, database);
  const update = (sessionId: string, data: unknown, node = server) =>
    operator(node).sessions.update.mutate({ sessionId, data });
  const dataOf = async ({ client }) =>
    (await server.bearer(API_KEY).call("POST /api/admin/sessions/verify", { cookie: client.cookieHeader })).body.data
      .data;

  test("holds any JSON text, and merges top-level keys", async () => {
    const odd = JSON.parse(
      String.raw`{"__proto__": {"a": 1}, "nul\u0000": "\u0000 \ud800 😀 \\u0000", "list": [null, 1e21]}`,
    );
    const device = await vouch(server, { data: { kept: { a: 1 }, gone: 1 } });
    const { body } = await server
      .bearer(API_KEY)
      .call(`PATCH /api/admin/sessions/${device.id}`, { data: { ...odd, gone: null } });

    const expected = JSON.stringify({ kept: { a: 1 }, ...odd });
    expect([JSON.stringify(body.data.data), JSON.stringify(await dataOf(device))]).toEqual([expected, expected]);
  });

  test("never reaches a browser, a token, an event or a log, and is erased when the session ends", async () => {
    const { client, tokens, user } = await vouch(server, { transport: "token", data: { plan: "a-private-value" } });
    const routes = ["/api/auth/sessions/current", "/api/auth/sessions", "/api/v1/session", "/trpc/session.get"];
    const replies = await Promise.all(routes.map((route) => client.call(`GET ${route}`)));
    const claims = Buffer.from(tokens.accessToken.split(".")[1], "base64url").toString();
    expect(JSON.stringify([replies, claims, await allEvents(server, user), server.logs])).not.toContain(
      "a-private-value",
    );

    const stored = async () => JSON.stringify((await dump(server.database)).Session);
    expect(await stored()).toContain("a-private-value");
    await client.trpc.auth.signOut.mutate();
    expect(await stored()).not.toContain("a-private-value");
  });

  test("parallel updates of different keys on two nodes are all kept", async () => {
    const device = await vouch(server);
    await atOnce(30, (index) => update(device.id, { [`key${index}`]: index }, index % 2 ? second : server));
    expect(Object.keys(await dataOf(device))).toHaveLength(30);
  });

  test("an update that races a revoke revives nothing, and leaves no data", async () => {
    await atOnce(15, async () => {
      const { id, client } = await vouch(server);
      const revoking = operator(server).sessions.revoke.mutate({ sessionId: id });
      expect(await outcomeOf(update(id, { raced: true }, second))).toMatch(/^(ok|SESSION_NOT_FOUND)$/);
      await revoking;
      expect([await standing(client), await outcomeOf(update(id, { raced: true }))]).toEqual([
        "SESSION_REVOKED admin",
        "SESSION_NOT_FOUND",
      ]);
    });
    expect(JSON.stringify((await dump(server.database)).Session)).not.toContain("raced");
  });

  test("data that is too large, too deep or no object is refused, and changes nothing", async () => {
    const device = await vouch(server, { data: { a: "é".repeat(2044) } });
    await expect(update(device.id, { b: 1 })).rejects.toThrow("limit is 4 KiB");
    for (const data of [[], "text", null])
      await expect(update(device.id, data)).rejects.toThrow("data: must be a JSON object");
    const deep = await server.bearer(API_KEY).fetch(`/api/admin/sessions/${device.id}`, {
      method: "PATCH",
      headers: { "content-type": "application/json" },
      body: `{"data":{"a":${"[".repeat(30_000)}${"]".repeat(30_000)}}}`,
    });
    expect((await deep.json()).error.message).toContain("32 levels");

    const again = {
      user: { externalId: `${device.user.externalId}` },
      cookie: device.client.cookieHeader,
      data: { b: 1 },
    };
    await expect(operator(server).sessions.create.mutate(again)).rejects.toThrow("limit is 4 KiB");
    expect(Object.keys(await dataOf(device))).toEqual(["a"]);
  });

  test("moves to the next session only for the same user with the same actor", async () => {
    const over = async (next: object) => {
      const { user, client } = await vouch(server, { data: { cart: 1, step: 1 } });
      return dataOf(await vouch(server, { user, cookie: client.cookieHeader, data: { step: 2 }, ...next }));
    };
    expect(await over({})).toEqual({ cart: 1, step: 2 });
    expect(await over({ user: { externalId: "another" } })).toEqual({ step: 2 });
    expect(await over({ actor: { id: "staff" } })).toEqual({ step: 2 });
  });
});
