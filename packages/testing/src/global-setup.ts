import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startPostgres } from "./postgres.ts";
import { findPostgres, HOW_TO_INSTALL } from "./postgres-programs.ts";

type TearDown = () => Promise<void>;

/** One Postgres and one scratch folder for a whole test run. */
export default async function setUp(): Promise<TearDown> {
  // CI must never pass without the Postgres tests, so there `startPostgres` is left to fail.
  const finish = process.env.CI || findPostgres() ? await withPostgres() : withoutPostgres();
  const scratch = mkdtempSync(join(tmpdir(), "tenure-test-"));
  process.env.TEST_SCRATCH = scratch;
  return async () => {
    await finish();
    rmSync(scratch, { recursive: true, force: true });
  };
}

async function withPostgres(): Promise<TearDown> {
  // In another time zone than the tests, so that every test would notice a time that depends on it.
  const postgres = await startPostgres({ fsync: "off", timezone: "Asia/Kathmandu" });
  process.env.TEST_POSTGRES_URL = postgres.url;
  return () => postgres.remove();
}

function withoutPostgres(): TearDown {
  process.env.TEST_POSTGRES_MISSING = "true";
  return async () => {
    console.warn(`The Postgres tests did not run, because Postgres is not installed.\n${HOW_TO_INSTALL}\n`);
  };
}
