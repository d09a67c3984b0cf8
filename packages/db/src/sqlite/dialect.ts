import { type Dialect, isTime } from "../sql/dialect.ts";

/** Prisma writes a time as ISO 8601 text with an offset, and times are compared as text. */
const asStoredTime = (text: string): string => `replace(${text}, 'Z', '+00:00')`;

export const SQLITE: Dialect = {
  table: (name) => `"${name}"`,
  array: "json_array",
  aggregate: "json_group_array",
  millis: (column) => `CAST(round(unixepoch(${column}, 'subsec') * 1000) AS INTEGER)`,
  // Parameters are not numbered here, so a statement uses each of them once, and in order.
  time: () => asStoredTime("?"),
  among: (column) => `${column} IN (SELECT value FROM json_each(?))`,
  rows(_table, columns) {
    const values = columns.map(
      (name) => `${isTime(name) ? asStoredTime(`value ->> '${name}'`) : `value ->> '${name}'`} AS "${name}"`,
    );
    return `(SELECT ${values.join(", ")} FROM json_each(?))`;
  },
  // A transaction holds the whole database's write lock.
  forUpdate: "",
  isReadOnly: "0",
};
