// The column lists of the hand-written statements. They come from the Prisma schema, so a new column is in them at once.
import { Prisma } from "../generated/sqlite/browser.ts";
import type { StoredSession } from "../store/rows.ts";
import { type Dialect, isTime } from "./dialect.ts";

const SESSION_COLUMNS = Object.values(Prisma.SessionScalarFieldEnum);

export const EVENT_COLUMNS: string[] = Object.keys(Prisma.EventScalarFieldEnum).filter((column) => column !== "seq");

/** A session's row `s` as a JSON array, which `storedSessionOf` reads. */
export function sessionArray({ array, millis }: Dialect, { withData }: { withData: boolean }): string {
  const values = SESSION_COLUMNS.map((column) => {
    if (column === "data" && !withData) return "NULL";
    return isTime(column) ? millis(`s."${column}"`) : `s."${column}"`;
  });
  return `${array}(${values.join(", ")})`;
}

/** Parsed, because V8 gives such an object a fixed layout, which makes copying and filling it cheap. */
const EMPTY_ROW: StoredSession = JSON.parse(
  JSON.stringify(Object.fromEntries(SESSION_COLUMNS.map((name) => [name, null]))),
);

export function storedSessionOf(values: unknown[]): StoredSession {
  const row = { ...EMPTY_ROW };
  const cells: Record<string, unknown> = row;
  SESSION_COLUMNS.forEach((column, index) => {
    if (values[index] !== null) cells[column] = values[index];
  });
  return row;
}

/** The cut-off as a JSON array, or null if everyone was never revoked. */
export type CutoffArray = [epoch: number, at: number, sweptTo: string | null] | null;

export function cutoffArray({ table, array, millis }: Dialect): string {
  return `(SELECT ${array}(epoch, ${millis('"createdAt"')}, "sweptTo") FROM ${table("Cutoff")} WHERE id = 1)`;
}
