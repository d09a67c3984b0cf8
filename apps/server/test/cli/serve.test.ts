import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DATABASES, freePort, freshDatabase, scratchFolder } from "@tenure/testing";
import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import { ADA, Client, SECRET, testServer } from "../support/index.ts";
import { failure, serve, tenure, tenureProcess } from "./command.ts";

test("with no setting it keeps its data owner-only, and a restart signs nobody out", async () => {
  const cwd = scratchFolder();
  const first = await serve({}, cwd);
  expect(first.output()).toContain(`Tenure is ready at http://localhost:${first.port}`);
  const browser = new Client(first.url);
  const { session } = await browser.trpc.auth.signUp.mutate(ADA);

  const data = join(cwd, "data");
  expect(readdirSync(data)).toEqual(expect.arrayContaining(["secret", "tenure.db"]));
  for (const name of [".", ...readdirSync(data)]) expect(statSync(join(data, name)).mode & 0o077, name).toBe(0);

  expect(await first.stop()).toBe(0);
  await serve({ PORT: String(first.port) }, cwd);
  expect((await browser.trpc.session.get.query())?.session.id).toBe(session.id);
});

test("it reads .env in its folder, under the environment", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, ".env"), "\uFEFFPORT=1\r\nTENURE_PUBLIC_URL=https://auth.example.com\r\n", "utf16le");
  const server = await serve({}, cwd);
  expect(server.output()).toContain("Tenure is ready at https://auth.example.com");
  expect(server.output()).toContain("TENURE_TRUSTED_PROXIES is not set");
  expect((await fetch(`${server.url}/readyz`)).status).toBe(200);
});

test("a bad setting is one line that names it, and nothing is made", async () => {
  const cwd = scratchFolder();
  expect(await tenure(["serve"], { cwd, env: { TENURE_SHORT_TTL: "soon" } })).toEqual(failure(/TENURE_SHORT_TTL must/));
  expect(readdirSync(cwd)).toEqual([]);
});

test("a port in use is one line", async () => {
  const PORT = new URL((await testServer()).url).port;
  expect(await tenureProcess(["serve"], { env: { PORT } })).toEqual(failure(new RegExp(`Port ${PORT} is in use`)));
});

test("a database that cannot be reached is one line, with no password in it", async () => {
  const DATABASE_URL = `postgres://tenure:hunter2@127.0.0.1:${await freePort()}/tenure`;
  const result = await tenureProcess(["serve"], { env: { DATABASE_URL, TENURE_SECRET: SECRET } });
  expect(result).toEqual(failure(/Cannot reach the Postgres database at 127.0.0.1:\d+\/tenure/));
  expect(result.stderr).not.toContain("hunter2");
});

test("a data folder that cannot be written is one line", async () => {
  // Under a file, because permissions do not stop root.
  const file = join(scratchFolder(), "file");
  writeFileSync(file, "");
  const env = { TENURE_DATA_DIR: join(file, "data") };
  expect(await tenure(["serve"], { env })).toEqual(failure(/TENURE_DATA_DIR must be a folder that Tenure can write/));
  expect(await tenure(["migrate"], { env })).toEqual(failure(/Cannot use the SQLite database/));
});

test("a database newer than the program is one line", async () => {
  const cwd = scratchFolder();
  await tenure(["migrate"], { cwd });
  new Sqlite(join(cwd, "data/tenure.db"))
    .exec(`INSERT INTO _prisma_migrations (id, checksum, finished_at, migration_name) VALUES ('', '', 1, '29990101_x')`)
    .close();
  expect(await tenure(["serve"], { cwd })).toEqual(failure(/newer than this program: it has migration 29990101_x/));
});

test.each(DATABASES)("`migrate` applies each migration once, and needs no secret (%s)", async (kind) => {
  const options = { cwd: scratchFolder(), env: { DATABASE_URL: (await freshDatabase(kind)).url } };
  expect((await tenure(["migrate"], options)).stdout).toMatch(/^Applied migration \d+_tenure_init\n/);
  expect(await tenure(["migrate"], options)).toEqual({ code: 0, stdout: "The database is up to date.\n", stderr: "" });
  expect(readdirSync(options.cwd)).toEqual([]);
});
