import { statSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import { freshDatabase } from "@tenure/testing";
import { expect, onTestFinished, test } from "vitest";
import type { Database } from "../src/database.ts";
import { PrismaClient } from "../src/generated/sqlite/client.ts";
import { openDatabase } from "../src/open.ts";
import { connectDirectly, start, testStore } from "./support/fixtures.ts";

async function open() {
  const target = await freshDatabase("sqlite");
  const { database } = await openDatabase(target);
  onTestFinished(() => database.close());
  return { target, database };
}

/** Makes a plain write while another request's transaction is open, rolls that back, and says what was seen. */
async function writeBesideRollback({ read, write, transaction }: Pick<Database, "read" | "write" | "transaction">) {
  const row = (key: string) => ({ data: { key, count: 1, resetAt: new Date() } });
  const keys = async () => (await read((client) => client.rateLimit.findMany())).map(({ key }) => key);
  let acknowledged: Promise<unknown> | undefined;
  let during: string[] = [];

  const doomed = transaction(async (client) => {
    await client.rateLimit.create(row("doomed"));
    during = await keys();
    acknowledged = Promise.resolve(write((other) => other.rateLimit.create(row("acknowledged"))));
    for (let turn = 0; turn < 10; turn++) await nextTurn();
    throw new Error("rolled back");
  });
  await expect(doomed).rejects.toThrow("rolled back");
  await acknowledged;
  return { during, after: await keys() };
}

test("Prisma's adapter by itself shows an uncommitted row, and loses an acknowledged write", async () => {
  const prisma = new PrismaClient({ adapter: new PrismaBetterSqlite3({ url: (await open()).target.url }) });
  onTestFinished(() => prisma.$disconnect());
  const direct = (work) => work(prisma);

  const seen = await writeBesideRollback({
    read: direct,
    write: direct,
    transaction: (work) => prisma.$transaction(work),
  });
  expect(seen).toEqual({ during: ["doomed"], after: [] });
});

test("a write acknowledged while another request's transaction rolls back is kept", async () => {
  expect(await writeBesideRollback((await open()).database)).toEqual({ during: [], after: ["acknowledged"] });
});

test("while another connection holds the write lock, checks go on and writes wait", async () => {
  const target = await freshDatabase("sqlite");
  const store = await testStore(target);
  const { session } = await start(store);
  const sql = await connectDirectly(target);

  await sql("BEGIN IMMEDIATE");
  let isWritten = false;
  const waiting = start(store).finally(() => {
    isWritten = true;
  });
  for (let check = 0; check < 20; check++) expect(await store.sessions.find(session.id)).toBeDefined();
  expect(isWritten).toBe(false);

  await sql("COMMIT");
  expect(await store.sessions.find((await waiting).session.id)).toBeDefined();
});

test("commits are synced to disk, and the files are the owner's alone", async () => {
  const { target, database } = await open();
  const [{ synchronous }] = await database.write((client) => client.$queryRaw`PRAGMA synchronous`);
  expect(Number(synchronous)).toBe(2);
  for (const suffix of ["", "-wal", "-shm"]) expect(statSync(target.file + suffix).mode & 0o777).toBe(0o600);
});
