// Bundles `tenure/client` and `tenure/react`, and the declarations of all three exports, into dist/.
import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { bundle, updateDist } from "./dist.js";

const browser = { client: "packages/client/src/index.ts", react: "packages/client/src/react/index.ts" };

await updateDist(async (draft) => {
  await bundle({ entry: browser, outDir: join(draft, "browser"), platform: "browser", target: "es2022" });
  await bundle({
    entry: { ...browser, fastify: "apps/server/src/plugin.ts" },
    outDir: join(draft, "types"),
    tsconfig: "tsconfig.library.json",
    dts: { emitDtsOnly: true, tsgo: { path: nativeCompiler() } },
  });
  cpSync("apps/server/node_modules/@trpc/server/LICENSE", join(draft, "LICENSE-trpc"));
});

/** TypeScript 7 has no JavaScript API, so its compiler is run as a program. */
function nativeCompiler() {
  const { resolve } = createRequire(import.meta.resolve("typescript/package.json"));
  const manifest = resolve(`@typescript/typescript-${process.platform}-${process.arch}/package.json`);
  return join(manifest, "../lib", process.platform === "win32" ? "tsc.exe" : "tsc");
}
