import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import Sqlite from "better-sqlite3";
import { DatabaseSetupError } from "../database.ts";

/** Copies one moment of the database, and holds up no writer. It does not migrate, so it is safe before an upgrade. */
export function backUpSqlite(file: string, copy: string): void {
  if (existsSync(copy)) throw new DatabaseSetupError(`${copy} exists, and was left as it is: name a new file`);
  if (!existsSync(dirname(copy))) {
    throw new DatabaseSetupError(`Cannot back up to ${copy}, because the folder ${dirname(copy)} does not exist`);
  }
  // Renamed when whole, so that a backup that was cut short never looks like a good one.
  const draft = `${copy}.${process.pid}.partial`;
  let connection: Sqlite.Database | undefined;
  try {
    writeFileSync(draft, "", { flag: "wx", mode: 0o600 });
    connection = new Sqlite(file, { fileMustExist: true });
    connection.pragma("synchronous = FULL");
    // Not the backup API, which starts again at each write of another process, and so may never finish.
    connection.prepare("VACUUM INTO ?").run(draft);
    renameSync(draft, copy);
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft);
    const reason = cause instanceof Error ? cause.message : cause;
    throw new DatabaseSetupError(`Cannot back up ${file} to ${copy}: ${reason}`, { cause });
  } finally {
    connection?.close();
  }
}
