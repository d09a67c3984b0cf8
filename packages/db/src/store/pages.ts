import { type Page, TenureError } from "@tenure/core";

/** Pass one more row than the limit. The extra row shows that another page follows. */
export function pageOf<Row, Item>(
  rows: Row[],
  limit: number,
  cursorOf: (row: Row) => string,
  itemOf: (row: Row) => Item,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit).map(itemOf), nextCursor: last ? cursorOf(last) : null };
}

/** The groups of `form` in a cursor. */
export function readCursor(cursor: string, form: RegExp): string[] {
  const match = form.exec(cursor);
  if (!match) throw new TenureError("BAD_REQUEST", "cursor: is not one that this list gave");
  return match.slice(1);
}

/** The condition for the events that come after a cursor, newest first. */
export function beforeSeq(cursor: string | null | undefined): { lt?: bigint } {
  return cursor ? { lt: BigInt(readCursor(cursor, /^(\d{1,15})$/).join()) } : {};
}
