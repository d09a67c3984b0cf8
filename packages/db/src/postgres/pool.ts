import pg from "pg";
import { DEADLINE } from "../failures.ts";
import type { PostgresTarget } from "./url.ts";

export interface Pools {
  writes: pg.Pool;
  /** Checks have a pool of their own where the connection limit allows it, so that a blocked write cannot delay them. */
  checks: pg.Pool;
  /** Retires every present connection. New ones go to whichever server is the primary. */
  reconnect(): void;
  close(): Promise<void>;
}

export function createPools({ connectionString }: PostgresTarget): Pools {
  const connections = new Set<pg.PoolClient>();
  const writes = createPool(connectionString, 10, connections);
  const checks = createPool(connectionString, 4, connections);
  return {
    writes,
    checks,
    reconnect() {
      for (const client of connections) client.connection.stream.destroy();
    },
    async close() {
      await Promise.all([writes.end(), checks.end()]);
    },
  };
}

/**
 * A pool that closes any connection held past the deadline. Merely timing the query out would hand the next
 * request a connection that is frozen, or still inside someone else's transaction.
 */
function createPool(connectionString: string, max: number, connections: Set<pg.PoolClient>): pg.Pool {
  const pool = new pg.Pool({ connectionString, max, connectionTimeoutMillis: DEADLINE, idleTimeoutMillis: 60_000 });
  const watchdogs = new Map<pg.PoolClient, NodeJS.Timeout>();

  pool.on("connect", (client) => connections.add(client));
  pool.on("remove", (client) => connections.delete(client));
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
