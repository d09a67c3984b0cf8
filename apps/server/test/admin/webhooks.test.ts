import { DATABASES } from "@tenure/testing";
import { Webhook } from "standardwebhooks";
import { describe, expect, test } from "vitest";
import { dump } from "../support/database.ts";
import { vouchFor } from "../support/devices.ts";
import { allEvents, operator, subscribe } from "../support/operator.ts";
import { outcomeOf } from "../support/outcomes.ts";
import { DAY } from "../support/time.ts";
import { deliver, webhookServer } from "../webhooks/courier.ts";

describe.each(DATABASES)("on %s", (database) => {
  test("creating an endpoint names a bad URL or event type, and stores nothing", async () => {
    const server = await webhookServer({ database });
    const { webhooks } = operator(server);
    const urls = ["", "hook", "ftp://app.example", "https://me:word@app.example", "https:\\\\me@app.example"];
    for (const url of [...urls, "https://app.example/\0", `https://app.example/${"a".repeat(2048)}`]) {
      await expect(webhooks.create.mutate({ url })).rejects.toThrow(/^url: /);
    }
    for (const events of [[], ["session.none"]] as never[]) {
      await expect(webhooks.create.mutate({ url: "https://app.example", events })).rejects.toThrow(/^events/);
    }
    expect(await webhooks.list.query()).toEqual({ endpoints: [], nextCursor: null });

    await webhooks.create.mutate({ url: "https://app.example?for=ops@app.example" });
    expect((await webhooks.list.query()).endpoints).toHaveLength(1);
  });

  test("endpoints are paged, each once, even if the last one of a page is deleted meanwhile", async () => {
    const server = await webhookServer({ database });
    const { webhooks } = operator(server);
    const ids = [];
    for (let count = 0; count < 5; count++) ids.push((await subscribe(server)).id);

    const first = await webhooks.list.query({ limit: 2 });
    await webhooks.delete.mutate({ id: `${first.endpoints[1]?.id}` });
    const second = await webhooks.list.query({ limit: 3, cursor: first.nextCursor });
    expect([...first.endpoints, ...second.endpoints].map(({ id }) => id).sort()).toEqual(ids.sort());
    expect(second.nextCursor).toBeNull();
    await expect(webhooks.list.query({ cursor: "nonsense" })).rejects.toThrow(/^cursor: /);
  });

  test("a test message is signed, tells what the receiver said, and is no event", async () => {
    const server = await webhookServer({ database });
    const hook = await subscribe(server);
    const send = () => operator(server).webhooks.test.mutate({ id: hook.id });
    expect(await send()).toEqual({ delivered: true, status: 204, error: null });
    hook.answer = 500;
    expect(await send()).toEqual({ delivered: false, status: 500, error: null });

    const verified = hook.received.map(({ body, headers }) => new Webhook(hook.secret).verify(body, headers));
    expect(verified).toMatchObject([{ type: "webhook.test" }, { type: "webhook.test" }]);
    expect([await hook.deliveries(), await allEvents(server)]).toEqual([[], []]);
  });

  test("an endpoint's deliveries are paged, newest first", async () => {
    const server = await webhookServer({ database });
    const [{ id }] = [await subscribe(server), await subscribe(server)];
    for (let count = 0; count < 3; count++) await vouchFor(server);
    const { deliveries } = operator(server).webhooks;

    const first = await deliveries.query({ id, limit: 2 });
    const second = await deliveries.query({ id, limit: 2, cursor: first.nextCursor });
    const eventIds = (await allEvents(server)).map((event) => event.id).reverse();
    expect([...first.deliveries, ...second.deliveries].map(({ eventId }) => eventId)).toEqual(eventIds);
    expect(second.nextCursor).toBeNull();
  });

  test("a delivery that waits, was given up on or was made can be sent again at once, under the same id", async () => {
    const server = await webhookServer({ database });
    const hook = await subscribe(server, 500);
    await vouchFor(server);
    await deliver(server);
    const retry = async () => {
      const before = hook.received.length;
      await operator(server).webhooks.retry.mutate({ deliveryId: `${(await hook.deliveries())[0]?.id}` });
      await deliver(server);
      expect(hook.received).toHaveLength(before + 1);
      return (await hook.deliveries())[0]?.state;
    };

    expect(await retry()).toBe("pending");
    while ((await hook.deliveries())[0]?.state === "pending") {
      server.clock.advance(DAY);
      await deliver(server);
    }
    expect(await retry()).toBe("failed");
    hook.answer = 200;
    expect([await retry(), await retry()]).toEqual(["delivered", "delivered"]);
    expect(new Set(hook.received.map(({ headers }) => headers["webhook-id"])).size).toBe(1);
  });

  test("deleting an endpoint drops what waited for it, keeps the events, and leaves it not found", async () => {
    const server = await webhookServer({ database });
    const { webhooks } = operator(server);
    const hook = await subscribe(server);
    await vouchFor(server);
    const deliveryId = `${(await hook.deliveries())[0]?.id}`;

    expect(await webhooks.delete.mutate({ id: hook.id })).toEqual({ deleted: true });
    await deliver(server);
    expect(hook.received).toEqual([]);
    expect(await dump(server.database)).toMatchObject({ WebhookEndpoint: [], WebhookDelivery: [], Event: [{}] });
    const calls = [webhooks.delete.mutate, webhooks.test.mutate, webhooks.enable.mutate, webhooks.deliveries.query];
    for (const call of calls) expect(await outcomeOf(call({ id: hook.id }))).toBe("NOT_FOUND");
    expect(await outcomeOf(webhooks.retry.mutate({ deliveryId }))).toBe("NOT_FOUND");
  });

  test("sign-ins go through while an endpoint is being deleted", async () => {
    const server = await webhookServer({ database });
    for (let round = 0; round < 8; round++) {
      const { id } = await subscribe(server);
      await Promise.all([
        vouchFor(server, "ada"),
        vouchFor(server, "bob"),
        operator(server).webhooks.delete.mutate({ id }),
      ]);
    }
    expect(await allEvents(server)).toHaveLength(16);
  });
});
