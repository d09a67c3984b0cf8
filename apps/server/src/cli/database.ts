import { existsSync } from "node:fs";
import type { Tenure } from "@tenure/core";
import type { DatabaseTarget } from "@tenure/db";
import { openRuntime } from "../runtime.ts";
import { generateSecret } from "../settings/secret-file.ts";
import { type Environment, loadDatabaseTarget, loadSettings } from "../settings/settings.ts";
import { overriding } from "../settings/value-files.ts";
import { CommandError } from "./failure.ts";

/** Refuses a missing SQLite file. A command run in the wrong folder would otherwise create an empty database there. */
export function requireDatabase(environment: Environment): DatabaseTarget {
  const target = loadDatabaseTarget(environment);
  if (target.kind === "sqlite" && !existsSync(target.file)) {
    throw new CommandError(
      `There is no database at ${target.file}: run this in the server's folder, or set TENURE_DATA_DIR or DATABASE_URL`,
    );
  }
  return target;
}

/** Opens Tenure for one piece of work, and then closes the database. */
export async function withTenure(environment: Environment, work: (tenure: Tenure) => Promise<void>): Promise<void> {
  // No subcommand issues a credential, so none needs the server's secret, or should make one.
  // Nor does any start a session, so a location file that is missing must not keep one from running.
  const { tenure, store } = await openRuntime(
    loadSettings(overriding(environment, { TENURE_SECRET: generateSecret(), TENURE_GEOIP_FILE: "" })),
  );
  await work(tenure).finally(() => store.close());
}
