import pg from "pg";
import { DEADLINE } from "../failures.ts";

/**
 * A pool that closes any connection held past the deadline. Merely timing the query out would hand the next
 * request a connection that is frozen, or still inside someone else's transaction.
 */
export function createPool(connectionString: string, max: number): pg.Pool {
  const pool = new pg.Pool({ connectionString, max, connectionTimeoutMillis: DEADLINE, idleTimeoutMillis: 60_000 });
  const watchdogs = new Map<pg.PoolClient, NodeJS.Timeout>();

  pool.on("acquire", (client) => {
    watchdogs.set(client, setTimeout(() => client.connection.stream.destroy(), DEADLINE).unref());
  });
  pool.on("release", (_error, client) => {
    clearTimeout(watchdogs.get(client));
    watchdogs.delete(client);
  });
  // The pool drops a connection that fails, and a query on it fails too. Unheard, either event ends the process.
  pool.on("connect", (client) => client.on("error", () => {}));
  pool.on("error", () => {});
  return pool;
}
