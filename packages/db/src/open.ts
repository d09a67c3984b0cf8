import type { Store } from "@tenure/core";
import type { Database } from "./database.ts";
import { createStore } from "./store/store.ts";

export type DatabaseTarget = { kind: "sqlite"; file: string } | { kind: "postgres"; url: string };

export interface OpenStore extends Store {
  /** The migrations that opening it applied. */
  migrated: string[];
  /** What the operator should know about this database. */
  warnings: string[];
  close(): Promise<void>;
}

/** Migrates, then connects. Throws `DatabaseSetupError` for a database that cannot be reached or is not Tenure's. */
export async function openStore(target: DatabaseTarget): Promise<OpenStore> {
  const { database, ...report } = await openDatabase(target);
  return { ...createStore(database), ...report, close: () => database.close() };
}

/** Loads only the driver and the Prisma client that are needed. */
export async function openDatabase(
  target: DatabaseTarget,
): Promise<{ database: Database; migrated: string[]; warnings: string[] }> {
  if (target.kind === "sqlite") {
    const { migrateSqlite } = await import("./sqlite/migrate.ts");
    const { connectSqlite } = await import("./sqlite/connect.ts");
    const migrated = migrateSqlite(target.file);
    return { database: await connectSqlite(target.file), migrated, warnings: [] };
  }
  const { parsePostgresUrl } = await import("./postgres/url.ts");
  const { migratePostgres } = await import("./postgres/migrate.ts");
  const { connectPostgres } = await import("./postgres/connect.ts");
  const postgres = parsePostgresUrl(target.url);
  const report = await migratePostgres(postgres);
  return { database: connectPostgres(postgres), ...report };
}
