import pg from "pg";
import { DEADLINE } from "../failures.ts";
import { type Environment, Parameters } from "./parameters.ts";
import { readTls, type Tls } from "./tls.ts";
import { splitPostgresUrl, type UrlParts, urlError } from "./url-syntax.ts";

export interface Server {
  /** A name, an address, or the folder of a Unix socket. */
  host: string;
  port: number;
  /** From `hostaddr`: where to connect, instead of looking the host up. */
  address?: string;
}

export interface PostgresTarget {
  servers: Server[];
  /** The driver's settings that are the same for every server. */
  driver: pg.ClientConfig;
  tls: Tls;
  requiresChannelBinding: boolean;
  schema: string;
  /** A schema that the URL asks for in a way that Prisma does not follow. */
  ignoredSchema: string | undefined;
  connectionLimit: number | undefined;
  /** How long each server gets to answer, in milliseconds. */
  connectTimeout: number;
  /** How long a request waits for a free connection, in milliseconds. */
  poolTimeout: number;
  /** For messages: no user name and no password. */
  label: string;
  warnings: string[];
}

/** Short enough that a request can still reach the second server when the first one is silent. */
const TIMEOUT_AMONG_SEVERAL = 2_000;

/** Reads a URL as psql and Prisma do, or throws a `DatabaseSetupError` that says what it cannot honour. */
export function parsePostgresUrl(url: string, environment: Environment = process.env): PostgresTarget {
  const parts = splitPostgresUrl(url);
  const parameters = new Parameters(parts.parameters, environment);
  const servers = serversOf(parts, parameters, environment);
  const tls = readTls(parameters, environment);
  const binding = parameters.choice("channel_binding", ["disable", "prefer", "require"]);
  const driver = {
    ...driverOf(parts, parameters),
    enableChannelBinding: binding === "prefer" || binding === "require",
  };
  const schema = parameters.text("schema");
  const searchedSchema = searchedSchemaOf(parameters);
  // Any other choice asks for a replica, which can still hold a session that was revoked.
  parameters.choice("target_session_attrs", ["any", "primary", "read-write"]);

  return {
    servers,
    driver,
    tls,
    requiresChannelBinding: binding === "require",
    schema: schema ?? "public",
    ignoredSchema: schema || searchedSchema === "public" ? undefined : searchedSchema,
    connectionLimit: parameters.number("connection_limit") || undefined,
    connectTimeout: seconds(parameters, "connect_timeout") ?? (servers.length > 1 ? TIMEOUT_AMONG_SEVERAL : DEADLINE),
    poolTimeout: Math.min(seconds(parameters, "pool_timeout") ?? DEADLINE, DEADLINE),
    label: `${servers.map(labelOf).join(",")}/${driver.database ?? ""}`,
    warnings: [...(servers.every(isSocket) ? [] : tls.warnings), ...parameters.warnings()],
  };
}

export function isSocket({ host }: Server): boolean {
  return host.startsWith("/");
}

export function labelOf({ host, port }: Server): string {
  return host.includes(":") && !host.startsWith("/") ? `[${host}]:${port}` : `${host}:${port}`;
}

export function qualified(schema: string, table: string): string {
  return `${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(table)}`;
}

/** As in psql, `?host=` and `?port=` replace what comes before the path, and a single port serves every host. */
function serversOf(parts: UrlParts, parameters: Parameters, environment: Environment): Server[] {
  const listOf = (name: "host" | "port", variable: string): string[] =>
    (parameters.text(name) ?? (parts.hosts.map((each) => each[name]).join(",") || environment[variable] || "")).split(
      ",",
    );
  const addresses = parameters.text("hostaddr")?.split(",") ?? [];
  const named = listOf("host", "PGHOST");
  const hosts = named.join("") === "" && addresses.length > 0 ? addresses : named;
  const ports = listOf("port", "PGPORT");
  if (![1, hosts.length].includes(ports.length) || ![0, hosts.length].includes(addresses.length)) {
    throw urlError("lists several ports or addresses, so it must list the same number of hosts");
  }
  return hosts.map((host, index) => {
    const port = Number(ports[ports.length > 1 ? index : 0] || 5432);
    if (!Number.isInteger(port) || port < 1 || port > 65_535) throw urlError("must have a port from 1 to 65535");
    return { host: host || "localhost", port, address: addresses[index] || undefined };
  });
}

function driverOf(parts: UrlParts, parameters: Parameters): pg.ClientConfig {
  return {
    user: parameters.text("user") ?? (parts.user || undefined),
    password: parameters.text("password") ?? (parts.password || undefined),
    database: parameters.text("dbname") ?? (parts.database || undefined),
    options: parameters.text("options"),
    application_name: parameters.text("application_name"),
    fallback_application_name: parameters.text("fallback_application_name"),
    statement_timeout: parameters.number("statement_timeout"),
    lock_timeout: parameters.number("lock_timeout"),
    idle_in_transaction_session_timeout: parameters.number("idle_in_transaction_session_timeout"),
    query_timeout: parameters.number("query_timeout"),
    sslnegotiation: parameters.choice("sslnegotiation", ["postgres", "direct"]),
  };
}

/** The first schema of a search path. `currentSchema` is how Java's driver spells it, and `search_path` is Go's. */
function searchedSchemaOf(parameters: Parameters): string | undefined {
  const inOptions = /search[_-]path=((?:\\.|\S)+)/i.exec(parameters.text("options") ?? "")?.[1];
  const path = [parameters.text("currentSchema"), parameters.text("search_path"), inOptions].find(Boolean);
  const names = path?.split(",").map((name) => name.replace(/["'\\]/g, "").trim());
  return names?.find((name) => name && name !== "$user");
}

/** In milliseconds. Zero means "for ever" in psql and Prisma, but a request must be answered, so it gets the default. */
function seconds(parameters: Parameters, name: string): number | undefined {
  return Math.min(parameters.number(name) ?? 0, 3_600) * 1_000 || undefined;
}
