import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Tokens } from "@tenure/core";
import { BUILT_COMMAND, freePort, scratchFolder, startServer, type TestDatabase, until } from "@tenure/testing";
import { borrowingServerCore, onServerCore } from "../machine/cores.ts";
import { progress } from "../progress.ts";
import { whole } from "../report/format.ts";
import { type Login, loginsInUse, STORED, spareLogins } from "../seed/population.ts";
import { connect, type Sql } from "../seed/sql.ts";
import { createIssuer } from "../seed/tenure-core.ts";
import { countActiveSince, holderOf, seedTenure, spreadActivity } from "../seed/tenure-rows.ts";
import type { Server } from "./server.ts";

export const API_KEY: string = randomBytes(32).toString("hex");
const SECRET = randomBytes(32).toString("hex");

/** Every server has the same secret and the same sessions in use, so each cookie is sealed only once. */
const cookies = new Map<string, string>();

export interface TenureServer extends Server {
  sql: Sql;
  inUse: Login[];
  /** Milliseconds from starting the process until it was ready. */
  startTime: number;
  /** Only a database of `STORED` sessions has these. */
  takeSpare(count: number): Login[];
  /** What the session's browser sends: its sealed cookie and its `User-Agent`. */
  headersOf(login: Login): Promise<Record<string, string>>;
  tokensOf(login: Login): Promise<Tokens>;
}

export interface Seeded {
  database: TestDatabase;
  /** Starts a server on the database. */
  serve(command: string[]): Promise<TenureServer>;
}

/** The `tenure` command of a built release, or of this checkout. */
export function commandOf(release: string | undefined, nodeFlags: string[] = []): string[] {
  const command = release ? [process.execPath, join(release, "dist/server/main.js")] : BUILT_COMMAND;
  return command.toSpliced(1, 0, ...nodeFlags);
}

export async function migrate(database: TestDatabase, [program = "", ...args]: string[]): Promise<void> {
  const env = { PATH: process.env.PATH, DATABASE_URL: database.url };
  await promisify(execFile)(program, [...args, "migrate"], { env, cwd: scratchFolder() });
}

/** Fills an empty database with `stored` sessions. With `release`, it has that release's schema and rows. */
export async function seed(database: TestDatabase, stored: number, release?: string): Promise<Seeded> {
  progress(`Storing ${whole(stored)} sessions for ${release ? "the release" : "Tenure"}`);
  const settings = {
    PORT: String(await freePort()),
    TENURE_SECRET: SECRET,
    TENURE_API_KEYS: API_KEY,
    // This lets requests come from many addresses, as they would, so the rate limits can stay on.
    TENURE_TRUSTED_PROXIES: "127.0.0.1",
    TENURE_WEBHOOK_ALLOW_PRIVATE: "on",
  };
  const [{ credentials, passwordHash }] = await Promise.all([
    createIssuer(settings),
    migrate(database, onServerCore(commandOf(release))),
  ]);
  const seeding = await connect(database);
  await borrowingServerCore(() => seedTenure(seeding, { stored, passwordHash, isReleased: release !== undefined }));
  await seeding.close();

  const headersOf: TenureServer["headersOf"] = async (login) => {
    let cookie = cookies.get(login.key);
    if (cookie === undefined) {
      const [setCookie = ""] = await credentials.setCookie("cookie", holderOf(login), 0, login.createdAt);
      cookie = setCookie.slice(0, setCookie.indexOf(";"));
      cookies.set(login.key, cookie);
    }
    return { "user-agent": login.userAgent, cookie };
  };
  const tokensOf: TenureServer["tokensOf"] = (login) => credentials.tokens(holderOf(login), 0, Date.now());
  return {
    database,
    serve: async (command) => ({ ...(await start(database, settings, command)), headersOf, tokensOf }),
  };
}

async function start(
  database: TestDatabase,
  settings: Record<string, string>,
  command: string[],
): Promise<Omit<TenureServer, "headersOf" | "tokensOf">> {
  const startedAt = performance.now();
  const server = await startServer({ ...settings, DATABASE_URL: database.url }, { command: onServerCore(command) });
  const startTime = performance.now() - startedAt;
  const sql = await connect(database);
  const inUse = loginsInUse(STORED);
  let turnBeganAt = 0;

  return {
    url: server.url,
    pid: Number(server.child.pid),
    sql,
    inUse,
    startTime,
    takeSpare: spareLogins(STORED),
    async beginTurn() {
      turnBeganAt = Date.now();
      await spreadActivity(sql, inUse, turnBeganAt);
    },
    endTurn: () =>
      until("Tenure to write activity under load", async () => (await countActiveSince(sql, inUse, turnBeganAt)) > 0),
    async stop() {
      await server.stop();
      await sql.close();
    },
  };
}
