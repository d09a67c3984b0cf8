// Bundles the server into dist/, beside the migrations and the web app that Vite has built.
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { bundle, updateDist } from "./dist.js";

const entry = {
  main: "apps/server/src/main.ts",
  plugin: "apps/server/src/plugin.ts",
  "sqlite-thread": "packages/db/src/sqlite/sqlite-thread.js",
};
const SWAGGER_UI_FILES = [
  "swagger-ui-bundle.js",
  "swagger-ui.css",
  "swagger-ui-bundle.js.LICENSE.txt",
  "LICENSE",
  "NOTICE",
];

await updateDist(async (draft) => {
  // Flat, because any chunk may look for ../prisma or ../web.
  await bundle({ entry, outDir: join(draft, "server"), platform: "node" });
  cpSync("packages/db/prisma", join(draft, "prisma"), { recursive: true });
  // Only these few files of Swagger UI ship, because its whole package is six times their size.
  for (const file of SWAGGER_UI_FILES) {
    cpSync(join("apps/server/node_modules/swagger-ui-dist", file), join(draft, "swagger-ui", file));
  }
  if (existsSync("apps/web/dist")) cpSync("apps/web/dist", join(draft, "web"), { recursive: true });
});
