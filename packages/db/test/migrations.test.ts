import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { DATABASES, type DatabaseKind, freePort, freshDatabase, HAS_POSTGRES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { openStore } from "../src/index.ts";
import { connectDirectly, start, testStore } from "./support/fixtures.ts";

const read = (path: string) => readFileSync(new URL(`../prisma/${path}`, import.meta.url), "utf8");
const modelsOf = (kind: DatabaseKind) => read(`${kind}/schema.prisma`).replace(/^[\s\S]*?datasource db \{[^}]*\}/, "");
const migrationsOf = (kind: DatabaseKind) =>
  readdirSync(new URL(`../prisma/${kind}/migrations`, import.meta.url)).filter((name) => !name.endsWith(".toml"));

const TYPES = {
  sqlite: { String: "TEXT", Int: "INTEGER", BigInt: "BIGINT", Boolean: "BOOLEAN", DateTime: "DATETIME" },
  postgres: { String: "text", Int: "int4", BigInt: "int8", Boolean: "bool", DateTime: "timestamp" },
};

/** One line for each column, index and foreign key. */
const CATALOG = {
  sqlite: `
    SELECT t.name || '.' || c.name || ' ' || c.type || iif(c."notnull", '', '?') AS line
      FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table'
    UNION ALL SELECT t.name || ' ' || iif(i."unique", 'unique', 'index') || iif(i.partial, ' partial ', ' ') ||
        (SELECT group_concat(name, ', ' ORDER BY seqno) FROM pragma_index_info(i.name))
      FROM sqlite_schema t, pragma_index_list(t.name) i WHERE t.type = 'table'
    UNION ALL SELECT t.name || ' unique ' || c.name
      FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table' AND c.pk AND c.type = 'INTEGER'
    UNION ALL SELECT t.name || '.' || k."from" || ' -> ' || k."table" || ' ' || lower(substr(k.on_delete, 1, 3))
      FROM sqlite_schema t, pragma_foreign_key_list(t.name) k WHERE t.type = 'table'`,
  postgres: `
    SELECT table_name || '.' || column_name || ' ' || udt_name || CASE is_nullable WHEN 'YES' THEN '?' ELSE '' END AS line
      FROM information_schema.columns WHERE table_schema = 'public'
    UNION ALL SELECT tablename || CASE WHEN indexdef LIKE '%UNIQUE%' THEN ' unique ' ELSE ' index ' END ||
        CASE WHEN indexdef LIKE '%WHERE%' THEN 'partial ' ELSE '' END || replace(substring(indexdef from '\\((.*?)\\)'), '"', '')
      FROM pg_indexes WHERE schemaname = 'public'
    UNION ALL SELECT replace(conrelid::regclass || '.' || attname || ' -> ' || confrelid::regclass, '"', '') ||
        CASE confdeltype WHEN 'c' THEN ' cas' WHEN 'n' THEN ' set' END
      FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1] WHERE contype = 'f'`,
};

/** The same lines, from the Prisma schema. */
function declared(kind: DatabaseKind) {
  const lines = [];
  for (const [, model, body] of modelsOf(kind).matchAll(/^model (\w+) \{([\s\S]*?)^\}/gm)) {
    for (const [, field, type, optional, rest] of body.matchAll(/^ {2}(\w+) +(\w+)(\??)(.*)$/gm)) {
      // Only an INTEGER key counts up by itself in SQLite, and it has 64 bits.
      const column = kind === "sqlite" && rest.includes("autoincrement") ? "INTEGER" : TYPES[kind][type];
      const relation = /fields: \[(\w+)\].*onDelete: (\w{3})/.exec(rest);
      if (column) lines.push(`${model}.${field} ${column}${optional}`);
      if (rest.includes("@id")) lines.push(`${model} unique ${field}`);
      if (relation) lines.push(`${model}.${relation[1]} -> ${type} ${relation[2].toLowerCase()}`);
    }
    for (const [, attribute, fields, where] of body.matchAll(/@@(id|unique|index)\(\[(.*?)\](, where)?/g)) {
      lines.push(`${model} ${attribute === "index" ? "index" : "unique"}${where ? " partial" : ""} ${fields}`);
    }
  }
  return lines.sort();
}

test("both schemas have the same models, and both histories the same migrations", () => {
  expect(modelsOf("sqlite")).toContain("model Session");
  expect(modelsOf("postgres")).toBe(modelsOf("sqlite"));
  expect(migrationsOf("postgres")).toEqual(migrationsOf("sqlite"));
});

describe.each(DATABASES)("on %s", (kind) => {
  test("the migrated tables match the schema, and are recorded as Prisma would", async () => {
    const database = await freshDatabase(kind);
    expect((await testStore(database)).migrated).toEqual(migrationsOf(kind));
    expect((await testStore(database)).migrated).toEqual([]);
    const sql = await connectDirectly(database);

    const actual = (await sql(CATALOG[kind]))
      .map(({ line }) => line)
      .filter((line) => !/^(_prisma|sqlite_)/.test(line));
    expect(actual.sort()).toEqual(declared(kind));
    expect(await sql("SELECT migration_name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL")).toEqual(
      migrationsOf(kind).map((name) => ({
        migration_name: name,
        checksum: createHash("sha256")
          .update(read(`${kind}/migrations/${name}/migration.sql`))
          .digest("hex"),
      })),
    );
  });

  test.each([
    ["tables", [`CREATE TABLE "User" (id TEXT)`]],
    [
      "Prisma migrations",
      [
        "CREATE TABLE _prisma_migrations (migration_name TEXT, finished_at TEXT, rolled_back_at TEXT)",
        "INSERT INTO _prisma_migrations VALUES ('20240101000000_init', 'yes', NULL)",
      ],
    ],
  ])("a database with another application's %s is refused, and left as it is", async (_, statements) => {
    const database = await freshDatabase(kind);
    const sql = await connectDirectly(database);
    for (const statement of statements) await sql(statement);
    const snapshot = () => (database.kind === "sqlite" ? readFileSync(database.file) : sql(CATALOG.postgres));
    const before = await snapshot();

    await expect(openStore(database)).rejects.toThrow(kind === "sqlite" ? "another file" : "?schema=tenure");
    expect(await snapshot()).toEqual(before);
  });

  test("a database that a newer version migrated is refused", async () => {
    const database = await freshDatabase(kind);
    await testStore(database);
    const sql = await connectDirectly(database);
    await sql(`INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
      VALUES ('1', '', '29990101000000_future', CURRENT_TIMESTAMP)`);
    await expect(openStore(database)).rejects.toThrow(/newer than this program.*29990101000000_future/);
  });
});

test.runIf(HAS_POSTGRES)(
  "nodes that start on an empty Postgres at once all come up, and one of them migrates",
  async () => {
    const database = await freshDatabase("postgres");
    const stores = await Promise.all([1, 2, 3].map(() => testStore(database)));
    expect(stores.flatMap(({ migrated }) => migrated)).toEqual(migrationsOf("postgres"));
  },
);

test.runIf(HAS_POSTGRES)("with ?schema=, Tenure lives beside another application's tables", async () => {
  const database = await freshDatabase("postgres");
  const sql = await connectDirectly(database);
  await sql(`CREATE TABLE "Session" (theirs TEXT)`);

  const store = await testStore({ kind: "postgres", url: `${database.url}?schema=Ten-ure` });
  const { session } = await start(store);
  expect(await store.sessions.find(session.id)).toBeDefined();
  await store.limits.add({ key: "key", now: 0, resetAt: 1, admit: () => {} });
  expect(await store.limits.peek("key", 0)).toEqual({ count: 1, resetAt: 1 });
  expect(await sql(`SELECT * FROM public."Session"`)).toEqual([]);
});

test("an unreachable Postgres is named, without its password", async () => {
  const place = `127.0.0.1:${await freePort()}/app`;
  const error = await openStore({ kind: "postgres", url: `postgres://ada:hunter2@${place}` }).catch((thrown) => thrown);
  expect(error.message).toContain(`Cannot reach the Postgres database at ${place}`);
  expect(error.message).not.toContain("hunter2");
});
