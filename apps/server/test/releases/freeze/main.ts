// Records a release, so that the tests can hold later versions to it. CONTRIBUTING.md says when to run this.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { freshDatabase, scratchFolder, startPostgres, startServer } from "@tenure/testing";
import { FROZEN } from "../frozen.ts";
import { startProviders } from "../stand-in.ts";
import { surfaceOf } from "../surface.ts";
import { dumpOf } from "./dump.ts";
import { fillDatabase } from "./fixture.ts";

const checkout = resolve(process.argv[2] ?? ".");
const { version, bin, exports } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
const git = (...args: string[]) => execFileSync("git", args, { cwd: checkout, encoding: "utf8" }).trim();
const command = [process.execPath, join(checkout, bin.tenure)];
const destination = join(FROZEN, version);

if (existsSync(destination)) fail(`Version ${version} is already frozen. Raise the version in package.json first.`);
if (!existsSync(join(checkout, bin.tenure))) fail(`There is no build in ${checkout}. Run the build script there.`);
if (git("status", "--porcelain")) fail(`${checkout} has changes that are not committed. A release must be a commit.`);

const scratch = scratchFolder();
process.env.TEST_SCRATCH = scratch;
const draft = scratchFolder();
const postgres = await startPostgres();
try {
  await freezeSurface();
  await freezeSqlite();
  await freezePostgres();
  cpSync(draft, destination, { recursive: true });
  console.log(`Version ${version} is frozen in ${destination}`);
} finally {
  await postgres.remove();
  rmSync(scratch, { recursive: true });
}

async function freezeSurface() {
  const providers = await startProviders();
  const server = await startServer(providers.settings, { command });
  const surface = await surfaceOf(checkout, server.url);
  await Promise.all([server.stop(), providers.close()]);
  const entryPoints = Object.keys(exports).filter((entry) => entry !== "./package.json");
  writeJson("surface.json", { commit: git("rev-parse", "HEAD"), entryPoints, ...surface });
  cpSync(join(checkout, "dist/types"), join(draft, "types"), { recursive: true });
}

/** With the default storage, so the release makes its own secret file. */
async function freezeSqlite() {
  const folder = scratchFolder();
  const file = join(folder, "tenure.db");
  writeJson("sqlite.json", await fillDatabase(command, { TENURE_DATA_DIR: folder }));
  writeFileSync(join(draft, "sqlite.sql"), dumpOf({ kind: "sqlite", file, url: `file:${file}` }));
  cpSync(join(folder, "secret"), join(draft, "secret"));
}

async function freezePostgres() {
  const database = await freshDatabase("postgres", postgres.url);
  const secret = { TENURE_SECRET: "a-secret-for-the-frozen-release-only" };
  const fixture = await fillDatabase(command, { DATABASE_URL: database.url, ...secret });
  writeJson("postgres.json", { ...fixture, settings: { ...fixture.settings, ...secret } });
  writeFileSync(join(draft, "postgres.sql"), dumpOf(database));
}

/** Puts each item of a list on one line, which keeps the file short and easy to search. */
function writeJson(name: string, record: object) {
  const format = (value: unknown) =>
    Array.isArray(value)
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`
      : JSON.stringify(value);
  const fields = Object.entries(record).map(([key, value]) => `  "${key}": ${format(value)}`);
  writeFileSync(join(draft, name), `{\n${fields.join(",\n")}\n}\n`);
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}
