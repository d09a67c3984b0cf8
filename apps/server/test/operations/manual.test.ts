import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "@tenure/testing";
import { expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const EXPORTS = {
  "tenure/client": [join(ROOT, "packages/client/src/index.ts")],
  "tenure/react": [join(ROOT, "packages/client/src/react/index.ts")],
  "tenure/server": [join(ROOT, "packages/adapters/src/server.ts")],
  "tenure/express": [join(ROOT, "packages/adapters/src/express.ts")],
  "tenure/hono": [join(ROOT, "packages/adapters/src/hono.ts")],
  "tenure/next": [join(ROOT, "packages/adapters/src/next.ts")],
  "tenure/fastify": [join(ROOT, "apps/server/src/plugin.ts")],
};
/** An example may import whatever these have installed. */
const LENDERS = ["apps/server", "packages/adapters", "packages/client", "examples"];

const pages = [".", "docs", "docs/guides", "docs/reference", "docs/operations"]
  .flatMap((folder) => readdirSync(join(ROOT, folder)).map((name) => join(folder, name)))
  .filter((path) => path.endsWith(".md"))
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), "utf8") }));

function lendPackages(project: string) {
  for (const lender of LENDERS) {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, lender, "package.json"), "utf8"));
    for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
      const link = join(project, "node_modules", name);
      if (name === "tenure" || name.startsWith("@tenure/") || existsSync(link)) continue;
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(join(ROOT, lender, "node_modules", name)), link, "junction");
    }
  }
}

test("each TypeScript example in the manual compiles by itself", { timeout: 300_000 }, () => {
  const project = scratchFolder();
  // A block that starts with its file's name is part of an application, which its guide's own test builds.
  const files = pages.flatMap(({ path, text }) =>
    Array.from(
      text.matchAll(/^ *```(tsx?|typescript)\b.*\n(?!\/\/ \S+\.tsx?\n)([\s\S]*?)^ *```/gm),
      ({ 1: kind, 2: code, index }) => {
        // Padded, so that an error gives the page's own line number.
        const line = text.slice(0, index).split("\n").length;
        const file = `${path.replaceAll("/", "-")}-${line}.${kind === "tsx" ? "tsx" : "ts"}`;
        writeFileSync(join(project, file), "\n".repeat(line) + code);
        return file;
      },
    ),
  );
  expect(files.length).toBeGreaterThan(0);

  lendPackages(project);
  const compilerOptions = { paths: EXPORTS, moduleDetection: "force" };
  const config = { extends: join(ROOT, "packages/client/tsconfig.json"), compilerOptions, files, include: [] };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify(config));
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd: project, encoding: "utf8" });
  expect(stdout).toBe("");
  expect(status).toBe(0);
});

test("each link to a file of the project leads to one", () => {
  const broken = pages.flatMap(({ path, text }) =>
    Array.from(text.matchAll(/\]\((?!\w+:)([^)#\s]+)/g), ([, target]) => target)
      .filter((target) => !existsSync(join(ROOT, dirname(path), target)))
      .map((target) => `${path}: ${target}`),
  );
  expect(broken).toEqual([]);
});

test("no page installs Tenure by its bare name, which on the registry is not this package", () => {
  const byName = /\b(npm (i|install|add)|(pnpm|yarn|bun) (add|dlx)|bunx)( -\S+)* tenure(@(?!file:)|\s|`)/;
  expect(pages.filter(({ text }) => byName.test(text)).map(({ path }) => path)).toEqual([]);
});

test("each test that the security page names is in the file that it names", () => {
  const page = readFileSync(join(ROOT, "docs/security.md"), "utf8");
  const named = Array.from(page.matchAll(/\[([^\]]+)\]\((\S+\.test\.ts)\)/g));
  expect(named.length).toBeGreaterThan(20);
  const missing = named.filter(([, name, file]) => !readFileSync(join(ROOT, "docs", file), "utf8").includes(name));
  expect(missing.map(([link]) => link)).toEqual([]);
});
