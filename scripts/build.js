// Bundles the server into dist/, beside the migrations and the web app that Vite has built.
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { bundle, updateDist } from "./dist.js";

const entry = ["apps/server/src/main.ts", "apps/server/src/plugin.ts"];

await updateDist(async (draft) => {
  // Flat, because any chunk may look for ../prisma or ../web.
  await bundle({ entry, outDir: join(draft, "server"), platform: "node" });
  cpSync("packages/db/prisma", join(draft, "prisma"), { recursive: true });
  if (existsSync("apps/web/dist")) cpSync("apps/web/dist", join(draft, "web"), { recursive: true });
});
