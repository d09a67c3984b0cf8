import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "./databases.ts";
import { freePort } from "./ports.ts";
import { until } from "./until.ts";

/** The `tenure` command as `pnpm build` leaves it. */
export const BUILT_COMMAND: string[] = [
  process.execPath,
  fileURLToPath(new URL("../../../dist/server/main.js", import.meta.url)),
];

export interface ServerProcess {
  /** `http://127.0.0.1:<port>` */
  url: string;
  port: number;
  child: ChildProcess;
  /** The last megabyte or so that it has printed. */
  output(): string;
  /** Resolves to the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

const KEPT_OUTPUT = 1_000_000;

/** Runs `tenure serve` with only these settings, and waits until it is ready. `PORT` is a free one unless given. */
export async function startServer(
  settings: Record<string, string> = {},
  { command = BUILT_COMMAND, cwd = scratchFolder() }: { command?: string[]; cwd?: string } = {},
): Promise<ServerProcess> {
  const port = Number(settings.PORT ?? (await freePort()));
  const [program = "", ...args] = command;
  const child = spawn(program, [...args, "serve"], {
    cwd,
    env: { PATH: process.env.PATH, ...settings, PORT: String(port) },
  });
  const closed = once(child, "close");
  const kill = (): void => void child.kill("SIGKILL");
  process.once("exit", kill);
  child.once("exit", () => process.off("exit", kill));

  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      output = output.length > 2 * KEPT_OUTPUT ? output.slice(-KEPT_OUTPUT) + text : output + text;
    });
  }
  await until("the server to start", async () => {
    if (child.exitCode === null) return output.includes("Tenure is ready");
    await closed;
    throw new Error(`The server exited with ${child.exitCode}: ${output}`);
  });

  return {
    url: `http://127.0.0.1:${port}`,
    port,
    child,
    output: () => output,
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      await closed;
      return child.exitCode;
    },
  };
}
