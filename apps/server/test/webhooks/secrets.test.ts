import { DATABASES, HAS_POSTGRES, until } from "@tenure/testing";
import { Webhook } from "standardwebhooks";
import { describe, expect, test } from "vitest";
import { dump } from "../support/database.ts";
import { vouchFor } from "../support/devices.ts";
import { SECRET } from "../support/index.ts";
import { operator, subscribe } from "../support/operator.ts";
import { deliver, webhookServer } from "./courier.ts";

const NEW_SECRET = "the-next-secret-which-is-also-long-enough";

describe.each(DATABASES)("on %s", (database) => {
  test("an endpoint's secret is shown once, and is in the database in no encoding", async () => {
    const server = await webhookServer({ database });
    const { id, secret } = await subscribe(server);
    const key = Buffer.from(secret.slice("whsec_".length), "base64");
    const seen = JSON.stringify([await dump(server.database), await operator(server).webhooks.list.query()]);

    expect(key.length).toBeGreaterThanOrEqual(24);
    expect(seen).toContain(id);
    for (const bytes of [key, Buffer.from(secret)]) {
      for (const encoding of ["base64", "base64url", "hex"] as const) {
        expect(seen).not.toContain(bytes.toString(encoding).slice(0, 24));
      }
    }
  });

  test("a server that has the database but not the secret signs nothing, and loses nothing", async () => {
    const server = await webhookServer({ database });
    const hook = await subscribe(server);
    await vouchFor(server);
    const settings = { TENURE_SECRET: NEW_SECRET };
    await deliver(await webhookServer({ database: server.database, clock: server.clock, settings }));
    expect(hook.received).toEqual([]);
    expect(await hook.deliveries()).toMatchObject([{ state: "pending", lastError: expect.stringContaining("secret") }]);

    server.clock.advance(6);
    await deliver(server);
    expect(hook.received).toHaveLength(1);
  });

  test("an endpoint's secret still opens at each step of a rotation, and after the old secret is dropped", async () => {
    const first = await webhookServer({ database });
    const hook = await subscribe(first);
    await first.close();

    for (const secrets of [[SECRET, NEW_SECRET], [NEW_SECRET, SECRET], [NEW_SECRET]]) {
      const server = await webhookServer({ database: first.database, settings: { TENURE_SECRET: secrets.join() } });
      await vouchFor(server);
      await deliver(server);
      await server.close();
    }
    const verified = hook.received.map(({ body, headers }) => new Webhook(hook.secret).verify(body, headers));
    expect(verified).toHaveLength(3);
  });
});

test.runIf(HAS_POSTGRES)(
  "an endpoint made on the last old node of a rolling rotation outlives the old secret",
  async () => {
    const old = await webhookServer({ database: "postgres", settings: { TENURE_SECRET: `${SECRET},${NEW_SECRET}` } });
    const { database } = old;
    await webhookServer({ database, background: true, settings: { TENURE_SECRET: `${NEW_SECRET},${SECRET}` } });
    const { id } = await subscribe(old);
    await old.close();

    const last = await webhookServer({ database, settings: { TENURE_SECRET: NEW_SECRET } });
    await until("it to be sealed anew", async () => (await operator(last).webhooks.test.mutate({ id })).delivered);
  },
);
