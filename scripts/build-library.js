// Bundles `tenure/client` and `tenure/react`, and the declarations of all three exports, into dist/.
import { cpSync } from "node:fs";
import { join } from "node:path";
import getExePath from "../node_modules/typescript/lib/getExePath.js";
import { bundle, updateDist } from "./dist.js";

const browser = { client: "packages/client/src/index.ts", react: "packages/client/src/react/index.ts" };

await updateDist(async (draft) => {
  await bundle({ entry: browser, outDir: join(draft, "browser"), platform: "browser", target: "es2022" });
  await bundle({
    entry: { ...browser, fastify: "apps/server/src/plugin.ts" },
    outDir: join(draft, "types"),
    tsconfig: "tsconfig.library.json",
    // TypeScript 7 has no JavaScript API, so its compiler is run as a program.
    dts: { emitDtsOnly: true, tsgo: { path: getExePath() } },
  });
  cpSync("apps/server/node_modules/@trpc/server/LICENSE", join(draft, "LICENSE-trpc"));
});
