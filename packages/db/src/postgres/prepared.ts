import { createHash } from "node:crypto";
import type pg from "pg";
import { driverCode } from "../failures.ts";

/** The statement is missing, or is there already: a pooler has put another connection behind this one. */
const POOLED = /^(26000|42P05)$/;

/** A query that Postgres plans once for each connection. Behind a pooler that cannot keep it, it is planned each time. */
export function prepared<Row extends pg.QueryResultRow>(
  pool: pg.Pool,
  text: string,
): (values: unknown[]) => Promise<Row[]> {
  // Named by its text, so that one left by another node on a pooled connection is the same query.
  let name: string | undefined = `tenure_${createHash("sha256").update(text).digest("hex").slice(0, 32)}`;
  return async (values) => {
    try {
      return (await pool.query<Row>({ name, text, values })).rows;
    } catch (error) {
      if (!POOLED.test(driverCode(error))) throw error;
      name = undefined;
      return (await pool.query<Row>(text, values)).rows;
    }
  };
}
