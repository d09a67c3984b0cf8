import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";

export const HOW_TO_INSTALL: string = `To install Postgres, run one of these commands:

  sudo apt-get install postgresql    # Debian and Ubuntu
  brew install postgresql@18         # macOS

If Postgres is installed in an unusual place, set TEST_POSTGRES_BIN to the folder that holds its initdb.`;

/** Debian, Red Hat and Homebrew keep each version in a folder of its own, which is not on the path. */
const PACKAGE_FOLDERS = [
  { parent: "/usr/lib/postgresql", name: /^\d+$/ },
  { parent: "/usr", name: /^pgsql-\d+$/ },
  { parent: "/opt/homebrew/opt", name: /^postgresql@\d+$/ },
  { parent: "/usr/local/opt", name: /^postgresql@\d+$/ },
];

/** The folder that holds Postgres's programs: the one in `TEST_POSTGRES_BIN`, an installed one, or a fetched one. */
export function findPostgres(): string | undefined {
  const chosen = process.env.TEST_POSTGRES_BIN;
  if (chosen && !hasServer(chosen)) throw new Error(`TEST_POSTGRES_BIN is ${chosen}, which lacks initdb or postgres.`);
  const found = chosen || installed() || fetched();
  // Later calls and the test workers then use the same programs, without fetching them again.
  if (found) process.env.TEST_POSTGRES_BIN = found;
  return found;
}

/** The path of one of Postgres's programs, such as `pg_dump`. */
export function postgresProgram(name: string): string {
  const folder = findPostgres();
  if (!folder) throw new Error(`Postgres is not installed. ${HOW_TO_INSTALL}`);
  return join(folder, name);
}

function hasServer(folder: string): boolean {
  return existsSync(join(folder, "initdb")) && existsSync(join(folder, "postgres"));
}

function installed(): string | undefined {
  const packaged = PACKAGE_FOLDERS.filter(({ parent }) => existsSync(parent)).flatMap(({ parent, name }) =>
    readdirSync(parent)
      .filter((entry) => name.test(entry))
      .sort((a, b) => b.localeCompare(a, "en", { numeric: true }))
      .map((entry) => join(parent, entry, "bin")),
  );
  const folder = [...(process.env.PATH ?? "").split(delimiter), ...packaged].find(hasServer);
  // The path may hold links to only a few of the programs.
  return folder && dirname(realpathSync(join(folder, "initdb")));
}

/** Installs conda-forge's build for as long as this process runs. Micromamba keeps the download for the next run. */
function fetched(): string | undefined {
  if (spawnSync("micromamba", ["--version"]).status !== 0) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "tenure-programs-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  // When root runs the tests, another user runs Postgres.
  chmodSync(folder, 0o755);
  const prefix = join(folder, "postgres");
  console.warn("Postgres is not installed, so micromamba is fetching it from conda-forge.");
  const args = ["create", "--yes", "--quiet", "--prefix", prefix, "--override-channels", "-c", "conda-forge"];
  const { status } = spawnSync("micromamba", [...args, "postgresql"], { stdio: ["ignore", "ignore", "inherit"] });
  return status === 0 ? join(prefix, "bin") : undefined;
}
