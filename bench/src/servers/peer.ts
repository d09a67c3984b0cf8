import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { freePort } from "@tenure/testing";
import { onServerCore } from "../machine/cores.ts";
import type { Server } from "./server.ts";

/** Runs a script that listens on `PORT`, and prints a line once it does. */
export async function startPeer(script: URL, settings: Record<string, string> = {}): Promise<Server> {
  const port = await freePort();
  const [program = "", ...args] = onServerCore([process.execPath, fileURLToPath(script)]);
  const env = { PATH: process.env.PATH, NODE_ENV: "production", PORT: String(port), ...settings };
  const child = spawn(program, args, { env, stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(child, "close");
  const kill = (): void => void child.kill("SIGKILL");
  process.once("exit", kill);

  await Promise.race([once(child.stdout, "data"), closed]);
  if (child.exitCode !== null) throw new Error(`${script} exited with ${child.exitCode}`);
  return {
    url: `http://127.0.0.1:${port}`,
    pid: Number(child.pid),
    async stop() {
      process.off("exit", kill);
      kill();
      await closed;
    },
  };
}
