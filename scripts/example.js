// Starts an application from examples/ and a Tenure for it, as the guides do by hand: `pnpm example express`.
import { execSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const COMMANDS = {
  express: ["server.js"],
  nextjs: ["node_modules/next/dist/bin/next", "dev", "--hostname", "localhost"],
};

const name = process.argv[2] ?? "";
if (!Object.hasOwn(COMMANDS, name)) {
  console.error(`Name the example to start: ${Object.keys(COMMANDS).join(" or ")}`);
  process.exit(2);
}

const folder = resolve("examples", name);
// Naming the file makes npm unpack it again, although its version has not changed.
const { tenure } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).dependencies;
execSync(`npm install --no-save --no-package-lock --no-audit tenure@${tenure}`, { cwd: folder, stdio: "inherit" });

const { PORT = "3000", TENURE_PORT = "4000" } = process.env;
const key = randomBytes(32).toString("base64url");
// In a folder of its own and with only these settings, so that it touches no data of yours.
const dataFolder = mkdtempSync(join(tmpdir(), "tenure-example-"));
const tenureSettings = {
  PORT: TENURE_PORT,
  TENURE_PUBLIC_URL: `http://localhost:${PORT}/tenure`,
  TENURE_API_KEYS: key,
  TENURE_TRUSTED_PROXIES: "127.0.0.1",
  TENURE_SIGN_IN_URL: `http://localhost:${PORT}/login`,
  TENURE_SIGNUP: "off",
};
const appSettings = {
  ...process.env,
  PORT,
  TENURE_URL: `http://127.0.0.1:${TENURE_PORT}/tenure`,
  TENURE_API_KEY: key,
  NEXT_TELEMETRY_DISABLED: "1",
};

console.log(`\nSign in at http://localhost:${PORT} as ada@example.com, with the password "example".\n`);
const children = [
  spawn(process.execPath, [resolve("dist/server/main.js"), "serve"], {
    cwd: dataFolder,
    env: tenureSettings,
    stdio: "inherit",
  }),
  spawn(process.execPath, COMMANDS[name], { cwd: folder, env: appSettings, stdio: "inherit" }),
];

function stop(code) {
  process.exitCode ||= code ?? 0;
  for (const child of children) child.kill();
}
for (const child of children) child.on("exit", stop);
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => stop(0));
process.on("exit", () => rmSync(dataFolder, { recursive: true, force: true }));
