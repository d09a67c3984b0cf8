import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const only = (object, keep) => Object.fromEntries(Object.entries(object).filter(([name]) => keep(name)));

/** Packs the library in `built` as tenure-sdk.tgz, which is the root package without the server. */
export function packSdk(built) {
  const folder = mkdtempSync(join(built, "sdk-"));
  for (const part of ["adapters", "browser", "types", "LICENSE-trpc"]) {
    const filter = (path) => basename(path) !== "fastify.d.ts";
    cpSync(join(built, part), join(folder, "dist", part), { recursive: true, filter });
  }
  cpSync("LICENSE", join(folder, "LICENSE"));
  writeFileSync(join(folder, "package.json"), JSON.stringify(sdkManifest(), null, 2));
  const packed = execSync("npm pack --json --loglevel=error", { cwd: folder, encoding: "utf8" });
  renameSync(join(folder, JSON.parse(packed)[0].filename), join(built, "tenure-sdk.tgz"));
  rmSync(folder, { recursive: true });
}

function sdkManifest() {
  const root = manifestIn(".");
  const needed = { ...manifestIn("packages/client").dependencies, ...manifestIn("packages/adapters").dependencies };
  return {
    ...only(root, (key) => /^(name|version|license|type|engines|typesVersions|peerDependencies(Meta)?)$/.test(key)),
    description: "The client, React components and adapters of Tenure, a self-hosted session server.",
    exports: only(root.exports, (path) => path !== "./fastify"),
    dependencies: only(root.dependencies, (name) => name in needed),
  };
}
