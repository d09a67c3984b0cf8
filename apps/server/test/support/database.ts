import type { TestDatabase } from "@tenure/testing";
import Sqlite from "better-sqlite3";
import pg from "pg";

/** Every row by table, as someone who took a copy of the database would see them. */
export async function dump(database: TestDatabase): Promise<Record<string, object[]>> {
  const tables: Record<string, object[]> = {};
  if (database.kind === "sqlite") {
    const file = new Sqlite(database.file, { readonly: true });
    for (const name of file.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all()) {
      tables[name] = file.prepare<[], object>(`SELECT * FROM "${name}"`).all();
    }
    file.close();
    return tables;
  }
  const client = new pg.Client(database.url);
  await client.connect();
  for (const { tablename } of (await client.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public'"))
    .rows) {
    tables[tablename] = (await client.query(`SELECT * FROM "${tablename}"`)).rows;
  }
  await client.end();
  return tables;
}

export async function execute(database: TestDatabase, sql: string) {
  if (database.kind === "sqlite") return void new Sqlite(database.file).exec(sql).close();
  const client = new pg.Client(database.url);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}
