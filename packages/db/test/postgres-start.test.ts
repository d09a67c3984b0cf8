import { freshDatabase, HAS_POSTGRES, until } from "@tenure/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { openStore } from "../src/index.ts";
import type { Migration } from "../src/migrations.ts";
import { connectDirectly, start, testStore } from "./support/fixtures.ts";

/** Migrations that a later version would bring. */
const future = vi.hoisted((): Migration[] => []);
vi.mock(import("../src/migrations.ts"), async (original) => {
  const real = await original();
  return { ...real, pendingMigrations: (kind, history) => [...real.pendingMigrations(kind, history), ...future] };
});

const at = (url: string) => ({ kind: "postgres" as const, url });

describe.runIf(HAS_POSTGRES)("starting on Postgres", () => {
  test("a migration that has to wait for a table lets other nodes' checks through", async () => {
    const database = await freshDatabase("postgres");
    const otherNode = await testStore(database);
    const { session } = await start(otherNode);
    const [backup, observer] = [await connectDirectly(database), await connectDirectly(database)];
    await backup('BEGIN; SELECT FROM "User"');

    future.push({ name: "29990101_more", sql: 'ALTER TABLE "Session" ADD a TEXT; ALTER TABLE "User" ADD b TEXT' });
    onTestFinished(() => void future.pop());
    const upgrading = testStore(database);
    const waiting = `SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'`;
    await until("the migration to wait", async () => (await observer(waiting)).length > 0);

    // The backup is still open, so this check is answered only because the migration gives way.
    expect(await otherNode.sessions.find(session.id)).toBeDefined();
    await backup("COMMIT");
    expect((await upgrading).migrated).toEqual(["29990101_more"]);
  });

  test("a search path is refused for a new database, and only warned of where the tables exist", async () => {
    const database = await freshDatabase("postgres");
    const withPath = at(`${database.url}?options=-csearch_path%3Dauth`);
    await expect(openStore(withPath)).rejects.toThrow("Use ?schema=auth instead");

    const { session } = await start(await testStore(database));
    const store = await testStore(withPath);
    expect(store.warnings).toEqual([expect.stringContaining("?schema=public")]);
    expect(await store.sessions.find(session.id)).toBeDefined();
  });

  test("a database in LATIN1 is refused", async () => {
    const database = await freshDatabase("postgres");
    const name = `${new URL(database.url).pathname.slice(1)}_latin`;
    await (await connectDirectly(database))(`CREATE DATABASE ${name} ENCODING 'LATIN1' TEMPLATE template0`);
    await expect(openStore(at(`${database.url}_latin`))).rejects.toThrow(/encoding LATIN1.*'UTF8'/);
  });

  test("a schema that is open to other roles gets a warning, and a schema of Tenure's own does not", async () => {
    const database = await freshDatabase("postgres");
    const role = `${new URL(database.url).pathname.slice(1)}_anon`;
    const sql = await connectDirectly(database);
    await sql(`CREATE ROLE ${role}; ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON TABLES TO ${role}`);

    expect((await testStore(database)).warnings).toEqual([expect.stringMatching(`${role}.*\\?schema=tenure`)]);
    expect((await testStore(at(`${database.url}?schema=tenure`))).warnings).toEqual([]);
  });
});
