import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort, freshDatabase, HAS_POSTGRES, type PostgresServer, startPostgres, until } from "@tenure/testing";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { openStore } from "../src/index.ts";
import { createPools } from "../src/postgres/pool.ts";
import { prismaAdapter } from "../src/postgres/prisma-adapter.ts";
import { parsePostgresUrl } from "../src/postgres/url.ts";
import { connectDirectly, start, testStore } from "./support/fixtures.ts";

const names = vi.hoisted(() => new Map<string, string[]>());
vi.mock("node:dns/promises", () => ({
  lookup: async (name: string) => (names.get(name) ?? [name]).map((address) => ({ address, family: 4 })),
}));

function poolsFor(url: string) {
  const pools = createPools(parsePostgresUrl(url));
  onTestFinished(() => pools.close());
  return pools;
}

const portOf = async (pool: pg.Pool | pg.PoolClient) => (await pool.query("SELECT inet_server_port() p")).rows[0].p;

async function setReadOnly({ url }: PostgresServer, value: "on" | "off") {
  const sql = await connectDirectly({ kind: "postgres", url });
  await sql(`ALTER SYSTEM SET default_transaction_read_only = ${value}`);
  await sql("SELECT pg_reload_conf()");
  await until("the reload", async () => (await sql("SHOW transaction_read_only"))[0].transaction_read_only === value);
}

describe.runIf(HAS_POSTGRES)("with two servers", () => {
  const sockets = mkdtempSync(join(tmpdir(), "tenure-socket-"));
  let first: PostgresServer;
  let second: PostgresServer;
  beforeAll(async () => {
    chmodSync(sockets, 0o777);
    first = await startPostgres({ fsync: "off", unix_socket_directories: sockets });
    second = await startPostgres({ fsync: "off" });
  }, 120_000);
  afterAll(async () => {
    await Promise.all([first.remove(), second.remove()]);
    rmSync(sockets, { recursive: true });
  });
  const both = () => `postgres://postgres@127.0.0.1:${second.port},127.0.0.1:${first.port}/postgres`;
  const makePrimary = async (primary: PostgresServer) => {
    for (const server of [first, second]) await setReadOnly(server, server === primary ? "off" : "on");
  };

  test("a Unix socket works in both spellings, whatever sslmode says", async () => {
    await makePrimary(first);
    for (const url of [
      `postgres://postgres@/postgres?host=${sockets}&port=${first.port}&sslmode=require`,
      `postgres://postgres@${encodeURIComponent(sockets)}:${first.port}/postgres`,
    ]) {
      const store = await testStore({ kind: "postgres", url });
      expect(await store.sessions.find((await start(store)).session.id)).toBeDefined();
      expect(store.warnings).toEqual([]);
    }
  });

  test("after reconnect, both pools use the new primary, and work under way may finish", async () => {
    await makePrimary(first);
    const pools = poolsFor(both());
    const busy = await pools.writes.connect();
    expect([await portOf(pools.writes), await portOf(pools.checks)]).toEqual([first.port, first.port]);

    await makePrimary(second);
    pools.reconnect();
    expect(await portOf(busy)).toBe(first.port);
    busy.release();
    expect([await portOf(pools.writes), await portOf(pools.checks)]).toEqual([second.port, second.port]);
  });

  test("a start with no primary says what is wrong with each server", async () => {
    await makePrimary(first);
    const dead = await freePort();
    const url = `postgres://postgres@127.0.0.1:${second.port},127.0.0.1:${dead}/postgres`;
    await expect(openStore({ kind: "postgres", url })).rejects.toThrow(
      new RegExp(`${second.port}: the server is a replica or is read-only.*${dead}: connect ECONNREFUSED`),
    );
  });

  test("a host that never answers is passed over", async () => {
    await makePrimary(first);
    const silent = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
    onTestFinished(() => void silent.close());
    await once(silent, "listening");
    const hosts = `127.0.0.1:${(silent.address() as AddressInfo).port},127.0.0.1:${first.port}`;
    const { checks } = poolsFor(`postgres://postgres@${hosts}/postgres`);
    expect(await portOf(checks)).toBe(first.port);
  });

  test("a name is looked up again for new connections, and each of its addresses is tried", async () => {
    await makePrimary(first);
    const pools = poolsFor(`postgres://postgres@db.test:${first.port}/postgres`);
    names.set("db.test", ["127.0.0.2"]);
    await expect(portOf(pools.checks)).rejects.toThrow();
    names.set("db.test", ["127.0.0.2", "127.0.0.1"]);
    expect(await portOf(pools.checks)).toBe(first.port);
  });
});

test("while there is no primary, many requests share each attempt to connect", async () => {
  let attempts = 0;
  const refusing = createServer((socket) => {
    attempts++;
    socket.end().resume();
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void refusing.close());
  await once(refusing, "listening");
  const pools = poolsFor(`postgres://ada@127.0.0.1:${(refusing.address() as AddressInfo).port}/tenure`);

  const results = await Promise.allSettled(Array.from({ length: 30 }, () => portOf(pools.writes)));
  expect(new Set(results.map(({ status }) => status))).toEqual(new Set(["rejected"]));
  expect(attempts).toBeLessThanOrEqual(3);
});

test.runIf(HAS_POSTGRES).each([1, 2, 3])("connection_limit=%i fits a role with that limit", async (limit) => {
  const database = await freshDatabase("postgres");
  const url = new URL(`?connection_limit=${limit}`, database.url);
  url.username = `${url.pathname.slice(1)}_owner`;
  const sql = await connectDirectly(database);
  await sql(`CREATE ROLE ${url.username} LOGIN CONNECTION LIMIT ${limit}`);
  await sql(`GRANT ALL ON SCHEMA public TO ${url.username}`);

  const store = await testStore({ kind: "postgres", url: url.href });
  const startAndFind = async () => store.sessions.find((await start(store)).session.id);
  expect(await Promise.all(Array.from({ length: 8 }, startAndFind))).not.toContain(undefined);
});

test.runIf(HAS_POSTGRES)("when one connection stops answering, the idle ones are not trusted either", async () => {
  const { checks } = poolsFor((await freshDatabase("postgres")).url);
  await Promise.all([portOf(checks), portOf(checks), portOf(checks)]);
  expect(checks.idleCount).toBe(3);
  await expect(checks.query("SELECT pg_sleep(8)")).rejects.toThrow();
  expect(checks.idleCount).toBe(0);
});

test("Prisma uses our pool even when it comes from another copy of pg", async () => {
  const require = createRequire(import.meta.url);
  const { Pool }: typeof pg = new (require("pg").constructor)(pg.Client);
  const pool = new Pool();
  expect(pool).not.toBeInstanceOf(pg.Pool);
  expect((await prismaAdapter(pool, "public").connect()).underlyingDriver()).toBe(pool);
});
