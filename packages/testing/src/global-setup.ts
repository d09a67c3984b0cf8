import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startPostgres } from "./postgres.ts";

/** One Postgres and one scratch folder for a whole test run. */
export default async function setUp(): Promise<() => Promise<void>> {
  // In another time zone than the tests, so that every test would notice a time that depends on it.
  const postgres = await startPostgres({ fsync: "off", timezone: "Asia/Kathmandu" });
  const scratch = mkdtempSync(join(tmpdir(), "tenure-test-"));
  process.env.TEST_POSTGRES_URL = postgres.url;
  process.env.TEST_SCRATCH = scratch;
  return async () => {
    await postgres.remove();
    rmSync(scratch, { recursive: true, force: true });
  };
}
