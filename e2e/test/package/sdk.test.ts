import { cpSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { API_KEY, testServer } from "@tenure/server/testing";
import { freePort, scratchFolder } from "@tenure/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { checkPackage, ROOT, run } from "./install.ts";

const SDK = join(ROOT, "dist/tenure-sdk.tgz");
const INSTALL_TIMEOUT = 10 * 60_000;
let project: string;

beforeAll(async () => {
  project = scratchFolder();
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "commonjs" }));
  await run(project, ["npm", "install", `tenure@file:${SDK}`]);
}, INSTALL_TIMEOUT);

test("the small package installs in under 15 MB, with no native module and no server", () => {
  const modules = join(project, "node_modules");
  const files = readdirSync(modules, { recursive: true, encoding: "utf8" });
  expect(files).toContain("tenure/dist/adapters/express.cjs");
  expect(files.reduce((sum, file) => sum + statSync(join(modules, file)).size, 0)).toBeLessThan(15_000_000);
  expect(files.filter((file) => /\.node$|binding\.gyp$|prisma|fastify/.test(file))).toEqual([]);
});

test("its exports and types resolve in every kind of project", () => checkPackage(SDK));

describe("in a CommonJS TypeScript project", () => {
  beforeAll(async () => {
    // TypeScript 5, because later versions have dropped the `node` resolution.
    const packages = ["typescript@5", "@types/node@20", "express@4", "@types/express@4", "hono@4"];
    await run(project, ["npm", "install", ...packages]);
    cpSync(join(import.meta.dirname, "commonjs"), project, { recursive: true });
  }, INSTALL_TIMEOUT);

  test.each([
    ["node16", "node16"],
    ["commonjs", "node"],
  ])(
    "with module %s and moduleResolution %s, it compiles and runs",
    { timeout: 300_000 },
    async (module, resolution) => {
      const flags = `--strict --esModuleInterop --target es2022 --module ${module} --moduleResolution ${resolution}`;
      expect(await run(project, ["npx", "tsc", ...flags.split(" "), "app.ts"])).toBe("");

      const { url } = await testServer();
      const settings = { TENURE_URL: url, TENURE_API_KEY: API_KEY, PORT: String(await freePort()) };
      // The flag shows that no ES module is needed, as under Jest.
      const output = await run(project, ["node", "--no-experimental-require-module", "app.js"], settings);
      expect(output).toBe("42 pro\n42\n1\nfunction\n");
    },
  );
});
