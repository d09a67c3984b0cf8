import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const SHIPPED = ["apps/server", "packages/adapters", "packages/api", "packages/client", "packages/core", "packages/db"];
/** Bundled, because they name TypeScript as a peer, which npm would then install. */
const BUNDLED = ["@trpc/client", "@trpc/server"];
const PERMISSIVE = /^(MIT|MIT-0|ISC|Apache-2\.0|BSD-[23]-Clause|0BSD|BlueOak-1\.0\.0|Unlicense|CC0-1\.0)$/;

const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const root = manifestIn(ROOT);
const [, catalogLines = ""] = readFileSync(join(ROOT, "pnpm-workspace.yaml"), "utf8").split(/^catalog:$/m);
const catalog = Object.fromEntries(
  Array.from(catalogLines.matchAll(/^ {2}"?([^"\s]+)"?: (\S+)$/gm), ([, name, range]) => [name, range]),
);

/** Every installed package that these folders need at run time, by its folder. */
function closureOf(folders: string[]) {
  const found = new Map(folders.map((folder) => [folder, manifestIn(folder)]));
  for (const [folder, { dependencies, optionalDependencies = {} }] of found) {
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const places = createRequire(join(folder, "package.json")).resolve.paths("any-package") ?? [];
      const place = places.map((modules) => join(modules, name)).find(existsSync);
      if (place) found.set(realpathSync(place), manifestIn(place));
      else expect(optionalDependencies, `${name} is not installed`).toHaveProperty([name]);
    }
  }
  return [...found.values()];
}

test("the package depends on exactly what its code does, at the same versions", () => {
  const needed = SHIPPED.flatMap((folder) => Object.entries(manifestIn(join(ROOT, folder)).dependencies))
    .filter(([name]) => !name.startsWith("@tenure/") && !BUNDLED.includes(name) && !(name in root.peerDependencies))
    .map(([name, range]) => `${name} ${range === "catalog:" ? catalog[name] : range}`);
  expect(new Set(Object.entries(root.dependencies).map((entry) => entry.join(" ")))).toEqual(new Set(needed));
});

test("npm can read every range of the root package, and each agrees with the catalog", () => {
  for (const [name, range] of Object.entries({ ...root.dependencies, ...root.devDependencies })) {
    expect(range, name).toMatch(/^[\^~]?\d/);
    if (name in catalog) expect(range, name).toBe(catalog[name]);
  }
});

test("nothing that is installed or bundled is copyleft", () => {
  const packages = closureOf([...SHIPPED, "apps/web"].map((folder) => join(ROOT, folder)));
  expect(packages.map(({ name }) => name)).toEqual(expect.arrayContaining(["ua-parser-js", "pg-protocol", "wouter"]));
  const isPermissive = (license = "") => license.split(/[()]| OR /).some((choice) => PERMISSIVE.test(choice));
  const others = packages.filter(({ name, license }) => !name.startsWith("@tenure/") && !isPermissive(license));
  expect(others.map(({ name, license }) => `${name}: ${license}`)).toEqual([]);
});

test("no dependency makes npm install a peer beyond them", () => {
  const packages = closureOf([ROOT]);
  const peers = packages.flatMap(({ peerDependencies = {}, peerDependenciesMeta = {} }) =>
    Object.keys(peerDependencies).filter((peer) => !peerDependenciesMeta[peer]?.optional),
  );
  expect(peers.filter((peer) => !packages.some(({ name }) => name === peer))).toEqual([]);
});
