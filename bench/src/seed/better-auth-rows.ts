import type { TestDatabase } from "@tenure/testing";
import { getMigrations } from "better-auth/db/migration";
import Sqlite from "better-sqlite3";
import pg from "pg";
import { keyOf, loginAt, personAt, SESSIONS_PER_USER, STORED, WEEK } from "./population.ts";
import { connect } from "./sql.ts";

function time(millis: number): string {
  return new Date(millis).toISOString();
}

/** By its own migrations, which make its indexes too. */
async function migrate(target: TestDatabase): Promise<void> {
  const database = target.kind === "sqlite" ? new Sqlite(target.file) : new pg.Pool({ connectionString: target.url });
  if (database instanceof Sqlite) database.pragma("journal_mode = WAL");
  await (await getMigrations({ database })).runMigrations();
  await (database instanceof Sqlite ? database.close() : database.end());
}

export async function seedBetterAuth(database: TestDatabase): Promise<void> {
  await migrate(database);
  const sql = await connect(database);
  await sql.fill("user", STORED / SESSIONS_PER_USER, (number) => {
    const { key, name, email, createdAt } = personAt(number);
    return [{ id: key, name, email, emailVerified: 1, createdAt: time(createdAt), updatedAt: time(createdAt) }];
  });
  await sql.fill("session", STORED, (number) => {
    const { key, secret, person, createdAt, ipAddress, userAgent } = loginAt(number);
    const times = { createdAt: time(createdAt), updatedAt: time(createdAt), expiresAt: time(createdAt + WEEK) };
    return [{ id: key, token: secret, userId: keyOf("person", person), ipAddress, userAgent, ...times }];
  });
  await sql.settle();
  await sql.close();
}
