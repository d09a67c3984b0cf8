import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync } from "node:fs";
import { Writable } from "node:stream";
import { freePort, scratchFolder, until } from "@tenure/testing";
import { expect, onTestFinished, test } from "vitest";
import { lossyWriter } from "../../src/cli/log-writer.ts";
import { FROM_SOURCE } from "./command.ts";

const OUTPUTS = ["a pipe that nobody reads", "a closed pipe", ...(existsSync("/dev/full") ? ["a full disk"] : [])];

test.each(OUTPUTS)("with its log on %s, it serves and then stops when asked", async (output) => {
  const port = await freePort();
  // A long warning at the start fills the pipe, which would otherwise take thousands of requests.
  const misspelt = Object.fromEntries([..."ABCDEFGH"].map((letter) => [`TENURE_${letter.repeat(60_000)}`, "1"]));
  const child = spawn(process.execPath, [...FROM_SOURCE, "serve"], {
    cwd: scratchFolder(),
    env: { ...misspelt, PORT: String(port) },
    stdio: ["ignore", output === "a full disk" ? openSync("/dev/full", "w") : "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  if (output === "a closed pipe") child.stdout?.destroy();

  const refusedCall = () => fetch(`http://127.0.0.1:${port}/metrics`).then(({ status }) => status);
  await until("the server to answer", () => refusedCall().catch(() => false));
  for (let call = 0; call < 5; call++) expect(await refusedCall()).toBe(401);
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("lines for a stalled reader take bounded memory, and the loss is reported when it reads again", async () => {
  let written = 0;
  const output = new Writable({ write: (_line, _encoding, done) => done(void written++) });
  const reports: number[] = [];
  const write = lossyWriter(output, (dropped) => reports.push(dropped));

  output.cork();
  for (let line = 0; line < 5_000; line++) write("x".repeat(1_000));
  expect(output.writableLength).toBeLessThan(1_100_000);
  output.uncork();
  await until("the report", () => reports.length > 0);
  expect(reports).toEqual([5_000 - written]);
});
