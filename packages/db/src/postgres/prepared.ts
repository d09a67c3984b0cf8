import { createHash } from "node:crypto";
import type pg from "pg";
import { driverCode } from "../failures.ts";
import type { Sql } from "../sql/dialect.ts";

/** The prepared statement is missing or already exists, which means that a pooler has switched the connection. */
const POOLED = /^(26000|42P05)$/;

/** Statements that Postgres plans once for each connection. Behind a pooler that cannot keep them, each run is planned. */
export class PreparedStatements {
  private readonly names = new Map<string, string>();
  private canPrepare = true;

  on(connection: pg.Pool | pg.PoolClient): Sql {
    return async (text, ...values) => {
      const { rows } = await connection.query<{ json: string }>({ name: this.nameOf(text), text, values });
      return rows.map(({ json }) => json);
    };
  }

  /** Runs the work a second time if its first run showed that statements cannot be prepared here. */
  async orUnprepared<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (!POOLED.test(driverCode(error))) throw error;
      this.canPrepare = false;
      return work();
    }
  }

  /** Named by its text, so that one left by another node on a pooled connection is the same statement. */
  private nameOf(text: string): string | undefined {
    if (!this.canPrepare) return undefined;
    const name = this.names.get(text) ?? `tenure_${createHash("sha256").update(text).digest("hex").slice(0, 32)}`;
    this.names.set(text, name);
    return name;
  }
}
