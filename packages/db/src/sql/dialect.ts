// This folder has all of the hand-written SQL. Each statement takes JSON text and gives JSON text, because one
// `JSON.parse` is much cheaper than having a driver build each value.
import type { Prisma } from "../generated/sqlite/client.ts";

/** Runs a statement, and gives the `json` column of each row. */
export type Sql = (statement: string, ...parameters: string[]) => Promise<string[]>;

/** Where SQLite and Postgres differ. */
export interface Dialect {
  table(name: Prisma.ModelName): string;
  /** The functions that build a JSON array from arguments, and from rows. */
  array: string;
  aggregate: string;
  /** A time column, as milliseconds. */
  millis(column: string): string;
  /** The parameter at this position, counting from one, as a time. It is given as ISO 8601 text. */
  time(position: number): string;
  /** The condition that a column is among the ids in the first parameter, which is a JSON array. */
  among(column: string): string;
  /** The first parameter, a JSON array of objects, as rows that have these columns of a table. */
  rows(table: Prisma.ModelName, columns: readonly string[]): string;
  /** Ends a `SELECT` whose rows are about to be changed. */
  forUpdate: string;
  /** The condition that this connection can only read. */
  isReadOnly: string;
}

/** Every time column's name ends in `At`, apart from one that no hand-written statement uses. */
export function isTime(column: string): boolean {
  return column.endsWith("At");
}

export function listOf(columns: readonly string[], form = (name: string): string => name): string {
  return columns.map((column) => form(`"${column}"`)).join(", ");
}

/** The one JSON value of a statement that gives one row. */
export async function selectJson<Value>(sql: Sql, statement: string, ...parameters: string[]): Promise<Value> {
  const [json = "null"] = await sql(statement, ...parameters);
  return JSON.parse(json);
}
