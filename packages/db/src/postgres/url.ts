import pg from "pg";

export interface PostgresTarget {
  connectionString: string;
  schema: string;
  /** For messages: no user name and no password. */
  label: string;
}

/** `?schema=` is Prisma's parameter, and means nothing to the driver. */
export function parsePostgresUrl(connectionString: string): PostgresTarget {
  const url = new URL(connectionString);
  return { connectionString, schema: url.searchParams.get("schema") || "public", label: url.host + url.pathname };
}

export function qualified(schema: string, table: string): string {
  return `${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(table)}`;
}
