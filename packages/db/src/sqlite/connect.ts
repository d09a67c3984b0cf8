import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import Sqlite from "better-sqlite3";
import type { Database } from "../database.ts";
import { driverCode, unavailable } from "../failures.ts";
import { Prisma, PrismaClient } from "../generated/sqlite/client.ts";
import { type Dialect, parseSessions, sessionQuery } from "../session-query.ts";
import { WriteQueue } from "./write-queue.ts";

const SQLITE: Dialect = {
  table: (name) => `"${name}"`,
  array: "json_array",
  aggregate: "json_group_array",
  millis: (column) => `CAST(round(unixepoch(${column}, 'subsec') * 1000) AS INTEGER)`,
  among: (column) => `${column} IN (SELECT value FROM json_each(?))`,
};

/** Trouble with the file or the disk, as against a fault in a query. */
const OUTAGE = /^SQLITE_(BUSY|LOCKED|IOERR|FULL|CANTOPEN|READONLY|CORRUPT|NOTADB|NOMEM|PROTOCOL)/;

/** In WAL mode a reader waits only while another process recovers or closes the log. */
const READ_BUSY_TIMEOUT = 1_000;

export async function connectSqlite(file: string): Promise<Database> {
  const prisma = (timeout: number): PrismaClient =>
    new PrismaClient({ adapter: new PrismaBetterSqlite3({ url: `file:${file}`, timeout }), errorFormat: "minimal" });
  const writer = prisma(0);
  // Connections of their own, so that no read sees a row that the writer has not committed.
  const reader = prisma(READ_BUSY_TIMEOUT);
  const checker = new Sqlite(file, { readonly: true, timeout: READ_BUSY_TIMEOUT });
  const selectSessions = checker.prepare<[string], string>(sessionQuery(SQLITE)).pluck();
  const queue = new WriteQueue();

  // A revoke that was answered must outlast a power cut, and the driver's default for WAL does not promise that.
  await queue.run(() => writer.$executeRaw`PRAGMA synchronous = FULL`);
  // SQLite's own default of 2 MB. Only the check gains from the driver's 16 MB.
  for (const client of [writer, reader]) await client.$executeRaw`PRAGMA cache_size = -2000`;

  return {
    read: (work) => guarded(() => work(reader)),
    write: (work) => guarded(() => queue.run(() => work(writer))),
    transaction: (work) => guarded(() => queue.run(() => writer.$transaction(work))),
    readSessions: (ids) => guarded(async () => parseSessions(selectSessions.get(JSON.stringify(ids)))),
    table: (name) => Prisma.raw(SQLITE.table(name)),
    async close() {
      await queue.drained();
      checker.close();
      await reader.$disconnect();
      await writer.$disconnect();
    },
  };
}

async function guarded<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw OUTAGE.test(driverCode(error)) ? unavailable(error) : error;
  }
}
