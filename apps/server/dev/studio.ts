import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { reportFailure } from "../src/cli/failure.ts";
import { migrate } from "../src/cli/migrate.ts";
import { loadDatabaseTarget } from "../src/settings/settings.ts";
import { enterCheckout } from "./environment.ts";

const DB_PACKAGE = new URL("../../../packages/db/", import.meta.url);

try {
  const environment = enterCheckout();
  await migrate(environment);
  const database = loadDatabaseTarget(environment);
  const prisma = createRequire(DB_PACKAGE).resolve("prisma/build/index.js");
  spawn(process.execPath, [prisma, "studio", ...process.argv.slice(2)], {
    cwd: fileURLToPath(DB_PACKAGE),
    stdio: "inherit",
    env: {
      ...process.env,
      // Not `--url`, which would show a password to every user. Studio takes the path as it is, unescaped.
      DATABASE_URL: database.kind === "sqlite" ? `file://${database.file}` : database.url,
      // Studio never runs the schema engine, but would download it unless this names some executable.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: "1",
    },
  }).on("exit", (code) => {
    process.exitCode = code ?? 1;
  });
} catch (error) {
  reportFailure(error);
}
