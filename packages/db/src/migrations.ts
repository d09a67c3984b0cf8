// Applies the migrations under prisma/ and records them as `prisma migrate deploy` would, without its engine.
import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { DatabaseSetupError } from "./database.ts";

export interface Migration {
  name: string;
  sql: string;
}

export interface History {
  tables: string[];
  applied: string[];
}

export const HISTORY_TABLE = "_prisma_migrations";

export const APPLIED_QUERY: string = `SELECT migration_name AS name FROM "${HISTORY_TABLE}"
  WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`;

/** Throws for a database that is another application's, or a newer Tenure's. */
export function pendingMigrations(kind: "sqlite" | "postgres", { tables, applied }: History): Migration[] {
  const known = readMigrations(kind);
  const isKnown = (name: string): boolean => known.some((migration) => migration.name === name);

  if (tables.length > 0 && !applied.some(isKnown)) {
    const advice = kind === "sqlite" ? "Point DATABASE_URL at another file" : "Add ?schema=tenure to DATABASE_URL";
    throw new DatabaseSetupError(
      `The database holds another application's tables (${tables.slice(0, 3).join(", ")}), and was left as it is. ${advice}.`,
    );
  }
  const unknown = applied.find((name) => !isKnown(name));
  if (unknown) {
    throw new DatabaseSetupError(
      `The database is newer than this program: it has migration ${unknown}. Upgrade Tenure.`,
    );
  }
  return known.filter(({ name }) => !applied.includes(name));
}

/** The migration, and its line in the history. `timeType` is what Prisma gives that table's times. */
export function scriptOf({ name, sql }: Migration, timeType: "DATETIME" | "TIMESTAMPTZ"): string {
  const checksum = createHash("sha256").update(sql).digest("hex");
  return `
    CREATE TABLE IF NOT EXISTS "${HISTORY_TABLE}" (
      id VARCHAR(36) PRIMARY KEY NOT NULL,
      checksum VARCHAR(64) NOT NULL,
      finished_at ${timeType},
      migration_name VARCHAR(255) NOT NULL,
      logs TEXT,
      rolled_back_at ${timeType},
      started_at ${timeType} NOT NULL DEFAULT CURRENT_TIMESTAMP,
      applied_steps_count INTEGER NOT NULL DEFAULT 0
    );
    ${sql};
    INSERT INTO "${HISTORY_TABLE}" (id, checksum, finished_at, migration_name, applied_steps_count)
    VALUES ('${randomUUID()}', '${checksum}', CURRENT_TIMESTAMP, '${name}', 1);`;
}

function readMigrations(kind: "sqlite" | "postgres"): Migration[] {
  // The build keeps prisma/ at the same place relative to the bundle.
  const folder = new URL(`../prisma/${kind}/migrations/`, import.meta.url);
  return readdirSync(folder)
    .filter((name) => /^\d+_\w+$/.test(name))
    .sort()
    .map((name) => ({ name, sql: readFileSync(new URL(`${name}/migration.sql`, folder), "utf8") }));
}
