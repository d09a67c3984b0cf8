import type { Dialect } from "../sql/dialect.ts";
import { qualified } from "./url.ts";

export function postgresDialect(schema: string): Dialect {
  return {
    table: (name) => qualified(schema, name),
    array: "json_build_array",
    aggregate: "json_agg",
    millis: (column) => `(date_part('epoch', ${column}) * 1000)::bigint`,
    time: (position) => `$${position}::text::timestamp`,
    // The subquery hides the batch's size from the planner, which then keeps one plan for them all.
    among: (column) => `${column} = ANY(ARRAY(SELECT json_array_elements_text($1::text::json)))`,
    // The limit takes nothing away. Without it the planner expects a hundred rows, and may scan a table to join them.
    rows: (table) => `(SELECT * FROM json_populate_recordset(NULL::${qualified(schema, table)}, $1::text::json)
      LIMIT (SELECT json_array_length($1::text::json)))`,
    forUpdate: "FOR NO KEY UPDATE",
    // It is on during recovery too, so this also finds a standby.
    isReadOnly: "current_setting('transaction_read_only') = 'on'",
  };
}
