import { randomBytes } from "node:crypto";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";

export type DatabaseKind = "sqlite" | "postgres";

/** False in a test run that found no Postgres. A test that needs one is written `test.runIf(HAS_POSTGRES)(…)`. */
export const HAS_POSTGRES: boolean = process.env.TEST_POSTGRES_MISSING === undefined;

export const DATABASES: readonly DatabaseKind[] = HAS_POSTGRES ? ["sqlite", "postgres"] : ["sqlite"];

/** A target for `openStore`, with its `DATABASE_URL`. */
export type TestDatabase = { kind: "sqlite"; file: string; url: string } | { kind: "postgres"; url: string };

/** In a test run, it is deleted when the run ends. */
export function scratchFolder(): string {
  return mkdtempSync(join(process.env.TEST_SCRATCH ?? tmpdir(), "tenure-"));
}

/** An empty database. On Postgres it is made on the test run's server, unless another is named. */
export async function freshDatabase(
  kind: DatabaseKind,
  serverUrl: string | undefined = process.env.TEST_POSTGRES_URL,
): Promise<TestDatabase> {
  if (kind === "sqlite") {
    const file = join(scratchFolder(), "tenure.db");
    return { kind, file, url: `file:${file}` };
  }
  if (!serverUrl) throw new Error("No Postgres is running. Run this through vitest, with `runIf(HAS_POSTGRES)`.");
  const name = `test_${randomBytes(8).toString("hex")}`;
  const client = new pg.Client({ connectionString: serverUrl });
  await client.connect();
  await client.query(`CREATE DATABASE ${name}`).finally(() => client.end());
  return { kind, url: new URL(`/${name}`, serverUrl).href };
}
