// Builds dist/ for a package: when it is packed, and when npm installs it from git, with only npm at hand.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

const LEFT_BEHIND = new Set(["node_modules", "dist", "data", ".git", ".turbo", ".cache", ".env"]);

// pnpm runs `prepare` at each install in a checkout. npm runs it twice for a git URL, and again after `prepack`.
const isNpm = process.env.npm_config_user_agent?.startsWith("npm/");
if (process.argv.includes("--always") || (isNpm && !existsSync("dist/types"))) buildInCopy();

/** In a copy, so that nothing stale gets in, and pnpm never meets the node_modules that npm made. */
function buildInCopy() {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  const copy = mkdtempSync(join(tmpdir(), "tenure-build-"));
  // All output goes to standard error, because `npm pack` answers on standard output.
  const pnpm = (words) => execSync(`npx --yes ${packageManager} ${words}`, { cwd: copy, stdio: ["ignore", 2, 2] });
  try {
    cpSync(".", copy, { recursive: true, filter: (path) => !LEFT_BEHIND.has(basename(path)) });
    // Building runs no native addon, so none is compiled.
    pnpm("install --frozen-lockfile --ignore-scripts --prod=false");
    pnpm("build");
    rmSync("dist", { recursive: true, force: true });
    cpSync(join(copy, "dist"), "dist", { recursive: true });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
