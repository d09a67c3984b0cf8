import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { build } from "tsdown";

/** Bundles the workspace's packages and tRPC. The root package's dependencies stay imports. */
export function bundle(options) {
  return build({
    config: false,
    dts: false,
    fixedExtension: false,
    logLevel: "warn",
    checks: { pluginTimings: false },
    deps: { onlyBundle: [/^@trpc\//] },
    ...options,
  });
}

/** Files that others lead to have a hash in their names. These, which lead to them, go in last. */
const isEntry = (file) => ["main.js", "plugin.js", "index.html"].includes(basename(file));

/** Moves what `write` makes into dist/, each file whole, and deletes nothing: a running server loads chunks late. */
export async function updateDist(write) {
  mkdirSync("dist", { recursive: true });
  const draft = mkdtempSync("dist/.draft-");
  try {
    await write(draft);
    const files = readdirSync(draft, { recursive: true }).filter((file) => statSync(join(draft, file)).isFile());
    for (const file of files.sort((a, b) => isEntry(a) - isEntry(b))) {
      mkdirSync(dirname(join("dist", file)), { recursive: true });
      renameSync(join(draft, file), join("dist", file));
    }
  } finally {
    rmSync(draft, { recursive: true });
  }
}
