import { expect, test } from "vitest";
import { parsePostgresUrl } from "../src/postgres/url.ts";

const parse = (url: string, environment = {}) => parsePostgresUrl(url, environment);

test.each([
  ["postgres://tenure@db/tenure", "db:5432/tenure"],
  ["postgresql://db:6432/my%20db", "db:6432/my db"],
  ["postgres:///tenure", "localhost:5432/tenure"],
  ["postgres://tenure@db1,db2/tenure", "db1:5432,db2:5432/tenure"],
  ["postgres://tenure@db1:5001,[2001:db8::1]:5002,[::1]/tenure", "db1:5001,[2001:db8::1]:5002,[::1]:5432/tenure"],
  ["postgres://?host=db1,db2&port=6432&dbname=tenure", "db1:6432,db2:6432/tenure"],
  ["postgres://tenure@/tenure?host=/run/postgresql", "/run/postgresql:5432/tenure"],
  ["postgres://tenure@:5433/tenure?host=/run/postgresql", "/run/postgresql:5433/tenure"],
  ["postgres://tenure@localhost/tenure?host=/cloudsql/app:region:db", "/cloudsql/app:region:db:5432/tenure"],
  ["postgres://tenure@%2Frun%2Fpostgresql:5433/tenure", "/run/postgresql:5433/tenure"],
  ["postgres:///tenure?hostaddr=192.0.2.1", "192.0.2.1:5432/tenure"],
])("%s leads to %s", (url, label) => {
  expect(parse(url)).toMatchObject({ label, warnings: [] });
});

test("the standard variables fill in what the URL leaves out", () => {
  const environment = { PGHOST: "db", PGPORT: "6432", PGSSLMODE: "verify-full" };
  expect(parse("postgres:///tenure", environment)).toMatchObject({ label: "db:6432/tenure", tls: { use: "require" } });
  expect(parse("postgres://other:1/tenure?sslmode=disable", environment)).toMatchObject({
    label: "other:1/tenure",
    tls: { use: "disable" },
  });
});

test.each([
  ["postgres://ada:p%40ss%23%2F@db/tenure", "ada", "p@ss#/"],
  ["postgres://ada:p@s:s@db/tenure", "ada", "p@s:s"],
  ["postgres://ada:100%pure@db/tenure", "ada", "100%pure"],
  ["postgres://ada@server:secret@db/tenure", "ada@server", "secret"],
  ["postgres://db/tenure?user=ada@example.com&password=secret", "ada@example.com", "secret"],
])("%s signs in as %s", (url, user, password) => {
  expect(parse(url)).toMatchObject({ driver: { user, password }, label: "db:5432/tenure" });
});

test.each(["zq@zq#zq", "zq#zq", "zq/zq", "zq@zq/zq", "zq?zq", "zq@zq?zq=zq", "12/zq", "12?zq=zq", "12#zq"])(
  "the unescaped password %s is refused, and no part of it is repeated",
  (password) => {
    const attempt = () => parse(`postgres://ada:${password}@db/tenure?sslmode=require`);
    expect(attempt).toThrow(/^DATABASE_URL .*percent-encode/);
    expect(attempt).not.toThrow(/zq|12/);
  },
);

test.each([
  ["sslmode=required", /sslmode as one of disable, allow/],
  ["sslrootcert=/no/such/file", /file in sslrootcert that cannot be read/],
  ["target_session_attrs=standby", /target_session_attrs as one of any, primary, read-write/],
  ["connection_limit=few", /connection_limit as a whole number/],
  ["port=70000", /port from 1 to 65535/],
  ["host=a,b,c&port=1,2", /same number of hosts/],
  ["service=production", /service, which Tenure does not support/],
  ["gssencmode=require", /gssencmode, which Tenure does not support/],
])("?%s is refused in one line that names the cause", (query, message) => {
  expect(() => parse(`postgres://db/tenure?${query}`)).toThrow(message);
});

test("Prisma's parameters are understood, and a misspelt one gets a warning", () => {
  const query = "pgbouncer=true&connection_limit=3&pool_timeout=2&connect_timeout=15&statement_cache_size=0&shema=a";
  expect(parse(`postgres://db/tenure?${query}`)).toMatchObject({
    connectionLimit: 3,
    poolTimeout: 2_000,
    connectTimeout: 15_000,
    warnings: [expect.stringContaining("the parameter shema")],
  });
});

test.each(["0", "30"])("with pool_timeout=%s, a request is still answered in time", (seconds) => {
  expect(parse(`postgres://db/tenure?pool_timeout=${seconds}`).poolTimeout).toBe(4_000);
});

test.each([
  ["options=-csearch_path%3Dauth", "auth"],
  ["options=-c%20search_path%3D%22$user%22,auth,public%20-c%20work_mem%3D8MB", "auth"],
  ["options=--search-path%3Dauth", "auth"],
  ["currentSchema=auth", "auth"],
  ["search_path=auth", "auth"],
  ["options=-csearch_path%3Dpublic", undefined],
  ["options=-csearch_path%3Dauth&schema=auth", undefined],
])("?%s asks in vain for the schema %s", (query, schema) => {
  expect(parse(`postgres://db/tenure?${query}`).ignoredSchema).toBe(schema);
});
