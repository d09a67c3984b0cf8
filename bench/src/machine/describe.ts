import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism, cpus, release, totalmem } from "node:os";
import { BUILT_COMMAND } from "@tenure/testing";

/** Says what is missing before any time is spent. */
export function requireTools(): void {
  if (process.platform !== "linux") throw new Error("The benchmark needs Linux, for taskset and /proc");
  if (availableParallelism() < 2) throw new Error("The benchmark needs two cores");
  for (const tool of ["wrk", "taskset"]) {
    if (spawnSync(tool, ["--version"]).error) throw new Error(`The benchmark needs ${tool} on the PATH`);
  }
  if (!BUILT_COMMAND.every((file) => existsSync(file))) throw new Error("Tenure is not built: run pnpm build");
}

export function describeMachine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus().length} cores of ${cpus()[0]?.model}, ${memory} GiB, Linux ${release()}`;
}

export function describeVersions(): string[] {
  const wrk = /\d+\.\d+\.\d+/.exec(spawnSync("wrk", ["--version"], { encoding: "utf8" }).stdout)?.[0];
  return [
    `Tenure ${versionOf("../../..")}`,
    `Better Auth ${versionOf("../../node_modules/better-auth")}`,
    `Fastify ${versionOf("../../node_modules/fastify")}`,
    `tRPC ${versionOf("../../node_modules/@trpc/server")}`,
    `Node.js ${process.versions.node}`,
    `wrk ${wrk}`,
  ];
}

function versionOf(folder: string): string {
  const manifest: { version: string } = JSON.parse(
    readFileSync(new URL(`${folder}/package.json`, import.meta.url), "utf8"),
  );
  return manifest.version;
}
