import { cpSync, existsSync } from "node:fs";
import { build } from "tsdown";

await build({
  config: false,
  entry: { main: "apps/server/src/main.ts" },
  outDir: "dist/server",
  platform: "node",
  fixedExtension: false,
  dts: false,
  logLevel: "warn",
});
cpSync("packages/db/prisma", "dist/prisma", { recursive: true });
if (existsSync("apps/web/dist")) cpSync("apps/web/dist", "dist/web", { recursive: true });
