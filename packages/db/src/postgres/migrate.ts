import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { DatabaseSetupError } from "../database.ts";
import { driverCode } from "../failures.ts";
import { APPLIED_QUERY, HISTORY_TABLE, type Migration, pendingMigrations, scriptOf } from "../migrations.ts";
import { connectToPrimary, disconnect } from "./primary.ts";
import { accessWarnings, checkSuitability } from "./suitability.ts";
import type { PostgresTarget } from "./url.ts";

export interface Migrated {
  /** The names of the migrations that were applied. */
  migrated: string[];
  warnings: string[];
}

/** The advisory lock that `prisma migrate` takes, so that it and Tenure also wait for each other. */
const MIGRATION_LOCK = 72_707_369;

/** While a migration waits for a table, other nodes' checks queue behind it. So it waits briefly, and tries again. */
const LOCK_WAIT = 250;
const WRITE_WAIT = 500;
const RETRY_PAUSE = 500;
const PATIENCE = 60_000;
/** A lock timeout, a statement timeout, or a deadlock. */
const BUSY = /^(55P03|57014|40P01)$/;

export async function migratePostgres(target: PostgresTarget): Promise<Migrated> {
  const { client } = await connectToPrimary(target).catch((cause) => {
    throw setupError("Cannot reach", target, cause);
  });
  try {
    const { migrated, warnings } = await migrateWhenFree(client, target);
    return { migrated, warnings: [...target.warnings, ...warnings, ...(await accessWarnings(client, target.schema))] };
  } catch (cause) {
    throw setupError("Cannot migrate", target, cause);
  } finally {
    await disconnect(client);
  }
}

function setupError(trouble: string, { label }: PostgresTarget, cause: unknown): unknown {
  if (cause instanceof DatabaseSetupError || !(cause instanceof Error)) return cause;
  return new DatabaseSetupError(`${trouble} the Postgres database at ${label}: ${cause.message}`, { cause });
}

async function migrateWhenFree(client: pg.Client, target: PostgresTarget): Promise<Migrated> {
  const deadline = performance.now() + PATIENCE;
  while (performance.now() < deadline) {
    try {
      return await migrate(client, target);
    } catch (error) {
      if (!BUSY.test(driverCode(error))) throw error;
      await client.query("ROLLBACK");
      await sleep(RETRY_PAUSE * (1 + Math.random()));
    }
  }
  throw new Error(
    "a long transaction, such as a backup, has kept its tables in use for a minute. Nothing was changed. Try again later.",
  );
}

/** All in one transaction, with nothing left on the connection, which is what PgBouncer needs. */
async function migrate(client: pg.Client, target: PostgresTarget): Promise<Migrated> {
  const names = async (sql: string, ...values: string[]): Promise<string[]> =>
    (await client.query<{ name: string }>(sql, values)).rows.map(({ name }) => name);
  const { schema } = target;
  const quoted = pg.escapeIdentifier(schema);

  await client.query("BEGIN ISOLATION LEVEL READ COMMITTED");
  await client.query(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
  // `IF NOT EXISTS` would ask for the right to create schemas even where there is one already.
  const schemas = await names("SELECT nspname AS name FROM pg_namespace WHERE nspname = $1", schema);
  if (schemas.length === 0) await client.query(`CREATE SCHEMA ${quoted}`);
  await client.query(`SET LOCAL search_path TO ${quoted}`);

  const tables = await names("SELECT tablename AS name FROM pg_tables WHERE schemaname = $1", schema);
  const applied = tables.includes(HISTORY_TABLE) ? await names(APPLIED_QUERY) : [];
  const warnings = await checkSuitability(client, target, applied.length === 0);
  const migrations = pendingMigrations("postgres", { tables, applied });
  const scripts = migrations.map((migration) => scriptOf(migration, "TIMESTAMPTZ"));
  // One message holds it all, so that no table stays locked while this process or the network is slow.
  await client.query([lockScript(tables, migrations), ...scripts, "COMMIT"].join("\n"));
  return { migrated: migrations.map(({ name }) => name), warnings };
}

/**
 * Locks every table that the migrations name, in three steps. Each takes all of its locks in one statement, so that
 * one timeout bounds its whole wait, and in the order that requests take them, so that it rarely deadlocks with them.
 */
function lockScript(tables: string[], migrations: Migration[]): string {
  const named = tables.filter((table) => migrations.some(({ sql }) => sql.includes(pg.escapeIdentifier(table))));
  if (named.length === 0) return "";
  const startingWith = (...first: string[]): string =>
    [...new Set([...first.filter((table) => named.includes(table)), ...named])]
      .map((table) => pg.escapeIdentifier(table))
      .join(", ");
  return `
    -- This holds up no request, so it may wait long enough for Postgres to cancel an autovacuum.
    SET LOCAL statement_timeout = '5s';
    LOCK TABLE ${startingWith()} IN SHARE UPDATE EXCLUSIVE MODE;
    -- This lets the writes under way finish, and holds up new ones. Checks go on.
    SET LOCAL statement_timeout = ${WRITE_WAIT};
    LOCK TABLE ${startingWith("User", "UpstreamSession", "Session")} IN EXCLUSIVE MODE;
    -- Only this holds up checks.
    SET LOCAL lock_timeout = ${LOCK_WAIT};
    SET LOCAL statement_timeout = ${LOCK_WAIT};
    LOCK TABLE ${startingWith("Session", "User")} IN ACCESS EXCLUSIVE MODE;
    SET LOCAL statement_timeout TO DEFAULT;`;
}
