import { resolve } from "node:path";
import { backUpSqlite } from "@tenure/db/backup";
import { type Environment, secretSourceOf } from "../settings/settings.ts";
import { requireDatabase } from "./database.ts";
import { CommandError } from "./failure.ts";

export function backUp(environment: Environment, { file }: { file: string }): void {
  const database = requireDatabase(environment);
  if (database.kind !== "sqlite") throw new CommandError("backup is for SQLite: on Postgres, use pg_dump");
  backUpSqlite(database.file, resolve(file));
  console.log(`Backed up ${database.file} to ${resolve(file)}.`);
  console.log(`Keep the secret too (${secretSourceOf(environment)}): without it, a restore signs everyone out.`);
}
