import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { freePort, scratchFolder, until } from "@tenure/testing";
import type { Page } from "playwright-core";
import { ROOT, run, userEnv } from "../package/install.ts";

export const QUIET = { NEXT_TELEMETRY_DISABLED: "1", npm_config_audit: "false", npm_config_prefer_offline: "true" };

/** The code blocks of a guide. One whose first line is a comment with a path is a file of the application. */
export function blocksOf(name: string) {
  const text = readFileSync(join(ROOT, "docs/guides", `${name}.md`), "utf8");
  const blocks = Array.from(text.matchAll(/^```(\w+)\n([\s\S]*?)^```/gm), ([, kind, code]) => ({ kind, code }));
  return {
    commands: blocks.filter(({ kind }) => kind === "sh").map(({ code }) => code),
    files: blocks.flatMap(({ code }) => {
      const path = /^\/\/ (\S+\.[jt]sx?)\n/.exec(code)?.[1];
      return path ? [{ path, code }] : [];
    }),
  };
}

export function write(path: string, text: string) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Runs commands that do not end, in a process group of their own, and waits until the URL answers. */
export async function keepRunning(cwd: string, commands: string, url: string, more: Record<string, string> = {}) {
  const child = spawn("bash", ["-ec", commands], { cwd, env: { ...userEnv, ...QUIET, ...more }, detached: true });
  const closed = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  async function close() {
    if (child.exitCode === null) process.kill(-child.pid, "SIGTERM");
    await closed;
  }
  const answers = () =>
    fetch(url).then(
      ({ ok }) => ok,
      () => false,
    );
  await until(url, async () => child.exitCode !== null || answers(), 300_000).catch(close);
  if (child.exitCode !== null || child.signalCode !== null) throw new Error(`${commands}\n${output}`);
  return { url, close, output: () => output };
}

/** Does what a guide says in an empty folder, up to the command that starts the application. Only the ports differ. */
export async function followGuide(name: string) {
  const { commands, files } = blocksOf(name);
  const [port, tenurePort] = [String(await freePort()), String(await freePort())];
  const withPorts = (text: string) => text.replace(/\b[34]000\b/g, (usual) => (usual === "3000" ? port : tenurePort));
  const [startTenure, install, startApp] = commands.map(withPorts);

  // The package tests install from git, which takes minutes. Here the built checkout stands in for that step.
  const home = scratchFolder();
  const modules = join(home, "tenure-server/node_modules");
  mkdirSync(join(modules, ".bin"), { recursive: true });
  symlinkSync(ROOT, join(modules, "tenure"));
  symlinkSync(join(ROOT, "dist/server/main.js"), join(modules, ".bin/tenure"));
  const ready = `http://127.0.0.1:${tenurePort}/tenure/readyz`;
  const tenure = await keepRunning(home, startTenure.replace(/^npm install git.*$/m, ""), ready);

  const folder = join(home, "my-app");
  try {
    await run(folder, ["bash", "-ec", install], QUIET);
  } catch (error) {
    await tenure.close();
    throw error;
  }
  for (const { path, code } of files) write(join(folder, path), withPorts(code));
  return { folder, port, url: `http://localhost:${port}`, startApp, tenure };
}

export async function logIn(page: Page) {
  await page.getByLabel("Email").fill("ada@example.com");
  await page.getByLabel("Password").fill("example");
  await page.getByRole("button", { name: "Sign in" }).click();
}

/** The address that Tenure records for a call through the application's proxy that claims to come from elsewhere. */
export async function addressSeenThrough(url: string, folder: string) {
  const account = { email: "grace@example.com", password: "an unguessable phrase" };
  const create = `echo '${account.password}' | npx tenure user create ${account.email}`;
  await run(join(folder, "../tenure-server"), ["bash", "-ec", create]);
  const reply = await fetch(`${url}/tenure/api/auth/login`, {
    method: "POST",
    headers: { "content-type": "application/json", "x-forwarded-for": "203.0.113.9" },
    body: JSON.stringify(account),
  });
  return (await reply.json()).data.session.ipAddress;
}
