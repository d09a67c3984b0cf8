// A worker thread that runs SQLite's statements, so that neither a slow query nor a sync to disk holds up a check.
// It is JavaScript with checked types, because Node 20 cannot start a thread from a TypeScript file.
import { parentPort, workerData } from "node:worker_threads";
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import Sqlite from "better-sqlite3";

/** @type {import("./thread.ts").ThreadOptions} */
const { file, busyTimeout: timeout } = workerData;

// A revoke that was answered must outlast a power cut, and the driver's default for WAL does not promise that.
// The cache is SQLite's own default of 2 MB, in place of the driver's 16 MB.
const SETTINGS = "PRAGMA synchronous = FULL; PRAGMA cache_size = -2000";

/** @type {import("./thread.ts").Adapter | undefined} */
let adapter;
/** @type {Sqlite.Database | undefined} */
let connection;
/** @type {Map<string, Sqlite.Statement<string[], string>>} */
const statements = new Map();

async function openAdapter() {
  const opened = await new PrismaBetterSqlite3({ url: `file:${file}`, timeout }).connect();
  await opened.executeScript(SETTINGS).catch(async (error) => {
    await opened.dispose();
    throw error;
  });
  return opened;
}

/** @param {string} sql @param {string[]} parameters */
function runHandWritten(sql, parameters) {
  connection ??= new Sqlite(file, { timeout, fileMustExist: true }).exec(SETTINGS);
  /** @type {Sqlite.Statement<string[], string>} */
  const statement = statements.get(sql) ?? connection.prepare(sql);
  statements.set(sql, statement);
  if (statement.reader) return statement.pluck().all(...parameters);
  statement.run(...parameters);
  return [];
}

/** @param {import("./thread.ts").Request} request */
async function answer(request) {
  if (request.kind === "handWritten") return runHandWritten(request.sql, request.parameters);
  if (request.kind === "close") {
    connection?.close();
    return adapter?.dispose();
  }
  adapter ??= await openAdapter();
  return request.kind === "query" ? adapter.queryRaw(request.query) : adapter.executeRaw(request.query);
}

// One at a time, so that replies come in the order of their requests.
let last = Promise.resolve();
parentPort?.on("message", (request) => {
  last = last
    .then(() => answer(request))
    .then(
      (result) => parentPort?.postMessage({ result }),
      // An error's own fields would be lost on the way to the other thread.
      ({ name, message, code, cause }) => parentPort?.postMessage({ failure: { name, message, code, cause } }),
    );
});
