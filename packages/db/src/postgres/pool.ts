import pg from "pg";
import { DEADLINE } from "../failures.ts";
import { clientFor, Primary } from "./primary.ts";
import type { PostgresTarget } from "./url.ts";

export interface Pools {
  writes: pg.Pool;
  /** Checks have a pool of their own where the connection limit allows it, so that a blocked write cannot delay them. */
  checks: pg.Pool;
  /** Retires every present connection. New ones go to whichever server is the primary. */
  reconnect(): void;
  close(): Promise<void>;
}

const DEFAULT_CONNECTIONS = 14;
const MOST_CHECK_CONNECTIONS = 4;

export function createPools(target: PostgresTarget): Pools {
  const primary = new Primary(target);
  const { password } = target.driver;
  const config = { Client: clientClassFor(target, primary), password, connectionTimeoutMillis: target.poolTimeout };
  const total = target.connectionLimit ?? DEFAULT_CONNECTIONS;
  const forChecks = Math.min(Math.round(total / 3), MOST_CHECK_CONNECTIONS);
  const writes = new WatchedPool({ ...config, max: total - forChecks });
  const checks = forChecks === 0 ? writes : new WatchedPool({ ...config, max: forChecks });
  const pools = [...new Set([writes, checks])];
  return {
    writes,
    checks,
    reconnect() {
      primary.forget();
      for (const pool of pools) pool.retireConnections();
    },
    async close() {
      await Promise.all(pools.map((pool) => pool.end()));
    },
  };
}

/**
 * A pool that closes any connection held past the deadline. Merely timing the query out would hand the next
 * request a connection that is frozen, or still inside someone else's transaction.
 */
class WatchedPool extends pg.Pool {
  readonly #current = new Set<pg.PoolClient>();
  readonly #watchdogs = new Map<pg.PoolClient, NodeJS.Timeout>();

  constructor(config: pg.PoolConfig) {
    super({ ...config, idleTimeoutMillis: 60_000 });
    this.on("connect", (client) => this.#current.add(client));
    this.on("remove", (client) => this.#current.delete(client));
    this.on("acquire", (client) => {
      this.#watchdogs.set(client, setTimeout(() => this.#giveUpOn(client), DEADLINE).unref());
    });
    this.on("release", (_error, client) => {
      clearTimeout(this.#watchdogs.get(client));
      this.#watchdogs.delete(client);
      if (!this.#current.has(client)) void client.end();
    });
    // The pool drops an idle connection that fails. Unheard, this event would end the process.
    this.on("error", () => {});
  }

  /** Idle connections close at once. One that is in use finishes its work, and closes when it is released. */
  retireConnections(): void {
    const idle = [...this.#current].filter((client) => !this.#watchdogs.has(client));
    this.#current.clear();
    // An error is the only way to make the pool drop an idle connection.
    for (const client of idle) client.emit("error", new Error("The connection was retired"));
  }

  /** If the server has vanished, the other connections are dead too, and each would cost a request the whole deadline. */
  #giveUpOn(client: pg.PoolClient): void {
    client.connection.stream.destroy();
    this.retireConnections();
  }
}

type Connected = ((error: Error) => void) | ((error: null, client: pg.Client) => void);

/** The pool makes each client before it is known which server is the primary, so this one chooses as it connects. */
function clientClassFor(target: PostgresTarget, primary: Primary): typeof pg.Client {
  return class extends pg.Client {
    override connect(): Promise<pg.Client>;
    override connect(done: Connected): void;
    override connect(done?: Connected): Promise<pg.Client> {
      const connected = this.#open();
      if (done) {
        connected.then(
          () => Reflect.apply(done, undefined, [null, this]),
          (error) => Reflect.apply(done, undefined, [error]),
        );
      }
      return connected;
    }

    async #open(): Promise<pg.Client> {
      const route = await primary.find();
      // The pool destroys the socket when it has waited too long. The request has been answered by then.
      if (this.connection.stream.destroyed) throw new Error("The primary was not found in time");
      // The driver reads its settings only in its constructor, so we take over the state of a newly made client.
      // The password is a hidden property, which is not copied. It came with the pool's settings.
      Object.assign(this, clientFor(target, route));
      try {
        return await super.connect();
      } catch (error) {
        primary.forget();
        this.connection.stream.destroy();
        throw error;
      }
    }
  };
}
