import { execFileSync } from "node:child_process";
import { postgresProgram, type TestDatabase } from "@tenure/testing";
import Sqlite from "better-sqlite3";

/** The SQL that makes this database again from an empty one. */
export function dumpOf(database: TestDatabase) {
  const statements = database.kind === "sqlite" ? dumpSqlite(database.file) : dumpPostgres(database.url);
  return `${statements.join("\n")}\n`;
}

function dumpSqlite(file: string) {
  const connection = new Sqlite(file, { readonly: true });
  const column = (sql: string) => connection.prepare<[], string>(sql).pluck().all();
  const own = "FROM sqlite_schema WHERE name NOT LIKE 'sqlite%'";
  const inserts = column(`SELECT name ${own} AND type = 'table'`).flatMap((table) => {
    const values = column(`SELECT name FROM pragma_table_info('${table}')`).map((name) => `quote("${name}")`);
    const rows = column(`SELECT concat_ws(', ', ${values.join(", ")}) FROM "${table}"`);
    return rows.map((row) => `INSERT INTO "${table}" VALUES (${row});`);
  });
  const schema = column(`SELECT sql || ';' ${own}`);
  connection.close();
  return ["PRAGMA journal_mode = WAL;", "PRAGMA foreign_keys = OFF;", "BEGIN;", ...schema, ...inserts, "COMMIT;"];
}

function dumpPostgres(url: string) {
  const dump = execFileSync(postgresProgram("pg_dump"), ["--inserts", "--no-owner", url], { encoding: "utf8" });
  // The driver cannot run psql's own commands, and an older Postgres does not know a newer one's settings.
  return dump.split("\n").filter((line) => !/^(--|\\|SET |$)/.test(line));
}
