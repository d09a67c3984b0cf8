import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { scratchFolder } from "@tenure/testing";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** A user's shell: none of what pnpm or vitest added for this run, least of all a pnpm on PATH. */
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(p?npm_(?!config_(nodedir|registry)$)|PNPM_|NODE_(ENV|PATH)$)/.test(name),
  ),
);
userEnv.PATH = userEnv.PATH?.split(":")
  .filter((folder) => !folder.includes("node_modules"))
  .join(":");

export async function run(cwd: string, [program = "", ...args]: string[], more: Record<string, string> = {}) {
  const options = { cwd, env: { ...userEnv, ...more }, maxBuffer: Number.POSITIVE_INFINITY };
  const { stdout } = await promisify(execFile)(program, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

/** The checkout as it is now, with nothing installed or built, in a repository of its own. */
async function snapshot() {
  const copy = scratchFolder();
  const files = await run(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  }
  await run(copy, ["git", "init"]);
  await run(copy, ["git", "add", "."]);
  await run(copy, ["git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "Snapshot"]);
  return copy;
}

export const SOURCES = {
  async tarball() {
    const copy = await snapshot();
    const [{ filename }] = JSON.parse(await run(copy, ["npm", "pack", "--json"]));
    return join(copy, filename);
  },
  git: async () => `git+${pathToFileURL(await snapshot())}`,
};

/** Offers the checkout's compiled addon as the prebuilt one that an install would download, or else compile. */
async function prebuiltSqlite() {
  const folder = scratchFolder();
  const installed = join(ROOT, "node_modules/better-sqlite3");
  const { version } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  await run(installed, ["tar", "-czf", join(folder, name), "build/Release/better_sqlite3.node"]);
  return { npm_config_better_sqlite3_local_prebuilds: folder };
}

/** A new project, outside the checkout, into which npm has installed Tenure and nothing else. */
export async function installFrom(source: string) {
  const project = join(scratchFolder(), "my app");
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await run(project, ["npm", "install", source], await prebuiltSqlite());
  return project;
}

/** Fails unless publint and Are the Types Wrong find nothing. `tenure/fastify` is for ES modules alone. */
export async function checkPackage(tarball: string) {
  const tools = join(ROOT, "e2e/node_modules/.bin");
  await run(ROOT, [join(tools, "publint"), "--strict", tarball]);
  await run(ROOT, [join(tools, "attw"), tarball, "--no-definitely-typed", "--exclude-entrypoints", "fastify"]);
}
