import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { frozenReleases } from "@tenure/server/testing/releases";
import { scratchFolder } from "@tenure/testing";
import { describe, expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
/** It holds the server's private context. Its procedures are compared through `TenureClient`. */
const OPAQUE = ["AppRouter"];

/** A project in which `tenure` is today's build, and `released/` holds a release's declarations. */
function project(releaseFolder: string) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules/@types"), { recursive: true });
  const links = {
    tenure: ".",
    fastify: "node_modules/fastify",
    jose: "node_modules/jose",
    "@types/node": "node_modules/@types/node",
  };
  for (const [name, target] of Object.entries(links))
    symlinkSync(join(ROOT, target), join(folder, "node_modules", name));
  cpSync(join(releaseFolder, "types"), join(folder, "released"), { recursive: true });
  cpSync(new URL("lost.ts", import.meta.url), join(folder, "lost.ts"));
  return folder;
}

function exportsOf(folder: string, entry: string) {
  const declarations = readFileSync(join(folder, "released", `${entry}.d.ts`), "utf8");
  const items = /^export \{ (.*) \};$/m.exec(declarations)?.[1].split(", ") ?? [];
  const types = items.filter((item) => item.startsWith("type ")).map((item) => item.slice("type ".length));
  return {
    values: items.filter((item) => !item.startsWith("type ")),
    types: types.map((name) => (declarations.includes(`type ${name}<`) ? `${name}<string>` : name)),
  };
}

/** Gives the compiler's complaints about a program that compares each released export with today's. */
function compare(folder: string, entries: string[]) {
  const program = entries.flatMap((entry) => {
    const [before, after] = [`import("./released/${entry}.js")`, `import("tenure/${entry}")`];
    const { values, types } = exportsOf(folder, entry);
    return [
      ...values.map((name) => `Losses<typeof ${before}.${name}, typeof ${after}.${name}, "${name}", "out">`),
      ...types.map((name) => {
        const old = OPAQUE.includes(name) ? after : before;
        return `Losses<${old}.${name}, ${after}.${name}, "${name}", "named">`;
      }),
    ];
  });
  const header = `
    import type { Lost } from "./lost.js";
    import type { Session, TenureClient, Tokens, User } from "./released/client.js";
    type Replies = Session | TenureClient | Tokens | User;
    type Losses<Old, New, Path extends string, Flow extends "out" | "named"> =
      Lost<Old, New, { path: Path; flow: Flow; replies: Replies; depth: [] }>;
    declare function expectNever<_ extends never>(): void;`;
  writeFileSync(join(folder, "compare.ts"), [header, ...program.map((type) => `expectNever<${type}>();`)].join("\n"));
  const compilerOptions = {
    module: "preserve",
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    noErrorTruncation: true,
    // React is the application's own dependency, so both sides must be shown the same copy of its types.
    paths: { react: [join(ROOT, "packages/client/node_modules/@types/react/index.d.ts")] },
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["compare.ts"] }));
  const { status, stdout } = spawnSync(join(ROOT, "node_modules/.bin/tsc"), { cwd: folder, encoding: "utf8" });
  return { status, stdout };
}

describe.each(frozenReleases())("the package that was released as $version", ({ folder: releaseFolder, surface }) => {
  const entries = surface.entryPoints.map((entry: string) => entry.slice("./".length));

  test.each(entries)("tenure/%s still exports every value", (entry) => {
    const folder = project(releaseFolder);
    const script = `import("tenure/${entry}").then((exported) => console.log(Object.keys(exported).join(" ")))`;
    const { stdout, stderr } = spawnSync(process.execPath, ["-e", script], { cwd: folder, encoding: "utf8" });
    const { values } = exportsOf(folder, entry);
    expect(values).not.toEqual([]);
    expect(stdout.trim().split(" "), stderr).toEqual(expect.arrayContaining(values));
  });

  test("no export has lost a type, a field or an argument", () => {
    expect(compare(project(releaseFolder), entries)).toEqual({ status: 0, stdout: "" });
  });

  test("the comparison notices a field that only the release has, and an input that has become required", () => {
    const folder = project(releaseFolder);
    for (const name of readdirSync(join(folder, "released"))) {
      const file = join(folder, "released", name);
      const altered = readFileSync(file, "utf8")
        .replaceAll("keptCurrent: boolean;", "keptCurrent: boolean; imagined: string;")
        .replaceAll("currentPassword: string;", "currentPassword?: string;");
      writeFileSync(file, altered);
    }
    const { stdout } = compare(folder, entries);
    expect(stdout).toContain("Outputs.session.revokeAll.imagined is gone");
    expect(stdout).toContain("auth.changePassword.mutate(arguments).0.currentPassword");
  });
});
