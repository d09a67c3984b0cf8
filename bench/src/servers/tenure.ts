import { randomBytes } from "node:crypto";
import type { Tokens } from "@tenure/core";
import { BUILT_COMMAND, freePort, startServer, type TestDatabase } from "@tenure/testing";
import { borrowingServerCore, onServerCore } from "../machine/cores.ts";
import { progress } from "../progress.ts";
import { type Login, loginsInUse, spareLogins } from "../seed/population.ts";
import { connect, type Sql } from "../seed/sql.ts";
import { prepareTenure } from "../seed/tenure-core.ts";
import { countActiveSince, holderOf, seedTenure, spreadActivity } from "../seed/tenure-rows.ts";
import type { Server } from "./server.ts";

export interface TenureServer extends Server {
  sql: Sql;
  inUse: Login[];
  takeSpare(count: number): Login[];
  /** What the session's browser sends: its sealed cookie and its `User-Agent`. */
  headersOf(login: Login): Promise<Record<string, string>>;
  tokensOf(login: Login): Promise<Tokens>;
}

/** The built server, on a database of `stored` sessions. */
export async function startTenure(database: TestDatabase, stored: number, nodeFlags: string[]): Promise<TenureServer> {
  progress(`Storing ${stored.toLocaleString("en")} sessions for Tenure`);
  const port = await freePort();
  const secret = randomBytes(32).toString("hex");
  const { credentials, passwordHash } = await prepareTenure(database, `http://localhost:${port}`, secret);
  const sql = await connect(database);
  await borrowingServerCore(() => seedTenure(sql, stored, passwordHash));

  // The trusted proxy lets sign-ins come from many addresses, as they would, so the rate limits can stay on.
  const settings = {
    PORT: String(port),
    DATABASE_URL: database.url,
    TENURE_SECRET: secret,
    TENURE_TRUSTED_PROXIES: "127.0.0.1",
  };
  const server = await startServer(settings, { command: onServerCore(BUILT_COMMAND.toSpliced(1, 0, ...nodeFlags)) });
  const inUse = loginsInUse(stored);
  let turnBeganAt = 0;

  return {
    url: server.url,
    pid: Number(server.child.pid),
    sql,
    inUse,
    takeSpare: spareLogins(stored),
    async headersOf(login) {
      const [setCookie = ""] = await credentials.setCookie("cookie", holderOf(login), 0, login.createdAt);
      return { "user-agent": login.userAgent, cookie: setCookie.slice(0, setCookie.indexOf(";")) };
    },
    tokensOf: (login) => credentials.tokens(holderOf(login), 0, Date.now()),
    async beginTurn() {
      turnBeganAt = Date.now();
      await spreadActivity(sql, inUse, turnBeganAt);
    },
    async endTurn() {
      if ((await countActiveSince(sql, turnBeganAt)) === 0) throw new Error("Tenure wrote no activity under load");
    },
    async stop() {
      await server.stop();
      await sql.close();
    },
  };
}
