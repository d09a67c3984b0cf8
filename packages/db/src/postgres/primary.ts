import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { driverCode } from "../failures.ts";
import { requireChannelBinding } from "./channel-binding.ts";
import { addressesOf, configOf, type Route, routesTo } from "./routes.ts";
import { labelOf, type PostgresTarget, type Server } from "./url.ts";

/** The least time between two searches, so that an outage does not become a flood of connections. */
const SEARCH_PAUSE = 200;
/** How long a search's answer is reused, so that a pool that is filling up searches only once. */
const ANSWER_LIFETIME = 1_000;

const READ_ONLY_QUERY = `SELECT pg_is_in_recovery() OR current_setting('transaction_read_only')::boolean AS "isReadOnly"`;
const READ_ONLY = "the server is a replica or is read-only, and Tenure needs the primary";
const NO_TLS = "The server does not support SSL connections";
const BAD_CERTIFICATE = /CERT|UNABLE_TO_VERIFY/;
const CERTIFICATE_ADVICE =
  "(the certificate must name this host, and sslrootcert must name the authority that signed it)";

/** Finds the server that accepts writes, for everyone who is opening a connection. */
export class Primary {
  readonly #target: PostgresTarget;
  #lastFound: Route | undefined;
  #search: Promise<Route> | undefined;
  #searchedAt = Number.NEGATIVE_INFINITY;
  #isTrusted = false;

  constructor(target: PostgresTarget) {
    this.#target = target;
  }

  async find(): Promise<Route> {
    const age = performance.now() - this.#searchedAt;
    if (this.#lastFound && this.#isTrusted && age < ANSWER_LIFETIME) return this.#lastFound;
    this.#search ??= this.#searchAfter(SEARCH_PAUSE - age);
    return this.#search;
  }

  /** Makes the next connection search again. */
  forget(): void {
    this.#isTrusted = false;
  }

  async #searchAfter(pause: number): Promise<Route> {
    this.forget();
    await sleep(Math.max(pause, 0));
    try {
      const { client, route } = await connectToPrimary(this.#target, this.#lastFound);
      await disconnect(client);
      this.#lastFound = route;
      this.#isTrusted = true;
      return route;
    } finally {
      this.#searchedAt = performance.now();
      this.#search = undefined;
    }
  }
}

/** Tries each server in turn, starting with the last known primary. The error gives each server's reason. */
export async function connectToPrimary(
  target: PostgresTarget,
  last?: Route,
): Promise<{ client: pg.Client; route: Route }> {
  const reasons = new Set<string>();
  const note = (server: Server, error: unknown): void => {
    reasons.add(target.servers.length > 1 ? `${labelOf(server)}: ${reasonOf(error)}` : reasonOf(error));
  };
  for (const server of startingWith(last?.server, target.servers)) {
    const addresses = await addressesOf(server).catch((error) => note(server, error));
    for (const address of startingWith(last?.address, addresses ?? [])) {
      const routes = routesTo(target, server, address);
      for (const route of routes) {
        try {
          return { client: await connectIfWritable(target, route), route };
        } catch (error) {
          if (routes.length === 1 || reasonOf(error) !== NO_TLS) note(server, error);
          if (!mayDependOnTls(error)) break;
        }
      }
    }
  }
  throw new Error([...reasons].join("; "));
}

/** A client for this route, which has not connected yet. */
export function clientFor(target: PostgresTarget, route: Route): pg.Client {
  const client = new pg.Client(configOf(target, route));
  if (target.requiresChannelBinding) requireChannelBinding(client);
  // A lost connection also fails the query under way, which is where it is reported. Unheard, it would end the process.
  client.on("error", () => {});
  return client;
}

/** Waits for the server to let go, so that the next connection fits within the role's limit. A silent one is cut off. */
export async function disconnect(client: pg.Client): Promise<void> {
  const cutOff = setTimeout(() => client.connection.stream.destroy(), 500);
  await client.end();
  clearTimeout(cutOff);
}

async function connectIfWritable(target: PostgresTarget, route: Route): Promise<pg.Client> {
  const client = clientFor(target, route);
  const timer = setTimeout(() => client.connection.stream.destroy(new Error("timeout expired")), target.connectTimeout);
  try {
    await client.connect();
    const { rows } = await client.query<{ isReadOnly: boolean }>(READ_ONLY_QUERY);
    if (rows[0]?.isReadOnly) throw new Error(READ_ONLY);
    return client;
  } catch (error) {
    await disconnect(client);
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/** A refused login or a failed handshake may succeed the other way, with or without TLS. A dead server will not. */
function mayDependOnTls(error: unknown): boolean {
  return /^(28|08|ERR_SSL|EPROTO|ECONNRESET)/.test(driverCode(error)) || /SSL|TLS/.test(reasonOf(error));
}

function reasonOf(error: unknown): string {
  const reason = (error instanceof Error && error.message) || driverCode(error);
  if (reason.includes("password must be a string")) return "the server asks for a password, and the URL has none";
  return BAD_CERTIFICATE.test(driverCode(error)) ? `${reason} ${CERTIFICATE_ADVICE}` : reason;
}

function startingWith<Item>(first: Item | undefined, items: Item[]): Item[] {
  return [...items.filter((item) => item === first), ...items.filter((item) => item !== first)];
}
