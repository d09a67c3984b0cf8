import type { ServerResponse } from "node:http";
import { DATABASES, HAS_POSTGRES, until } from "@tenure/testing";
import { Webhook } from "standardwebhooks";
import { describe, expect, onTestFinished, test } from "vitest";
import { vouchFor } from "../support/devices.ts";
import { allEvents, operator, subscribe } from "../support/operator.ts";
import { DAY } from "../support/time.ts";
import { deliver, dispatch, webhookServer } from "./courier.ts";

const never = () => {};

describe.each(DATABASES)("on %s", (database) => {
  test("every event arrives by itself, verifies by Standard Webhooks, and holds no credential", async () => {
    const server = await webhookServer({ database, background: true, settings: { TENURE_SESSION_TTL: "60" } });
    const hook = await subscribe(server);
    const ada = await vouchFor(server, "ada-é-😀", { userAgent: 'Ünï "😀" </script>' });
    const next = await ada.trpc.session.refresh.mutate(ada.tokens);
    await (await vouchFor(server)).trpc.auth.signOut.mutate();
    await until("four deliveries", async () => (await hook.deliveries()).every(({ state }) => state === "delivered"));
    server.clock.advance(60);
    await until("the expiry", () => hook.received.length === 5);

    expect(hook.secret).toMatch(/^whsec_/);
    const verified = hook.received.map(({ body, headers }) => new Webhook(hook.secret).verify(body, headers));
    expect(verified).toEqual(expect.arrayContaining(await allEvents(server)));
    for (const { headers, body } of hook.received) {
      expect(headers).toMatchObject({ "content-type": "application/json", "webhook-id": JSON.parse(body).id });
    }
    const seen = JSON.stringify([hook.received, server.logs]);
    for (const { token, refreshToken, accessToken } of [ada.tokens, next]) {
      for (const secret of [token, refreshToken, accessToken, hook.secret]) expect(seen).not.toContain(secret);
    }
  });

  test("an endpoint gets the types it asked for, from its creation on, under its own secret", async () => {
    const server = await webhookServer({ database });
    const ada = await vouchFor(server);
    const [all, ends] = [await subscribe(server), await subscribe(server, 200, { events: ["session.revoked"] })];
    await ada.trpc.session.refresh.mutate(ada.tokens);
    await ada.trpc.auth.signOut.mutate();
    await deliver(server);
    server.clock.advance(DAY);
    await deliver(server);

    const types = ({ received }: typeof all) => received.map(({ body }) => JSON.parse(body).type).sort();
    expect(types(all)).toEqual(["session.refreshed", "session.revoked"]);
    expect(types(ends)).toEqual(["session.revoked"]);
    for (const { body, headers } of ends.received) {
      expect(() => new Webhook(all.secret).verify(body, headers)).toThrow("No matching signature");
    }
  });

  test("a receiver that hangs delays neither requests nor another endpoint", async () => {
    const server = await webhookServer({ database });
    const warnings: Error[] = [];
    const onWarning = (warning: Error) => warnings.push(warning);
    process.on("warning", onWarning);
    onTestFinished(() => void process.off("warning", onWarning));
    const held: ServerResponse[] = [];
    const slow = await subscribe(server, (response) => held.push(response));
    const quick = await subscribe(server);
    for (let user = 0; user < 11; user++) await vouchFor(server, `user-${user}`);
    await dispatch(server);
    await until("the slow receiver to be busy", () => held.length > 10);

    await vouchFor(server);
    await until("the quick receiver to have all", () => dispatch(server).then(() => quick.received.length === 12));
    expect(held.filter((response) => response.closed)).toEqual([]);

    slow.answer = 204;
    for (const response of held) response.end();
    await server.tenure.courier.idle();
    expect(slow.received).toHaveLength(12);
    expect(warnings).toEqual([]);
  });

  test("one slow delivery holds up none of its endpoint's others", async () => {
    const server = await webhookServer({ database });
    const held: ServerResponse[] = [];
    const hook = await subscribe(server, (response) => (held.length === 0 ? held.push(response) : response.end()));
    for (let user = 0; user < 40; user++) await vouchFor(server, `user-${user}`);
    const countDelivered = async () => (await hook.deliveries()).filter(({ state }) => state === "delivered").length;
    await dispatch(server);
    await until("the rest of the backlog", async () => (await countDelivered()) === 39);

    await vouchFor(server);
    await dispatch(server);
    await until("a later event", async () => (await countDelivered()) === 40);
    expect(held[0]?.closed).toBe(false);
    held[0]?.end();
    await server.tenure.courier.idle();
    expect([await countDelivered(), hook.received.length]).toEqual([41, 41]);
  });

  test("a delivery cut off by a shutdown is made by the next server at once, and uses up no retry", async () => {
    const server = await webhookServer({ database, background: true });
    const hook = await subscribe(server, never);
    await vouchFor(server);
    await until("the attempt", () => hook.received.length === 1);
    await server.close();

    hook.answer = 204;
    const next = await webhookServer({ database: server.database, clock: server.clock });
    await deliver(next);
    const { deliveries } = await operator(next).webhooks.deliveries.query({ id: hook.id });
    expect(deliveries).toMatchObject([{ state: "delivered", attempts: 1 }]);
    expect(hook.received[1]?.body).toBe(hook.received[0]?.body);
  });
});

describe.runIf(HAS_POSTGRES)("on two nodes", () => {
  test("two nodes share the outbox, and send each event once", async () => {
    const a = await webhookServer({ database: "postgres" });
    const b = await webhookServer({ database: a.database, clock: a.clock });
    const hook = await subscribe(a);
    for (let user = 0; user < 40; user++) await vouchFor(user % 2 ? a : b, `user-${user}`);
    await Promise.all([deliver(a), deliver(b)]);

    const ids = hook.received.map(({ headers }) => headers["webhook-id"]);
    expect(ids.sort()).toEqual((await allEvents(a)).map(({ id }) => id).sort());
  });

  test("what a stuck node has claimed is sent by another, and stays delivered when the first one fails", async () => {
    const stuck = await webhookServer({ database: "postgres" });
    const other = await webhookServer({ database: stuck.database, clock: stuck.clock });
    const held: ServerResponse[] = [];
    const hook = await subscribe(stuck, (response) => held.push(response));
    await vouchFor(stuck);
    await dispatch(stuck);
    await until("the attempt", () => held.length === 1);

    hook.answer = 204;
    await deliver(other);
    expect(hook.received).toHaveLength(1);
    other.clock.advance(15);
    await deliver(other);
    held[0]?.writeHead(500).end();
    await stuck.tenure.courier.idle();
    expect(await hook.deliveries()).toMatchObject([{ state: "delivered", lastStatus: 204 }]);
  });
});
