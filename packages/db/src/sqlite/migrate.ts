import { closeSync, existsSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import Sqlite from "better-sqlite3";
import { DatabaseSetupError } from "../database.ts";
import { APPLIED_QUERY, HISTORY_TABLE, type Migration, pendingMigrations, scriptOf } from "../migrations.ts";

/** Creates the file if need be, and gives the names of the migrations that it applied. */
export function migrateSqlite(file: string): string[] {
  let connection: Sqlite.Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    // Journal files inherit this file's mode. An existing file is not opened, because closing it would drop our locks.
    if (!existsSync(file)) closeSync(openSync(file, "a", 0o600));
    connection = new Sqlite(file);
    return migrate(connection);
  } catch (cause) {
    if (cause instanceof DatabaseSetupError || !(cause instanceof Error)) throw cause;
    throw new DatabaseSetupError(`Cannot use the SQLite database ${file}: ${cause.message}`, { cause });
  } finally {
    connection?.close();
  }
}

function migrate(connection: Sqlite.Database): string[] {
  // Inspect the file before locking it or setting its journal mode, because it may belong to another application.
  const isCurrent = pending(connection).length === 0;
  connection.pragma("journal_mode = WAL");
  if (isCurrent) return [];

  const applyPending = connection.transaction(() => {
    const migrations = pending(connection);
    for (const migration of migrations) connection.exec(scriptOf(migration, "DATETIME"));
    return migrations.map(({ name }) => name);
  });
  return applyPending.immediate();
}

function pending(connection: Sqlite.Database): Migration[] {
  const names = (sql: string): string[] => connection.prepare<[], string>(sql).pluck().all();
  const tables = names("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%'");
  return pendingMigrations("sqlite", { tables, applied: tables.includes(HISTORY_TABLE) ? names(APPLIED_QUERY) : [] });
}
