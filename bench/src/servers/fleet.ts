import { join } from "node:path";
import { type DatabaseKind, freshDatabase, startPostgres, type TestDatabase } from "@tenure/testing";
import { lazy } from "../lazy.ts";
import { borrowingServerCore, LOAD_CORE, pin } from "../machine/cores.ts";
import type { Options } from "../options.ts";
import { progress } from "../progress.ts";
import { whole } from "../report/format.ts";
import { seedBetterAuth } from "../seed/better-auth-rows.ts";
import { STORED } from "../seed/population.ts";
import { startBetterAuth } from "./better-auth.ts";
import { startPeer } from "./peer.ts";
import type { Server } from "./server.ts";
import { fillPostgresStore, SESSION_SECRET, type SessionStore, startRedisStore } from "./session-stores.ts";
import { API_KEY, commandOf, seed, type TenureServer } from "./tenure.ts";
import { type UpgradedServer, upgrade } from "./upgrade.ts";

export type Application = "express-none" | "express-session" | "express-tenure" | "hono-none" | "hono-tenure";

/** The servers of one kind of database. Each starts when it is first asked for, and waits off the measured core. */
export interface Fleet {
  tenure(): Promise<TenureServer>;
  tenureWithMillion(): Promise<TenureServer>;
  released(): Promise<TenureServer>;
  /** Today's server, on a large database that had the release's schema. */
  upgraded(): Promise<UpgradedServer>;
  /** Beside SQLite, express-session keeps its sessions in Redis. Beside Postgres, it keeps them there. */
  applications: Record<Application, () => Promise<Server>>;
  betterAuth(): Promise<Server>;
  betterAuthCached(): Promise<Server>;
  empty(): Promise<Server>;
  /** The versions of the stores that have been started. */
  versions(): string[];
  stop(): Promise<void>;
}

const EXPRESS = new URL("../peers/express.js", import.meta.url);
const HONO = new URL("../peers/hono.js", import.meta.url);

export async function createFleet(kind: DatabaseKind, { profile, out, release, large }: Options): Promise<Fleet> {
  // With its default settings, so every commit waits for the disk. It inherits the load core from this process.
  const postgres = kind === "postgres" ? await startPostgres() : undefined;
  const newDatabase = (): Promise<TestDatabase> => freshDatabase(kind, postgres?.url);
  const running: Server[] = [];
  const versions = new Set<string>();
  let store: SessionStore | undefined;

  /** Node names a profile by its time and process id, so the folder says whose it is. */
  const profiling = (name: string): string[] =>
    profile ? ["--cpu-prof", `--cpu-prof-dir=${join(out, "profiles", `${kind}-${name}`)}`] : [];
  const member = <Started extends Server>(start: () => Promise<Started>): (() => Promise<Started>) =>
    lazy(async () => {
      const server = await start();
      running.push(server);
      pin(server.pid, LOAD_CORE);
      return server;
    });
  const tenureWith = async (name: string, stored: number, folder?: string): Promise<TenureServer> => {
    const seeded = await seed(await newDatabase(), stored, folder);
    const server = await seeded.serve(commandOf(folder, profiling(name)));
    versions.add(await server.sql.version());
    return server;
  };
  const tenure = member(() => tenureWith("tenure", STORED));

  const withTenure = async (script: URL, name: Application): Promise<Server> => {
    const { url, beginTurn, endTurn } = await tenure();
    const settings = { SESSIONS: "tenure", TENURE_URL: url, TENURE_API_KEY: API_KEY };
    return { ...(await startPeer(script, settings, profiling(name))), beginTurn, endTurn };
  };
  const withExpressSession = async (): Promise<Server> => {
    progress(`Storing ${whole(STORED)} sessions for express-session`);
    store = await (postgres ? fillPostgresStore(await newDatabase()) : startRedisStore());
    versions.add(store.version);
    const settings = { SESSIONS: "express-session", STORE_URL: store.url, SESSION_SECRET };
    return startPeer(EXPRESS, settings, profiling("express-session"));
  };
  const peerDatabase = lazy(async () => {
    progress(`Storing ${whole(STORED)} sessions for Better Auth`);
    const database = await newDatabase();
    await borrowingServerCore(() => seedBetterAuth(database));
    return database;
  });

  return {
    tenure,
    tenureWithMillion: member(() => tenureWith("million", 1_000_000)),
    released: member(() => tenureWith("released", STORED, release)),
    upgraded: member(async () => {
      const commands = { released: commandOf(release), today: commandOf(undefined, profiling("large")) };
      return upgrade(await seed(await newDatabase(), large, release), large, commands);
    }),
    applications: {
      "express-none": member(() => startPeer(EXPRESS, {}, profiling("express-none"))),
      "express-session": member(withExpressSession),
      "express-tenure": member(() => withTenure(EXPRESS, "express-tenure")),
      "hono-none": member(() => startPeer(HONO, {}, profiling("hono-none"))),
      "hono-tenure": member(() => withTenure(HONO, "hono-tenure")),
    },
    betterAuth: member(async () => startBetterAuth(await peerDatabase(), "off")),
    betterAuthCached: member(async () => startBetterAuth(await peerDatabase(), "on")),
    empty: member(() => startPeer(new URL("../peers/empty.js", import.meta.url))),
    versions: () => [...versions],
    async stop() {
      await Promise.all(running.map((server) => server.stop()));
      await store?.stop?.();
      await postgres?.remove();
    },
  };
}
