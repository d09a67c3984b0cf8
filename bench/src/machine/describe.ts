import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statfsSync } from "node:fs";
import { availableParallelism, cpus, release, tmpdir, totalmem } from "node:os";
import { BUILT_COMMAND } from "@tenure/testing";
import type { Options } from "../options.ts";
import { commandOf } from "../servers/tenure.ts";

/** A session with its indexes and its share of a user, with room to spare for the database's log. */
const BYTES_PER_SESSION = 1_500;

/** Says what is missing before any time is spent. */
export function requireTools(options: Options): void {
  const { parts, databases } = options;
  if (process.platform !== "linux") throw new Error("The benchmark needs Linux, for taskset and /proc");
  if (availableParallelism() < 2) throw new Error("The benchmark needs two cores");
  const needsRedis = databases.includes("sqlite") && parts.some((part) => part.startsWith("express-session"));
  for (const tool of ["wrk", "taskset", ...(needsRedis ? ["redis-server"] : [])]) {
    if (spawnSync(tool, ["--version"]).error) throw new Error(`The benchmark needs ${tool} on the PATH`);
  }
  if (!BUILT_COMMAND.every((file) => existsSync(file))) throw new Error("Tenure is not built: run pnpm build");
  if (!commandOf(options.release).every((file) => existsSync(file))) {
    throw new Error(`--release: ${options.release} holds no built release`);
  }
  if (parts.includes("large")) requireRoom(options.large * BYTES_PER_SESSION * databases.length);
}

function requireRoom(bytes: number): void {
  const { bavail, bsize } = statfsSync(tmpdir());
  const [needed, free] = [Math.ceil(bytes / 1e9), Math.floor((bavail * bsize) / 1e9)];
  if (needed > free) throw new Error(`The part "large" needs ${needed} GB in ${tmpdir()}, which has ${free} GB free`);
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
    ...["express", "express-session", "connect-redis", "connect-pg-simple", "hono"].map(
      (name) => `${name} ${versionOf(`../../node_modules/${name}`)}`,
    ),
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
