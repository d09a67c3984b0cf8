import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { scratchFolder, startServer } from "@tenure/testing";
import { expect, onTestFinished, test } from "vitest";

const DEFAULT_ADDRESS = "http://localhost:3000";

test("the curl walk-through in the docs works as written, from sign-up to sign-out", async () => {
  const page = readFileSync(new URL("../../docs/reference/rest.md", import.meta.url), "utf8");
  const [, script = ""] = /```sh\n(.*?)```/s.exec(page) ?? [];
  expect(script).toContain(DEFAULT_ADDRESS);
  const server = await startServer();
  onTestFinished(async () => void (await server.stop()));

  // Only the port differs. The function puts each reply on a line of its own.
  const lines = `curl() { command curl "$@"; echo; }\n${script.replace(DEFAULT_ADDRESS, `http://localhost:${server.port}`)}`;
  const cwd = scratchFolder();
  const { stdout } = await promisify(execFile)("sh", ["-ec", lines], { cwd, env: { PATH: process.env.PATH } });

  const replies = stdout.trim().split("\n");
  expect(replies.map((line) => JSON.parse(line))).toMatchObject([
    { success: true, data: { user: { email: "ada@example.com" }, session: { device: { browser: "curl" } } } },
    { hasSession: true },
    { success: true },
    { success: true, data: { tokens: { refreshToken: expect.stringMatching(/^rt_/) } } },
    { success: true, data: { total: 2 } },
    { success: true, data: { revokedCount: 1, keptCurrent: true } },
    { success: true, data: { signedOut: true } },
    { hasSession: false },
  ]);
  expect(readFileSync(join(cwd, "jar.txt"), "utf8")).not.toContain("tenure_session");
});
