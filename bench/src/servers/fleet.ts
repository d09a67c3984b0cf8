import { type DatabaseKind, freshDatabase, startPostgres, type TestDatabase } from "@tenure/testing";
import { lazy } from "../lazy.ts";
import { borrowingServerCore, LOAD_CORE, pin } from "../machine/cores.ts";
import { progress } from "../progress.ts";
import { seedBetterAuth } from "../seed/better-auth-rows.ts";
import { STORED } from "../seed/population.ts";
import { startBetterAuth } from "./better-auth.ts";
import { startPeer } from "./peer.ts";
import type { Server } from "./server.ts";
import { startTenure, type TenureServer } from "./tenure.ts";

/** The servers of one kind of database. Each starts when it is first asked for, and waits off the measured core. */
export interface Fleet {
  tenure(): Promise<TenureServer>;
  tenureWithMillion(): Promise<TenureServer>;
  betterAuth(): Promise<Server>;
  betterAuthCached(): Promise<Server>;
  empty(): Promise<Server>;
  /** Known once Tenure has started. */
  databaseVersion(): string | undefined;
  stop(): Promise<void>;
}

/** With `profileFolder`, each Tenure process writes a CPU profile there when it stops. */
export async function createFleet(kind: DatabaseKind, profileFolder: string | undefined): Promise<Fleet> {
  // With its default settings, so every commit waits for the disk. It inherits the load core from this process.
  const postgres = kind === "postgres" ? await startPostgres() : undefined;
  const newDatabase = (): Promise<TestDatabase> => freshDatabase(kind, postgres?.url);
  const running: Server[] = [];
  let databaseVersion: string | undefined;

  const member = <Started extends Server>(start: () => Promise<Started>): (() => Promise<Started>) =>
    lazy(async () => {
      const server = await start();
      running.push(server);
      pin(server.pid, LOAD_CORE);
      return server;
    });
  const tenureWith = async (stored: number): Promise<TenureServer> => {
    const name = `--cpu-prof-name=tenure-${kind}-${stored}.cpuprofile`;
    const flags = profileFolder ? ["--cpu-prof", `--cpu-prof-dir=${profileFolder}`, name] : [];
    const server = await startTenure(await newDatabase(), stored, flags);
    databaseVersion = await server.sql.version();
    return server;
  };
  const peerDatabase = lazy(async () => {
    progress(`Storing ${STORED.toLocaleString("en")} sessions for Better Auth`);
    const database = await newDatabase();
    await borrowingServerCore(() => seedBetterAuth(database));
    return database;
  });

  return {
    tenure: member(() => tenureWith(STORED)),
    tenureWithMillion: member(() => tenureWith(1_000_000)),
    betterAuth: member(async () => startBetterAuth(await peerDatabase(), "off")),
    betterAuthCached: member(async () => startBetterAuth(await peerDatabase(), "on")),
    empty: member(() => startPeer(new URL("../peers/empty.js", import.meta.url))),
    databaseVersion: () => databaseVersion,
    async stop() {
      await Promise.all(running.map((server) => server.stop()));
      await postgres?.remove();
    },
  };
}
