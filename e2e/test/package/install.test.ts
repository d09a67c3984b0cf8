import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { DATABASES, freshDatabase, startServer } from "@tenure/testing";
import { build } from "vite";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { version } from "../../../package.json";
import { checkPackage, installFrom, ROOT, run, SOURCES } from "./install.ts";

const INSTALL_TIMEOUT = 20 * 60_000;
const TSC = join(ROOT, "node_modules/.bin/tsc");

/** What the consumer's own code imports, at the versions that the checkout has. */
const OWN_PACKAGES = ["react", "@types/react", "@types/node", "@trpc/client", "@trpc/server"].map((name) => {
  return `${name}@${createRequire(join(ROOT, "packages/client/package.json"))(`${name}/package.json`).version}`;
});

describe.each(["tarball", "git"] as const)("installed from a %s", (source) => {
  let origin: string;
  let project: string;
  let installed: string[];

  beforeAll(async () => {
    origin = await SOURCES[source]();
    project = await installFrom(origin);
    installed = readdirSync(join(project, "node_modules"));
  }, INSTALL_TIMEOUT);

  test("it brings its build and its manual, and no development tool", () => {
    expect(installed).toContain("fastify");
    for (const tool of ["prisma", "typescript", "react", "vite", "@tenure"]) expect(installed).not.toContain(tool);
    const contents = readdirSync(join(project, "node_modules/tenure"));
    expect(contents.filter((name) => name !== "README.md").sort()).toEqual(["LICENSE", "dist", "docs", "package.json"]);
  });

  if (source === "tarball") test("its exports and types resolve in every kind of project", () => checkPackage(origin));

  test("it carries the small package, where the guides take it from", () => {
    expect(existsSync(join(project, "node_modules/tenure/dist/tenure-sdk.tgz"))).toBe(true);
  });

  test("npx finds the command", async () => {
    expect(await run(project, ["npx", "--no", "--", "tenure", "--version"])).toBe(`${version}\n`);
  });

  test.each(DATABASES)("it migrates %s, and serves the API and the web app", async (kind) => {
    const { url, stop } = await startServer(
      { DATABASE_URL: (await freshDatabase(kind)).url, TENURE_SECRET: "a-secret-for-tests-that-is-long-enough" },
      { command: [join(project, "node_modules/.bin/tenure")], cwd: project },
    );
    onTestFinished(async () => void (await stop()));

    const signUp = await fetch(`${url}/trpc/auth.signUp`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ email: "ada@example.com", password: "an unguessable phrase" }),
    });
    const [cookie] = signUp.headers.getSetCookie()[0].split(";");
    const status = await fetch(`${url}/api/auth/session`, { headers: { cookie } });
    expect(await status.json()).toMatchObject({ hasSession: true });

    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text()) ?? [];
    expect((await fetch(new URL(script, url))).headers.get("content-type")).toContain("javascript");
    for (const path of ["/openapi.json", "/docs"]) expect((await fetch(url + path)).status, path).toBe(200);
  });

  test("the router's types resolve with nothing else installed", async () => {
    cpSync(join(import.meta.dirname, "consumer/bare.ts"), join(project, "bare.ts"));
    expect(await run(project, [TSC, "--noEmit", "--strict", "--module", "nodenext", "bare.ts"])).toBe("");
  });

  describe("in a project that imports it", () => {
    beforeAll(async () => {
      await run(project, ["npm", "install", "--ignore-scripts", "--legacy-peer-deps", ...OWN_PACKAGES]);
      cpSync(join(import.meta.dirname, "consumer"), project, { recursive: true });
    }, INSTALL_TIMEOUT);

    test("no declaration names a package of the workspace", () => {
      const folder = join(project, "node_modules/tenure/dist/types");
      expect(existsSync(join(folder, "client.d.ts"))).toBe(true);
      for (const file of readdirSync(folder))
        expect(readFileSync(join(folder, file), "utf8")).not.toContain('"@tenure/');
    });

    test("the client and the React components are typed, with no Node types at hand", async () => {
      expect(await run(project, [TSC])).toBe("");
    });

    test("the plugin is typed, and serves the client", async () => {
      await run(project, [TSC, "-p", "tsconfig.server.json"]);
      expect(await run(project, ["node", "out/server.js"])).toBe("grace@example.com\nUNAUTHORIZED\n");
    });

    test("a browser bundle holds no server code", async () => {
      const entry = join(project, "browser.tsx");
      const [{ output }] = await build({
        root: project,
        configFile: false,
        logLevel: "error",
        build: { write: false, minify: false, lib: { entry, formats: ["es"] } },
      });
      const [{ code, moduleIds }] = output;
      const packages = moduleIds.flatMap((id) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []);
      const allowed = ["tenure", "react", "eventsource", "eventsource-parser", "@trpc/client", "@trpc/server"];
      expect(packages.filter((name) => !allowed.includes(name))).toEqual([]);
      expect(code).toContain("createTenureClient");
      expect(code).not.toMatch(/["']node:|PrismaClient|argon2|initTRPC|passwordHash/);
    });
  });
});
