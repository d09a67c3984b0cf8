// Bundles what applications import into dist/, as ES modules and as CommonJS, with the declarations of every export.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { bundle, updateDist } from "./dist.js";
import { packSdk } from "./pack-sdk.js";

const browser = { client: "packages/client/src/index.ts", react: "packages/client/src/react/index.ts" };
const adapters = Object.fromEntries(
  ["server", "express", "hono", "next"].map((name) => [name, `packages/adapters/src/${name}.ts`]),
);

await updateDist(async (draft) => {
  const code = { format: ["esm", "cjs"], platform: "browser", target: "es2022" };
  await bundle({ ...code, entry: browser, outDir: join(draft, "browser") });
  // For the browser's platform too, so that no import of Node's own modules keeps them from an edge runtime.
  await bundle({ ...code, entry: adapters, outDir: join(draft, "adapters") });
  await bundle({
    entry: { ...browser, ...adapters, fastify: "apps/server/src/plugin.ts" },
    outDir: join(draft, "types"),
    tsconfig: "tsconfig.library.json",
    dts: { emitDtsOnly: true, tsgo: { path: nativeCompiler() } },
  });
  copyDeclarationsForCommonJs(join(draft, "types"));
  cpSync("apps/server/node_modules/@trpc/server/LICENSE", join(draft, "LICENSE-trpc"));
  packSdk(draft);
});

/** TypeScript takes a declaration's kind of module from its extension. The text can be the same. */
function copyDeclarationsForCommonJs(folder) {
  for (const file of readdirSync(folder).filter((name) => name !== "fastify.d.ts")) {
    const text = readFileSync(join(folder, file), "utf8").replace(/("\.\/[^"]+)\.js"/g, '$1.cjs"');
    writeFileSync(join(folder, file.replace(/\.ts$/, ".cts")), text);
  }
}

/** TypeScript 7 has no JavaScript API, so its compiler is run as a program. */
function nativeCompiler() {
  const { resolve } = createRequire(import.meta.resolve("typescript/package.json"));
  const manifest = resolve(`@typescript/typescript-${process.platform}-${process.arch}/package.json`);
  return join(manifest, "../lib", process.platform === "win32" ? "tsc.exe" : "tsc");
}
