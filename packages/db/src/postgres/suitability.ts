// What can be wrong with a Postgres database that Tenure is able to connect to.
import type pg from "pg";
import { DatabaseSetupError } from "../database.ts";
import type { PostgresTarget } from "./url.ts";

/** SQL_ASCII converts nothing, so it stores UTF-8 as it is given. */
const FULL_ENCODINGS = ["UTF8", "SQL_ASCII"];

/** Roles, other than ours and the owners, that can create objects in the schema or can use the tables in it. */
const OTHER_ROLES_QUERY = `
  SELECT DISTINCT CASE grantee WHEN 0 THEN 'PUBLIC' ELSE pg_get_userbyid(grantee)::text END AS name FROM (
    SELECT grantee FROM pg_namespace, aclexplode(nspacl)
      WHERE nspname = $1 AND privilege_type = 'CREATE' AND grantee <> nspowner
    UNION SELECT grantee FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace, aclexplode(relacl)
      WHERE nspname = $1 AND relkind = 'r' AND grantee <> relowner
  ) grants WHERE pg_get_userbyid(grantee) <> current_user ORDER BY name`;

/** Refuses to set up a new database that has a flaw. One that is already in use must still start, so it gets warnings. */
export async function checkSuitability(client: pg.Client, target: PostgresTarget, isNew: boolean): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>("SELECT current_setting('server_encoding') AS name");
  const encoding = rows[0]?.name ?? "";
  const flaws = [];
  if (!FULL_ENCODINGS.includes(encoding)) {
    flaws.push(
      `The Postgres database has the encoding ${encoding}, which cannot store every name. ` +
        "Use one that was made with CREATE DATABASE tenure ENCODING 'UTF8' TEMPLATE template0.",
    );
  }
  if (target.ignoredSchema) {
    const advice = isNew
      ? `Use ?schema=${target.ignoredSchema} instead.`
      : `Its tables are in the schema "public": add ?schema=public to DATABASE_URL to confirm that.`;
    flaws.push(`DATABASE_URL sets a search path, which Tenure does not follow. ${advice}`);
  }
  if (isNew && flaws[0]) throw new DatabaseSetupError(flaws[0]);
  return flaws;
}

/** Supabase, for one, grants every new table in `public` to the roles behind its web API. */
export async function accessWarnings(client: pg.Client, schema: string): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(OTHER_ROLES_QUERY, [schema]);
  if (rows.length === 0) return [];
  const roles = rows.map(({ name }) => name).join(", ");
  const alternative = schema === "tenure" ? "" : ", or start afresh in a schema of Tenure's own with ?schema=tenure";
  return [
    `Other Postgres roles (${roles}) can read or write in the schema "${schema}", which holds sessions and password ` +
      `hashes. Revoke their privileges${alternative}.`,
  ];
}
