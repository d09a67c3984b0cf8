import type { TestDatabase } from "@tenure/testing";
import Sqlite from "better-sqlite3";
import pg from "pg";

export type Row = Record<string, string | number | object | null>;

/** The benchmark's own connection to a server's database. */
export interface Sql {
  /** Inserts the rows that each of the numbers below `count` gives. */
  fill(table: string, count: number, rowsAt: (number: number) => Row[]): Promise<void>;
  /**
   * Inserts `copies` of each row, one row's copies after another's. `varied` gives the SQL of the columns that differ,
   * in which `n` is the number of the copy. The database makes the rows itself, which is far faster than `fill`.
   */
  multiply(table: string, rows: Row[], copies: number, varied: Record<string, string>): Promise<void>;
  /** Leaves the database as it would be long after the rows came: nothing to flush or to vacuum. */
  settle(): Promise<void>;
  /** Runs statements in one transaction. */
  run(statements: string[]): Promise<void>;
  count(from: string): Promise<number>;
  version(): Promise<string>;
  close(): Promise<void>;
}

const BATCH = 5_000;

type Connection = Omit<Sql, "multiply"> & {
  /** The rows of the table "Template", each repeated with every `n` below `copies`. */
  repeated(copies: number): string;
};

export async function connect(database: TestDatabase): Promise<Sql> {
  const sql = await (database.kind === "sqlite" ? connectSqlite(database.file) : connectPostgres(database.url));
  return {
    ...sql,
    async multiply(table, rows, copies, varied) {
      const names = Object.keys(rows[0] ?? {});
      const columns = names.map((name) => `"${name}"`).join();
      const values = names.map((name) => varied[name] ?? `"${name}"`).join();
      await sql.run([`CREATE TEMPORARY TABLE "Template" AS SELECT ${columns} FROM "${table}" LIMIT 0`]);
      await sql.fill("Template", 1, () => rows);
      await sql.run([
        `INSERT INTO "${table}" (${columns}) SELECT ${values} FROM ${sql.repeated(copies)}`,
        `DROP TABLE "Template"`,
      ]);
    },
  };
}

function* batches(count: number, rowsAt: (number: number) => Row[]): Generator<{ columns: string; rows: Row[] }> {
  for (let first = 0; first < count; first += BATCH) {
    const rows = Array.from({ length: Math.min(BATCH, count - first) }, (_, n) => rowsAt(first + n)).flat();
    const names = Object.keys(rows[0] ?? {});
    if (rows.length > 0) yield { columns: names.map((name) => `"${name}"`).join(), rows };
  }
}

async function connectSqlite(file: string): Promise<Connection> {
  const connection = new Sqlite(file, { timeout: 30_000 });
  // For this connection only, as are Postgres's below.
  for (const pragma of ["synchronous = OFF", "foreign_keys = OFF", "cache_size = -1000000"]) connection.pragma(pragma);
  const value = (query: string): unknown => connection.prepare(query).pluck().get();
  return {
    async fill(table, count, rowsAt) {
      connection.transaction(() => {
        for (const { columns, rows } of batches(count, rowsAt)) {
          const marks = columns.replace(/"\w+"/g, "?");
          const insert = connection.prepare(`INSERT INTO "${table}" (${columns}) VALUES (${marks})`);
          for (const row of rows) insert.run(Object.values(row));
        }
      })();
    },
    repeated: (copies) =>
      `"Template" CROSS JOIN (WITH RECURSIVE c(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM c LIMIT ${copies}) SELECT n FROM c)`,
    async settle() {
      connection.exec("PRAGMA synchronous = NORMAL; PRAGMA wal_checkpoint(TRUNCATE); PRAGMA shrink_memory");
    },
    run: async (statements) => void connection.transaction(() => connection.exec(statements.join(";"))).immediate(),
    count: async (from) => Number(value(`SELECT count(*) FROM ${from}`)),
    version: async () => `SQLite ${value("SELECT sqlite_version()")}`,
    close: async () => void connection.close(),
  };
}

async function connectPostgres(connectionString: string): Promise<Connection> {
  const client = new pg.Client({ connectionString });
  await client.connect();
  await client.query("SET synchronous_commit = off; SET session_replication_role = replica");
  const value = async (text: string): Promise<unknown> => (await client.query({ text, rowMode: "array" })).rows[0]?.[0];
  return {
    async fill(table, count, rowsAt) {
      // The next batch is made while Postgres stores this one.
      let storing: Promise<unknown> | undefined;
      for (const { columns, rows } of batches(count, rowsAt)) {
        const json = JSON.stringify(rows);
        await storing;
        const source = `json_populate_recordset(NULL::"${table}", $1)`;
        storing = client.query(`INSERT INTO "${table}" (${columns}) SELECT ${columns} FROM ${source}`, [json]);
      }
      await storing;
    },
    repeated: (copies) => `(SELECT *, generate_series(0, ${copies - 1}) AS n FROM "Template") AS copies`,
    async settle() {
      await client.query("VACUUM ANALYZE");
      await client.query("CHECKPOINT");
    },
    run: async (statements) => void (await client.query(statements.join(";"))),
    count: async (from) => Number(await value(`SELECT count(*) FROM ${from}`)),
    version: async () => `Postgres ${await value("SHOW server_version")}`,
    close: () => client.end(),
  };
}
