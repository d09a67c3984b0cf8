import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { freePort } from "./ports.ts";
import { postgresProgram } from "./postgres-programs.ts";
import { until } from "./until.ts";

export interface PostgresServer {
  url: string;
  port: number;
  /** The postmaster's. */
  pid(): number;
  /** Starts it again after `stop`, on the same port and data. */
  start(): Promise<void>;
  stop(): Promise<void>;
  /** Stops it with no checkpoint, and without waiting for a standby. */
  crash(): Promise<void>;
  /** Starts it again after `stop` or `crash`, in recovery. It follows no primary, so its rows stay as they were. */
  startInRecovery(): Promise<void>;
  /** Suspends its processes, so that it accepts connections and never answers. Gives the function that resumes them. */
  freeze(): Promise<() => void>;
  /** Stops it, and deletes its data. */
  remove(): Promise<void>;
}

/** Postgres refuses to run as root. */
const OWNER = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

/** A real Postgres on loopback. `settings` are as in postgresql.conf. */
export function startPostgres(settings: Record<string, string> = {}): Promise<PostgresServer> {
  return launch(settings, "initdb", ["-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale"]);
}

/** A copy of `primary` that follows it by streaming replication. */
export function startStandby(primary: PostgresServer): Promise<PostgresServer> {
  return launch({}, "pg_basebackup", ["--dbname", primary.url, "--write-recovery-conf", "--checkpoint=fast"]);
}

/** Has `maker` fill a new data folder, and starts a server on it. */
async function launch(settings: Record<string, string>, maker: string, args: string[]): Promise<PostgresServer> {
  const program = postgresProgram(maker);
  const folder = mkdtempSync(join(tmpdir(), "tenure-postgres-"));
  const data = join(folder, "data");
  if (OWNER) chownSync(folder, OWNER.uid, OWNER.gid);
  const options = { ...OWNER, cwd: folder };
  execFileSync(program, ["-D", data, "--no-sync", ...args], options);

  const port = await freePort();
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`;
  const all = { port, listen_addresses: "127.0.0.1", unix_socket_directories: "", max_connections: 300, ...settings };
  const flags = Object.entries(all).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
  let postmaster: ChildProcess;

  const start = async (): Promise<void> => {
    postmaster = spawn(postgresProgram("postgres"), ["-D", data, ...flags], { ...options, stdio: "ignore" });
    await until("Postgres to start", () => answers(url));
  };
  const stop = async (signal: NodeJS.Signals = "SIGINT"): Promise<void> => {
    if (postmaster.kill(signal)) await once(postmaster, "exit");
  };
  const stopAtOnce = (): void => void postmaster.kill("SIGQUIT");
  process.once("exit", stopAtOnce);
  await start();

  return {
    url,
    port,
    pid: () => Number(postmaster.pid),
    start,
    stop: () => stop(),
    crash: () => stop("SIGQUIT"),
    startInRecovery() {
      writeFileSync(join(data, "standby.signal"), "");
      return start();
    },
    freeze: () => freeze(url, Number(postmaster.pid)),
    async remove() {
      process.off("exit", stopAtOnce);
      await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

async function freeze(connectionString: string, postmaster: number): Promise<() => void> {
  const client = new pg.Client({ connectionString });
  await client.connect();
  const pids = [postmaster];
  const thaw = (): void => {
    process.off("exit", thaw);
    for (const pid of pids.splice(0)) process.kill(pid, "SIGCONT");
  };
  process.once("exit", thaw);
  // The postmaster first, so that it starts no child after the list is made, and reaps none that is on it.
  process.kill(postmaster, "SIGSTOP");
  const { rows } = await client.query<{ pid: number }>(
    "SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()",
  );
  await client.end();
  for (const { pid } of rows) {
    process.kill(pid, "SIGSTOP");
    pids.unshift(pid);
  }
  return thaw;
}

async function answers(connectionString: string): Promise<boolean> {
  const client = new pg.Client({ connectionString });
  try {
    await client.connect();
    return true;
  } catch {
    return false;
  } finally {
    await client.end();
  }
}
