import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { fileURLToPath, pathToFileURL } from "node:url";
import { scratchFolder, startServer } from "@tenure/testing";
import { expect, onTestFinished, vi } from "vitest";
import { reportFailure } from "../../src/cli/failure.ts";
import { run } from "../../src/cli/run.ts";

const TSX = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
export const FROM_SOURCE = ["--import", TSX, fileURLToPath(new URL("../../src/main.ts", import.meta.url))];

interface Options {
  env?: Record<string, string>;
  cwd?: string;
  input?: string | Buffer;
}

/** Runs the command in this process, which is much quicker, with only these settings. */
export async function tenure(words: string[], { env = {}, cwd = scratchFolder(), input = "" }: Options = {}) {
  const printed = { stdout: "", stderr: "" };
  const before = { env: process.env, cwd: process.cwd() };
  const spies = [
    vi.spyOn(console, "log").mockImplementation((line) => (printed.stdout += `${line}\n`)),
    vi.spyOn(console, "error").mockImplementation((line) => (printed.stderr += `${line}\n`)),
    vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from(Buffer.from(input))),
  ];
  process.env = env;
  process.chdir(cwd);
  try {
    await run(words).catch(reportFailure);
    return { code: process.exitCode ?? 0, ...printed };
  } finally {
    process.exitCode = undefined;
    process.env = before.env;
    process.chdir(before.cwd);
    for (const spy of spies) spy.mockRestore();
  }
}

/** The same, as a process of its own. */
export function tenureProcess(words: string[], { env = {}, cwd = scratchFolder(), input = "" }: Options = {}) {
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(process.execPath, [...FROM_SOURCE, ...words], { cwd, env }, (_error, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
    child.stdin?.end(input);
  });
}

/** `tenure serve` from its source, until the test ends. */
export async function serve(env: Record<string, string> = {}, cwd = scratchFolder()) {
  const server = await startServer(env, { command: [process.execPath, ...FROM_SOURCE], cwd });
  onTestFinished(async () => void (await server.stop()));
  return server;
}

/** One line on standard error, and nothing else. */
export function failure(message: RegExp, code = 1) {
  return { code, stdout: "", stderr: expect.stringMatching(new RegExp(`^tenure: .*${message.source}.*\\n$`)) };
}
