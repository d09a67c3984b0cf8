// Turns a server of the URL into the ways of connecting to it.
import { lookup } from "node:dns/promises";
import { Socket } from "node:net";
import type pg from "pg";
import { isSocket, type PostgresTarget, type Server } from "./url.ts";

/** One address of one server, with or without TLS. */
export interface Route {
  server: Server;
  /** Undefined for a Unix socket. */
  address: string | undefined;
  isEncrypted: boolean;
}

const LOOPBACK = /^(127\.|::1$)/;
const ENCRYPTION_ORDER = { disable: [false], allow: [false, true], prefer: [true, false], require: [true] };

/** Looks the name up each time, because a failover often moves it. A name may also lead to the primary and its replicas. */
export async function addressesOf(server: Server): Promise<(string | undefined)[]> {
  if (isSocket(server)) return [undefined];
  const found = await lookup(server.address ?? server.host, { all: true });
  // IPv4 comes first, because a network that drops IPv6 would cost a whole timeout.
  return found.sort((a, b) => a.family - b.family).map(({ address }) => address);
}

/** psql's default is `prefer`. On loopback we try plain text first, since TLS there would only slow the checks. */
export function routesTo({ tls }: PostgresTarget, server: Server, address: string | undefined): Route[] {
  const use = address === undefined ? "disable" : (tls.use ?? (LOOPBACK.test(address) ? "allow" : "prefer"));
  return ENCRYPTION_ORDER[use].map((isEncrypted) => ({ server, address, isEncrypted }));
}

export function configOf(target: PostgresTarget, { server, address, isEncrypted }: Route): pg.ClientConfig {
  return {
    ...target.driver,
    // The driver keeps the name, for the certificate and for .pgpass. Only the socket gets the address.
    host: server.host,
    port: server.port,
    stream: address === undefined ? undefined : () => socketTo(address, server.port),
    ssl: isEncrypted && target.tls.options(),
    connectionTimeoutMillis: target.connectTimeout,
  };
}

function socketTo(host: string, port: number): Socket {
  const socket = new Socket();
  const connect = socket.connect.bind(socket);
  socket.connect = () => connect({ host, port });
  return socket;
}
