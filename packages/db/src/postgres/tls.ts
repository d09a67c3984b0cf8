// Gives `sslmode` and its companions the meaning that they have in psql and in Prisma.
import { existsSync, readFileSync } from "node:fs";
import { type ConnectionOptions, createSecureContext } from "node:tls";
import type { Environment, Parameters } from "./parameters.ts";
import { urlError } from "./url-syntax.ts";

export interface Tls {
  /** `allow` and `prefer` try both ways, in opposite orders. Undefined if the URL says nothing. */
  use: "disable" | "allow" | "prefer" | "require" | undefined;
  /** Reads the files each time, so that new connections pick up a renewed certificate. */
  options(): ConnectionOptions;
  warnings: string[];
}

const MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full", "no-verify"] as const;
type Mode = (typeof MODES)[number];

const VERSIONS = ["TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"] as const;

/** Where Debian, Red Hat, SUSE, and Alpine and macOS keep the system's roots. Elsewhere, Node's own roots are used. */
const SYSTEM_ROOTS = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
  "/etc/ssl/cert.pem",
];

const UNVERIFIED =
  "DATABASE_URL encrypts the connection to Postgres, but does not verify the server's certificate. " +
  "To verify it, use sslmode=verify-full, and add sslrootcert=<file> if a private authority signed it.";

export function readTls(parameters: Parameters, environment: Environment): Tls {
  const key = parameters.text("sslkey");
  const cert = parameters.text("sslcert");
  const identity = parameters.text("sslidentity");
  const revoked = parameters.text("sslcrl");
  const passphrase = parameters.text("sslpassword");
  const minVersion = parameters.choice("ssl_min_protocol_version", VERSIONS);
  const maxVersion = parameters.choice("ssl_max_protocol_version", VERSIONS);
  const accept = parameters.choice("sslaccept", ["strict", "accept_invalid_certs"]);
  const statedRoot = parameters.text("sslrootcert");
  // In psql, `sslcert` is the client's certificate and comes with a key. In Prisma, it is the server's root.
  const root = statedRoot ?? (key ? undefined : cert);
  const rootFile = root === "system" ? environment.SSL_CERT_FILE || SYSTEM_ROOTS.find(existsSync) : root;

  let mode = statedMode(parameters);
  if (statedRoot || key) mode ??= "verify-full";
  // Prisma's own parameters come with Prisma's default.
  if (root || identity || accept) mode ??= "prefer";
  // Anybody can get a certificate from a public authority, so its signature alone proves nothing without the name.
  const checksName =
    mode === "verify-full" || accept === "strict" || root === "system" || (mode === "verify-ca" && !root);
  const checksRoot = checksName || (root !== undefined && mode !== "no-verify" && accept !== "accept_invalid_certs");

  const options = (): ConnectionOptions => ({
    ca: readFile(statedRoot ? "sslrootcert" : "sslcert", rootFile),
    cert: readFile("sslcert", key && cert),
    key: readFile("sslkey", key),
    pfx: readFile("sslidentity", identity),
    crl: readFile("sslcrl", revoked),
    passphrase,
    minVersion,
    maxVersion,
    rejectUnauthorized: checksRoot,
    ...(!checksName && { checkServerIdentity: () => undefined }),
  });
  if (mode === undefined || mode === "disable") return { use: mode, options, warnings: [] };
  requireUsable(options());
  // Falling back to plain text after a certificate was refused would make verifying it pointless.
  if (!checksRoot && (mode === "allow" || mode === "prefer")) return { use: mode, options, warnings: [] };
  return { use: "require", options, warnings: checksRoot ? [] : [UNVERIFIED] };
}

/** `ssl` is the `pg` driver's parameter, and `requiressl` is psql's old one. */
function statedMode(parameters: Parameters): Mode | undefined {
  const mode = parameters.choice("sslmode", MODES);
  const ssl = parameters.choice("ssl", ["true", "1", "false", "0", ...MODES]);
  const isRequired = parameters.text("requiressl") === "1" || parameters.text("sslnegotiation") === "direct";
  if (mode) return mode;
  if (ssl === "true" || ssl === "1") return "verify-full";
  if (ssl === "false" || ssl === "0") return "disable";
  return ssl ?? (isRequired ? "require" : undefined);
}

function readFile(parameter: string, path: string | undefined): Buffer | undefined {
  try {
    return path ? readFileSync(path) : undefined;
  } catch (error) {
    throw urlError(
      `names a file in ${parameter} that cannot be read: ${error instanceof Error ? error.message : error}`,
    );
  }
}

function requireUsable(options: ConnectionOptions): void {
  try {
    createSecureContext(options);
  } catch (error) {
    const reason = error instanceof Error ? error.message : error;
    throw urlError(`names a certificate or key that cannot be used. Check sslcert, sslkey and sslpassword: ${reason}`);
  }
}
