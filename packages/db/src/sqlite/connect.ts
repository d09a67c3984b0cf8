import type { Detail } from "@tenure/core";
import Sqlite from "better-sqlite3";
import type { Database } from "../database.ts";
import { Admission, driverCode, unavailable } from "../failures.ts";
import { PrismaClient } from "../generated/sqlite/client.ts";
import { checkQueries, parseCheck } from "../sql/check-query.ts";
import type { Sql } from "../sql/dialect.ts";
import { SQLITE } from "./dialect.ts";
import { SqliteThread } from "./thread.ts";
import { Turns } from "./turns.ts";

/** Trouble with the file or the disk, as against a fault in a query. */
const OUTAGE = /^SQLITE_(BUSY|LOCKED|IOERR|FULL|CANTOPEN|READONLY|CORRUPT|NOTADB|NOMEM|PROTOCOL)/;

/** In WAL mode a reader waits only while another process recovers or closes the log. */
const READ_BUSY_TIMEOUT = 1_000;
const WRITE_BUSY_TIMEOUT = 50;
/** Prisma would roll a slow transaction back as a fault. The queue in front of it keeps the real deadline. */
const TRANSACTION_OPTIONS = { maxWait: 60_000, timeout: 60_000 };

const MAX_WAITING_WRITES = 500;
const MAX_WAITING_SURVEYS = 4;

/** Only the check's own query runs on this thread. Every other statement runs on a worker thread. */
export async function connectSqlite(file: string): Promise<Database> {
  const writerThread = new SqliteThread({ file, busyTimeout: WRITE_BUSY_TIMEOUT });
  // A connection of its own, so that no read sees a row that the writer has not committed.
  const readerThread = new SqliteThread({ file, busyTimeout: READ_BUSY_TIMEOUT });
  const prismaOn = (thread: SqliteThread): PrismaClient =>
    new PrismaClient({
      adapter: thread.prismaAdapter(),
      errorFormat: "minimal",
      transactionOptions: TRANSACTION_OPTIONS,
    });
  const [writer, reader] = [prismaOn(writerThread), prismaOn(readerThread)];
  const writes = new Turns(MAX_WAITING_WRITES);
  const surveys = new Turns(MAX_WAITING_SURVEYS);
  const reads = new Admission();

  const checker = new Sqlite(file, { readonly: true, timeout: READ_BUSY_TIMEOUT });
  // Each commit empties this cache, so the driver's 16 MB would be no faster than SQLite's own default.
  checker.pragma("cache_size = -2000");
  const queries = checkQueries(SQLITE);
  const prepare = (detail: Detail): Sqlite.Statement<[string], string> =>
    checker.prepare<[string], string>(queries[detail]).pluck();
  const checks = { bare: prepare("bare"), user: prepare("user"), data: prepare("data") };

  // Starts the threads and Prisma's compiler now, so that the first request does not wait for them.
  await Promise.all([writer, reader].map((client) => client.cutoff.findMany()));

  return {
    dialect: SQLITE,
    read: (work) => guarded(() => reads.run(() => work(reader))),
    write: (work) => guarded(() => writes.run(() => work(writer))),
    transaction: (work) => guarded(() => writes.run(() => writer.$transaction(work))),
    commit: (work) => guarded(() => writes.run(() => inTransaction(writerThread.sql, work))),
    readSessions: (ids, detail) =>
      guarded(async () => parseCheck(checks[detail].get(JSON.stringify(ids)) ?? "").sessions),
    survey: (...statement) =>
      guarded(() =>
        surveys.run(() => {
          const thread = new SqliteThread({ file, busyTimeout: READ_BUSY_TIMEOUT });
          return thread.sql(...statement).finally(() => thread.close());
        }),
      ),
    async close() {
      await Promise.all([writes.drained(), surveys.drained()]);
      checker.close();
      await Promise.all([reader.$disconnect(), writer.$disconnect()]);
      await readerThread.close();
      // The last connection to close moves the log into the database file.
      await writerThread.close();
    },
  };
}

async function inTransaction<Result>(sql: Sql, work: (sql: Sql) => Promise<Result>): Promise<Result> {
  await sql("BEGIN IMMEDIATE");
  try {
    const result = await work(sql);
    await sql("COMMIT");
    return result;
  } catch (error) {
    // After some failures SQLite has rolled back by itself, and then refuses this.
    await sql("ROLLBACK").catch(() => {});
    throw error;
  }
}

async function guarded<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw OUTAGE.test(driverCode(error)) ? unavailable(error) : error;
  }
}
