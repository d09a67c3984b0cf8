import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "@tenure/testing";
import { onTestFinished } from "vitest";
import { daemonFolder, startDaemon } from "../support/daemon.ts";

/** Gives the URL of the same database through a real PgBouncer in transaction mode, which stops with the test. */
export async function throughPgBouncer(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const [folder, port] = [daemonFolder("pgbouncer"), await freePort()];
  const config = [
    "[databases]",
    `* = host=127.0.0.1 port=${url.port} user=postgres`,
    "[pgbouncer]",
    "listen_addr = 127.0.0.1",
    `listen_port = ${port}`,
    "unix_socket_dir =",
    "auth_type = any",
    "pool_mode = transaction",
    // Few connections, taken in turn and wiped after each transaction: anything left on one would be missed.
    "default_pool_size = 3",
    "server_round_robin = 1",
    "server_reset_query_always = 1",
  ];
  writeFileSync(join(folder, "pgbouncer.ini"), config.join("\n"));
  const bouncer = await startDaemon("pgbouncer", ["pgbouncer.ini"], { folder, port });
  onTestFinished(() => bouncer.stop());
  url.port = String(port);
  return url.href;
}
