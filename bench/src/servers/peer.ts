import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { freePort } from "@tenure/testing";
import { onServerCore } from "../machine/cores.ts";
import { printed } from "../machine/printed.ts";
import type { Server } from "./server.ts";

type Settings = Record<string, string>;

/** Runs a script that listens on `PORT`, and prints a line once it does. */
export async function startPeer(script: URL, settings: Settings = {}, nodeFlags: string[] = []): Promise<Server> {
  const port = await freePort();
  const command = onServerCore([process.execPath, ...nodeFlags, fileURLToPath(script)]);
  const started = await startProgram(command, "ready", { NODE_ENV: "production", PORT: String(port), ...settings });
  return { url: `http://127.0.0.1:${port}`, ...started };
}

/** Resolves once the program has printed `readyText`. */
export async function startProgram(
  command: string[],
  readyText: string,
  settings: Settings = {},
): Promise<Pick<Server, "pid" | "stop">> {
  const [program = "", ...args] = command;
  const env = { PATH: process.env.PATH, ...settings };
  const child = spawn(program, args, { env, stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(child, "close");
  const kill = (): void => void child.kill("SIGKILL");
  process.once("exit", kill);

  if (!(await Promise.race([printed(child.stdout, readyText), closed.then(() => false)]))) {
    throw new Error(`${command.join(" ")} exited with ${child.exitCode}`);
  }
  return {
    pid: Number(child.pid),
    async stop() {
      child.kill("SIGTERM");
      await closed;
      process.off("exit", kill);
    },
  };
}
