import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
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
  /** Suspends its processes, so that it accepts connections and never answers. Gives the function that resumes them. */
  freeze(): Promise<() => void>;
  /** Stops it, and deletes its data. */
  remove(): Promise<void>;
}

/** Postgres refuses to run as root. */
const OWNER = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

/** A real Postgres on loopback. `settings` are as in postgresql.conf. */
export async function startPostgres(settings: Record<string, string> = {}): Promise<PostgresServer> {
  const initdb = postgresProgram("initdb");
  const folder = mkdtempSync(join(tmpdir(), "tenure-postgres-"));
  const data = join(folder, "data");
  if (OWNER) chownSync(folder, OWNER.uid, OWNER.gid);
  const options = { ...OWNER, cwd: folder };
  execFileSync(
    initdb,
    ["-D", data, "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"],
    options,
  );

  const port = await freePort();
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`;
  const all = { port, listen_addresses: "127.0.0.1", unix_socket_directories: "", max_connections: 300, ...settings };
  const flags = Object.entries(all).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
  let postmaster: ChildProcess;

  const start = async (): Promise<void> => {
    postmaster = spawn(postgresProgram("postgres"), ["-D", data, ...flags], { ...options, stdio: "ignore" });
    await until("Postgres to start", () => answers(url));
  };
  const stop = async (): Promise<void> => {
    if (postmaster.kill("SIGINT")) await once(postmaster, "exit");
  };
  const stopAtOnce = (): void => void postmaster.kill("SIGQUIT");
  process.once("exit", stopAtOnce);
  await start();

  return {
    url,
    port,
    pid: () => Number(postmaster.pid),
    start,
    stop,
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
