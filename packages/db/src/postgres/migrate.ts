import pg from "pg";
import { DatabaseSetupError } from "../database.ts";
import { DEADLINE, driverCode } from "../failures.ts";
import { APPLIED_QUERY, HISTORY_TABLE, pendingMigrations, scriptOf } from "../migrations.ts";
import type { PostgresTarget } from "./url.ts";

/** The advisory lock that `prisma migrate` takes, so that it and Tenure also wait for each other. */
const MIGRATION_LOCK = 72_707_369;

/** Gives the names of the migrations that it applied. */
export async function migratePostgres({ connectionString, schema, label }: PostgresTarget): Promise<string[]> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: DEADLINE });
  // A lost connection also fails the query under way, which is where it is reported.
  client.on("error", () => {});
  let trouble = "Cannot reach";
  try {
    await client.connect();
    trouble = "Cannot migrate";
    return await migrate(client, schema);
  } catch (cause) {
    if (cause instanceof DatabaseSetupError || !(cause instanceof Error)) throw cause;
    const reason = cause.message || driverCode(cause);
    throw new DatabaseSetupError(`${trouble} the Postgres database at ${label}: ${reason}`, { cause });
  } finally {
    await client.end();
  }
}

/** All in one transaction, with nothing left on the connection, which is what PgBouncer needs. */
async function migrate(client: pg.Client, schema: string): Promise<string[]> {
  const names = async (sql: string, ...values: string[]): Promise<string[]> =>
    (await client.query<{ name: string }>(sql, values)).rows.map(({ name }) => name);
  const quoted = pg.escapeIdentifier(schema);

  await client.query("BEGIN ISOLATION LEVEL READ COMMITTED");
  await client.query(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
  // `IF NOT EXISTS` would ask for the right to create schemas even where there is one already.
  const schemas = await names("SELECT nspname AS name FROM pg_namespace WHERE nspname = $1", schema);
  if (schemas.length === 0) await client.query(`CREATE SCHEMA ${quoted}`);
  await client.query(`SET LOCAL search_path TO ${quoted}`);

  const tables = await names("SELECT tablename AS name FROM pg_tables WHERE schemaname = $1", schema);
  const applied = tables.includes(HISTORY_TABLE) ? await names(APPLIED_QUERY) : [];
  const migrations = pendingMigrations("postgres", { tables, applied });
  for (const migration of migrations) await client.query(scriptOf(migration, "TIMESTAMPTZ"));
  await client.query("COMMIT");
  return migrations.map(({ name }) => name);
}
