import { DATABASES } from "@tenure/testing";
import { Webhook } from "standardwebhooks";
import { describe, expect, test } from "vitest";
import { vouchFor } from "../support/devices.ts";
import { allEvents, operator, subscribe } from "../support/operator.ts";
import { DAY } from "../support/time.ts";
import { deliver, webhookServer } from "./courier.ts";

describe.each(DATABASES)("on %s", (database) => {
  test("a failing receiver is tried after 5 s, then ever more rarely for a day, with one id and body", async () => {
    const server = await webhookServer({ database });
    const hook = await subscribe(server, 500);
    await vouchFor(server);
    await deliver(server);

    const delays: number[] = [];
    for (let [delivery] = await hook.deliveries(); delivery?.nextAttemptAt; [delivery] = await hook.deliveries()) {
      const delay = (Date.parse(delivery.nextAttemptAt) - server.clock.now()) / 1000;
      expect(delay).toBeGreaterThan(delays.at(-1) ?? 0);
      delays.push(delay);
      server.clock.advance(delay - 0.001);
      await deliver(server);
      expect(hook.received).toHaveLength(delays.length);
      server.clock.advance(0.001);
      await deliver(server);
    }
    const total = delays.reduce((sum, delay) => sum + delay);
    expect(delays[0]).toBeGreaterThanOrEqual(5);
    expect(delays[0]).toBeLessThanOrEqual(5.5);
    expect(total).toBeGreaterThanOrEqual(DAY);
    expect(total).toBeLessThan(1.25 * DAY);

    server.clock.advance(7 * DAY);
    await deliver(server);
    expect(hook.received).toHaveLength(delays.length + 1);
    expect(await hook.deliveries()).toMatchObject([{ state: "failed", attempts: delays.length + 1, lastStatus: 500 }]);
    expect(new Set(hook.received.map(({ headers, body }) => headers["webhook-id"] + body)).size).toBe(1);
  });

  test("a retry is signed for the time at which it is sent, and success ends the retries", async () => {
    const server = await webhookServer({ database });
    const hook = await subscribe(server, 400);
    server.clock.advance(-3600);
    await vouchFor(server);
    await deliver(server);

    hook.answer = 202;
    server.clock.advance(3600);
    await deliver(server);
    server.clock.advance(DAY);
    await deliver(server);

    const verifications = hook.received.map(
      ({ body, headers }) =>
        () =>
          new Webhook(hook.secret).verify(body, headers),
    );
    expect(verifications).toHaveLength(2);
    expect(verifications[0]).toThrow("too old");
    expect(verifications[1]?.()).toMatchObject({ type: "session.created" });
    expect(await hook.deliveries()).toMatchObject([{ state: "delivered", attempts: 2, nextAttemptAt: null }]);
  });

  test("deliveries that fail together are tried again at different times", async () => {
    const server = await webhookServer({ database });
    const hook = await subscribe(server, 500);
    for (let user = 0; user < 6; user++) await vouchFor(server, `user-${user}`);
    await deliver(server);
    expect(new Set((await hook.deliveries()).map(({ nextAttemptAt }) => nextAttemptAt)).size).toBeGreaterThan(1);
  });

  test("Retry-After puts a retry off by up to a day, and never brings it forward", async () => {
    const server = await webhookServer({ database });
    const inAnHour = new Date(server.clock.now() + 3_601_000).toUTCString();
    const waits = { "120": 120, [inAnHour]: 3_600, ["9".repeat(400)]: DAY, "0": 5, "-7": 5, "soon GMT": 5 };
    const hooks = [];
    for (const [header, seconds] of Object.entries(waits)) {
      const hook = await subscribe(server, (response) => response.writeHead(429, { "retry-after": header }).end());
      hooks.push({ hook, seconds });
    }
    await vouchFor(server);
    await deliver(server);

    for (const { hook, seconds } of hooks) {
      const [{ nextAttemptAt }] = await hook.deliveries();
      const wait = (Date.parse(String(nextAttemptAt)) - server.clock.now()) / 1000;
      expect(wait).toBeGreaterThanOrEqual(seconds);
      expect(wait).toBeLessThan(seconds * 1.101);
    }
  });

  test("a redirect is a failure, and is not followed", async () => {
    const server = await webhookServer({ database });
    const hooks = [];
    for (const status of [301, 302, 307, 308]) {
      hooks.push(await subscribe(server, (response) => response.writeHead(status, { location: "/moved" }).end()));
    }
    await vouchFor(server);
    await deliver(server);

    for (const hook of hooks) {
      expect(hook.received.map(({ path }) => path)).toEqual(["/hook"]);
      expect(await hook.deliveries()).toMatchObject([{ state: "pending", attempts: 1 }]);
    }
  });

  test("a receiver that is down, or hangs up, is tried again, and the delivery says why", async () => {
    const server = await webhookServer({ database });
    const [down, rude] = [await subscribe(server), await subscribe(server, (response) => response.destroy())];
    await down.close();
    await vouchFor(server);
    await deliver(server);

    expect(await down.deliveries()).toMatchObject([{ state: "pending", lastStatus: null, lastError: "ECONNREFUSED" }]);
    expect(await rude.deliveries()).toMatchObject([{ state: "pending", lastStatus: null, lastError: "ECONNRESET" }]);
  });

  test("410 disables that endpoint alone, until an admin enables it", async () => {
    const server = await webhookServer({ database });
    const [gone, other] = [await subscribe(server, 410), await subscribe(server)];
    const { webhooks } = operator(server);
    for (let round = 0; round < 2; round++) {
      await vouchFor(server);
      await deliver(server);
      server.clock.advance(DAY);
    }
    expect([gone.received.length, other.received.length]).toEqual([1, 2]);
    const { endpoints } = await webhooks.list.query();
    expect(endpoints.filter(({ disabledAt }) => disabledAt).map(({ id }) => id)).toEqual([gone.id]);

    gone.answer = 204;
    expect(await webhooks.enable.mutate({ id: gone.id })).toMatchObject({ disabledAt: null });
    await vouchFor(server);
    await deliver(server);
    expect((await gone.deliveries()).map(({ state }) => state)).toEqual(["delivered", "failed"]);
  });

  test("a short retention deletes no event that is still to be delivered", async () => {
    const server = await webhookServer({ database, settings: { TENURE_RETENTION: "60" } });
    const hook = await subscribe(server, 503);
    await vouchFor(server);
    await deliver(server);
    server.clock.advance(3600);
    await server.tenure.sweeper.purge();

    hook.answer = 204;
    await deliver(server);
    expect(await hook.deliveries()).toMatchObject([{ state: "delivered" }]);
    await server.tenure.sweeper.purge();
    expect([await hook.deliveries(), await allEvents(server)]).toEqual([[], []]);
  });
});
