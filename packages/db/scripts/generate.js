import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";

const prisma = createRequire(import.meta.url).resolve("prisma/build/index.js");

for (const database of ["sqlite", "postgres"]) {
  execFileSync(process.execPath, [prisma, "generate", "--no-hints", "--schema", `prisma/${database}/schema.prisma`], {
    stdio: "inherit",
    // Generating never runs the schema engine, but would download it unless this names some executable.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
  });
}
