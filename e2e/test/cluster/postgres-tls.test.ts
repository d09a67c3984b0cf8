import { execFileSync } from "node:child_process";
import { chownSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type PostgresServer, startPostgres, until } from "@tenure/testing";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { createPools } from "../../../packages/db/src/postgres/pool.ts";
import { parsePostgresUrl } from "../../../packages/db/src/postgres/url.ts";

const RULES = `
  hostssl all certified 127.0.0.1/32 cert
  hostssl all encrypted 127.0.0.1/32 scram-sha-256
  hostnossl all plain 127.0.0.1/32 trust
  host all postgres 127.0.0.1/32 trust`;
const IS_ENCRYPTED = "SELECT ssl AS value FROM pg_stat_ssl WHERE pid = pg_backend_pid()";

let postgres: PostgresServer;
let folder = "";

/** `place` is the URL up to its port, and `@/` in the query stands for the folder of certificates. */
function targetOf(place: string, query: string) {
  return parsePostgresUrl(`postgres://${place}:${postgres.port}/postgres?${query.replaceAll("@/", `${folder}/`)}`);
}

async function ask(sql: string, place = "postgres@127.0.0.1", query = "") {
  const pools = createPools(targetOf(place, query));
  const { rows } = await pools.checks.query(sql).finally(() => pools.close());
  return rows?.[0]?.value;
}

beforeAll(async () => {
  postgres = await startPostgres({ fsync: "off" });
  folder = await ask("SELECT current_setting('data_directory') AS value");
  for (const [file, name] of Object.entries({ server: "localhost", client: "certified", stranger: "localhost" })) {
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=${name}`;
    execFileSync("openssl", `${request} -keyout ${file}.key -out ${file}.crt`.split(" "), {
      cwd: folder,
      stdio: "pipe",
    });
  }
  const bundle = "pkcs12 -export -in client.crt -inkey client.key -out client.p12 -passout pass:open";
  execFileSync("openssl", bundle.split(" "), { cwd: folder });
  writeFileSync(join(folder, "pg_hba.conf"), RULES);
  const { uid, gid } = statSync(folder);
  for (const file of readdirSync(folder)) chownSync(join(folder, file), uid, gid);

  await ask("CREATE USER certified; CREATE USER plain; CREATE USER encrypted PASSWORD 'p@ss'");
  await expect(ask(IS_ENCRYPTED, undefined, "sslmode=require")).rejects.toThrow("does not support SSL");
  expect(await ask(IS_ENCRYPTED, undefined, "sslmode=prefer")).toBe(false);
  await ask("ALTER SYSTEM SET ssl = on");
  await ask("ALTER SYSTEM SET ssl_ca_file = 'client.crt'");
  await ask("SELECT pg_reload_conf()");
  await until("TLS", () => ask(IS_ENCRYPTED, undefined, "sslmode=prefer"));
});
afterAll(() => postgres.remove());

test.each([
  ["postgres@127.0.0.1", "", false],
  ["postgres@127.0.0.1", "sslmode=disable", false],
  ["postgres@127.0.0.1", "sslmode=allow", false],
  ["postgres@127.0.0.1", "sslmode=prefer", true],
  ["plain@127.0.0.1", "sslmode=prefer", false],
  ["encrypted:p%40ss@127.0.0.1", "", true],
  ["encrypted:p%40ss@127.0.0.1", "sslmode=prefer&channel_binding=require", true],
  ["postgres@127.0.0.1", "sslmode=require&sslrootcert=@/server.crt", true],
  ["postgres@127.0.0.1", "sslmode=verify-ca&sslrootcert=@/server.crt", true],
  ["postgres@localhost", "sslmode=verify-full&sslrootcert=@/server.crt", true],
  ["postgres@localhost", "sslmode=verify-full&sslrootcert=@/server.crt&hostaddr=127.0.0.1", true],
  ["postgres@localhost", "sslaccept=strict&sslcert=@/server.crt", true],
  ["certified@localhost", "sslrootcert=@/server.crt&sslcert=@/client.crt&sslkey=@/client.key", true],
  ["certified@localhost", "sslcert=@/server.crt&sslidentity=@/client.p12&sslpassword=open", true],
])("%s with ?%s connects without a warning (encrypted: %s)", async (place, query, isEncrypted) => {
  expect(await ask(IS_ENCRYPTED, place, query)).toBe(isEncrypted);
  expect(targetOf(place, query).warnings).toEqual([]);
});

test.each(["sslmode=require", "sslmode=no-verify", "sslmode=require&sslaccept=accept_invalid_certs"])(
  "?%s accepts a self-signed certificate, with a warning",
  async (query) => {
    expect(await ask(IS_ENCRYPTED, undefined, query)).toBe(true);
    expect(targetOf("127.0.0.1", query).warnings).toEqual([expect.stringContaining("sslmode=verify-full")]);
  },
);

test.each([
  ["postgres@localhost", "sslmode=verify-full", /self.signed.*sslrootcert/],
  ["postgres@localhost", "sslmode=verify-ca", /self.signed/],
  ["postgres@localhost", "ssl=true", /self.signed/],
  ["postgres@localhost", "sslrootcert=system", /self.signed/],
  ["postgres@localhost", "sslmode=require&sslaccept=strict", /self.signed/],
  ["postgres@localhost", "sslmode=prefer&sslrootcert=@/stranger.crt", /self.signed/],
  ["postgres@127.0.0.1", "sslmode=verify-full&sslrootcert=@/server.crt", /does not match/],
  ["postgres@127.0.0.1", "sslmode=require&channel_binding=require", /channel binding/],
  ["encrypted@127.0.0.1", "sslmode=require", /asks for a password/],
  ["encrypted:wrong@127.0.0.1", "", /password authentication failed/],
  ["certified@localhost", "sslcert=@/client.crt&sslkey=@/stranger.key", /Check sslcert, sslkey/],
])("%s with ?%s is refused", async (place, query, reason) => {
  await expect(ask(IS_ENCRYPTED, place, query)).rejects.toThrow(reason);
});

test("sslrootcert=system trusts the system's roots", async () => {
  vi.stubEnv("SSL_CERT_FILE", join(folder, "server.crt"));
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await ask(IS_ENCRYPTED, "postgres@localhost", "sslrootcert=system")).toBe(true);
});
