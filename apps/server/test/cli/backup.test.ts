import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freshDatabase, HAS_POSTGRES, scratchFolder } from "@tenure/testing";
import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import { ADA, API_KEY, Client, testServer } from "../support/index.ts";
import { failure, tenure, tenureProcess } from "./command.ts";

test("a backup made during sign-ins is whole, owner-only, and keeps people signed in", async () => {
  const server = await testServer();
  const { tokens, session } = await server.client().trpc.auth.signUp.mutate({ ...ADA, transport: "token" });
  const cwd = scratchFolder();
  const file = join(cwd, "backup.db");

  let isDone = false;
  const backup = tenureProcess(["backup", "backup.db"], { cwd, env: { DATABASE_URL: server.database.url } }).finally(
    () => {
      isDone = true;
    },
  );
  const backend = server.bearer(API_KEY).trpc;
  for (let id = 0; !isDone; id++) await backend.admin.sessions.create.mutate({ user: { externalId: String(id) } });

  expect((await backup).stdout).toMatch(/Keep the secret too \(.*data\/secret\)/);
  expect(readdirSync(cwd)).toEqual(["backup.db"]);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  const copy = new Sqlite(file);
  expect(copy.pragma("integrity_check", { simple: true })).toBe("ok");
  // Each sign-in writes one row to each of these, in one transaction.
  const counts = ["User", "Session", "Event"].map((table) =>
    copy.prepare(`SELECT count(*) FROM ${table}`).pluck().get(),
  );
  copy.close();
  expect(counts[0]).toBeGreaterThan(1);
  expect(new Set(counts).size).toBe(1);

  const restored = await testServer({ database: { kind: "sqlite", file, url: `file:${file}` } });
  const app = new Client(restored.url, { authorization: `Bearer ${tokens?.token}` });
  expect((await app.trpc.session.get.query())?.session.id).toBe(session.id);
});

test("it overwrites nothing, and leaves nothing behind when it fails", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "notes.txt"), "These are notes, and not a database at all.");
  const options = { cwd, env: { DATABASE_URL: "file:notes.txt" } };

  expect(await tenure(["backup", "notes.txt"], options)).toEqual(failure(/notes.txt exists, and was left as it is/));
  expect(await tenure(["backup", "copy.db"], options)).toEqual(failure(/Cannot back up .* not a database/));
  expect(await tenure(["backup", "backups/copy.db"], options)).toEqual(failure(/folder \S*backups does not exist/));
  expect(readdirSync(cwd)).toEqual(["notes.txt"]);
  expect(readFileSync(join(cwd, "notes.txt"), "utf8")).toContain("These are notes");
});

test.runIf(HAS_POSTGRES)("on Postgres it points to pg_dump", async () => {
  const env = { DATABASE_URL: (await freshDatabase("postgres")).url };
  expect(await tenure(["backup", "copy.db"], { env })).toEqual(failure(/use pg_dump/));
});
