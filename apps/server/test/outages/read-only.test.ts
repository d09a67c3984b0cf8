import { freshDatabase, HAS_POSTGRES, startPostgres, until } from "@tenure/testing";
import { expect, onTestFinished, test } from "vitest";
import { execute } from "../support/database.ts";
import { vouch } from "../support/devices.ts";
import { testServer } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";

test.runIf(HAS_POSTGRES)(
  "a Postgres that has become read-only is an outage, until it can be written again",
  async () => {
    const postgres = await startPostgres({ fsync: "off" });
    onTestFinished(() => postgres.remove());
    const server = await testServer({ database: await freshDatabase("postgres", postgres.url) });
    const { client } = await vouch(server);
    const setReadOnly = async (value: string) => {
      await execute(server.database, `ALTER SYSTEM SET default_transaction_read_only = ${value}`);
      await execute(server.database, "SELECT pg_reload_conf()");
    };
    expect(await standing(client)).toBe("live");

    await setReadOnly("on");
    await until("the open connections to be read-only", async () => (await standing(client)) !== "live");
    expect(await standing(client)).toBe("UNAVAILABLE");
    expect((await client.call("GET /readyz")).status).toBe(503);

    await setReadOnly("off");
    await until("checks to work", async () => (await standing(client)) === "live");
    expect((await client.call("POST /api/auth/renew")).status).toBe(200);
  },
);
