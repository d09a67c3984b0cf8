import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { freePort, scratchFolder, until } from "@tenure/testing";
import { expect, onTestFinished } from "vitest";
import { ROOT, userEnv } from "../package/install.ts";

/** The code blocks of a guide that are in this language, as the page prints them. */
export function blocksIn(guide: string, language: string) {
  const page = readFileSync(join(ROOT, "docs/guides", `${guide}.md`), "utf8");
  return Array.from(page.matchAll(new RegExp(`^\`\`\`${language}\n([\\s\\S]*?)^\`\`\``, "gm")), ([, code]) => code);
}

/** Runs code that a guide adds to an application, with the names that the application has. */
export function runSnippet(code: string, names: Record<string, unknown>) {
  return new Function(...Object.keys(names), `return (async () => {\n${code}})()`)(...Object.values(names));
}

/** A new folder with this file, in which the built checkout and the packages of the guides are installed. */
export function projectWith(name: string, code: string) {
  const folder = scratchFolder();
  const lent = ["@fastify/formbody", "@fastify/http-proxy", "react"];
  const packages = {
    tenure: ROOT,
    fastify: join(ROOT, "node_modules/fastify"),
    ".bin/tenure": join(ROOT, "dist/server/main.js"),
    ...Object.fromEntries(lent.map((name) => [name, join(ROOT, "e2e/node_modules", name)])),
  };
  for (const [name, path] of Object.entries(packages)) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(path), link);
  }
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module" }));
  writeFileSync(join(folder, name), code);
  return folder;
}

/** Runs a guide's program until the test ends, and gives its URL. The block's first line names the file. */
export async function serveProgram(interpreter: string, code: string, settings: Record<string, string> = {}) {
  const [, file] = code.split(/\s/);
  const PORT = settings.PORT ?? String(await freePort());
  const env = { PATH: userEnv.PATH, ...settings, PORT };
  const child = spawn(interpreter, [file], { cwd: projectWith(file, code), env });
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await closed;
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));

  const url = `http://localhost:${PORT}`;
  await until(file, () => child.exitCode !== null || fetch(`${url}/login`).catch(() => false), 100_000);
  expect(child.exitCode, output).toBeNull();
  return url;
}
