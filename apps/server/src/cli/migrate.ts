import { openStore } from "@tenure/db";
import { type Environment, loadDatabaseTarget } from "../settings/settings.ts";

export async function migrate(environment: Environment): Promise<void> {
  const store = await openStore(loadDatabaseTarget(environment));
  await store.close();
  for (const warning of store.warnings) console.error(`tenure: ${warning}`);
  for (const migration of store.migrated) console.log(`Applied migration ${migration}`);
  console.log("The database is up to date.");
}
