import { spawn } from "node:child_process";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { until } from "@tenure/testing";

export interface Daemon {
  /** `http://127.0.0.1:<port>` */
  url: string;
  port: number;
  output(): string;
  /** Also deletes its folder. */
  stop(): Promise<void>;
}

/** PgBouncer refuses to run as root, and nginx would change users by itself. */
const OWNER = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

/** A folder that the daemon's user may write to. */
export function daemonFolder(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), `tenure-${name}-`));
  if (OWNER) chownSync(folder, OWNER.uid, OWNER.gid);
  return folder;
}

/** Runs a system package's program in the foreground, and waits until it listens on loopback. */
export async function startDaemon(
  program: string,
  args: string[],
  { folder, port }: { folder: string; port: number },
): Promise<Daemon> {
  const child = spawn(program, args, { ...OWNER, cwd: folder, env: { PATH: `${process.env.PATH}:/usr/sbin` } });
  let output = "";
  let isRunning = true;
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  child.once("error", (error) => (output += `${error.message}. Is the package "${program}" installed?`));
  const closed = new Promise((resolve) => child.once("close", resolve)).then(() => (isRunning = false));
  const kill = (): void => void child.kill("SIGKILL");
  process.once("exit", kill);

  await until(`${program} to listen`, () => {
    if (!isRunning) throw new Error(`${program} did not start: ${output}`);
    return isListening(port);
  });
  return {
    url: `http://127.0.0.1:${port}`,
    port,
    output: () => output,
    async stop() {
      process.off("exit", kill);
      kill();
      await closed;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

function isListening(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1", () => {
      socket.destroy();
      resolve(true);
    }).once("error", () => resolve(false));
  });
}
