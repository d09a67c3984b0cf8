import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const SERVER_PACKAGES = ["tenure", "@tenure/server", "@tenure/api", "@tenure/core", "@tenure/db"];

/**
 * The `tenure` command of a commit in this repository's history, built once and kept in `.cache`. It runs on Postgres
 * only, and has no web app, because compiling SQLite and the pages would take most of the time.
 */
export function releasedCommand(commit: string) {
  const folder = join(ROOT, ".cache/releases", commit);
  // The build moves this file into place last.
  const main = join(folder, "dist/server/main.js");
  if (!existsSync(main)) build(commit, folder);
  return [process.execPath, main];
}

function build(commit: string, folder: string) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-x", "-C", folder], { input: sourceOf(commit) });

  const run = (program: string, args: string[], cwd = folder) =>
    execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
  const { packageManager } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const filters = SERVER_PACKAGES.map((name) => `--filter=${name}`);
  run("npx", ["--yes", packageManager, "install", "--frozen-lockfile", "--ignore-scripts", ...filters]);
  run(process.execPath, ["scripts/generate.js"], join(folder, "packages/db"));
  run(process.execPath, ["scripts/build.js"]);
}

function sourceOf(commit: string) {
  try {
    return execFileSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: Infinity });
  } catch (cause) {
    throw new Error(`This clone lacks the released commit ${commit}. Run \`git fetch --unshallow\`.`, { cause });
  }
}
