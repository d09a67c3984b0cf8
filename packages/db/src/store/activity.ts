import type { Activity } from "@tenure/core";
import type { Database } from "../database.ts";
import { RowLockedError, unavailable } from "../failures.ts";
import type { WriteStatements } from "../sql/write-statements.ts";
import { chunksOf } from "./chunks.ts";

/** Few enough that a revoke never waits long behind them. */
const ROWS_PER_COMMIT = 500;

export async function recordActivity(
  database: Database,
  statements: WriteStatements,
  { seen, used }: Activity,
): Promise<void> {
  const commit = (statement: string, rows: object[], ...rest: string[]): Promise<unknown> =>
    database
      .commit((sql) => sql(statement, JSON.stringify(rows), ...rest))
      .catch((error: unknown) => Promise.reject(error instanceof RowLockedError ? unavailable(error) : error));

  for (const chunk of chunksOf(used, ROWS_PER_COMMIT)) await commit(statements.markUsed, chunk);

  const lastActiveAt = new Date(seen.at).toISOString();
  for (const chunk of chunksOf(seen.sessions, ROWS_PER_COMMIT)) {
    const rows = chunk.map(({ id, ipAddress }) => ({ id, lastActiveAt, lastIpAddress: ipAddress }));
    await commit(statements.markSeen, rows, new Date(seen.unlessAfter).toISOString());
  }
}
