import { type Claim, newId, type SessionStart } from "@tenure/core";
import { type DatabaseKind, freshDatabase, type TestDatabase } from "@tenure/testing";
import Sqlite from "better-sqlite3";
import pg from "pg";
import { onTestFinished } from "vitest";
import { type OpenStore, openStore } from "../../src/index.ts";

export const NOW = Date.parse("2026-03-01T12:00:00.123Z");
export const MINUTE = 60_000;

export async function testStore(database: DatabaseKind | TestDatabase) {
  const store = await openStore(typeof database === "string" ? await freshDatabase(database) : database);
  onTestFinished(() => store.close());
  return store;
}

export function vouched(externalId: string = newId("usr")): Claim {
  return { kind: "vouched", profile: { externalId } };
}

/** Starts a five-minute session. */
export function start(
  store: OpenStore,
  claim: Claim = vouched(),
  { at = NOW, browser = "Firefox", ...rest }: { at?: number; browser?: string } & Partial<SessionStart> = {},
) {
  const session: SessionStart["session"] = {
    id: newId("sess"),
    provider: claim.kind === "exchange" ? claim.provider : claim.kind === "vouched" ? "api" : "password",
    salt: "salt",
    generation: 0,
    usedGeneration: 0,
    rotatedAt: null,
    ttl: 300,
    originalTtl: 300,
    authenticatedAt: at,
    lastIpAddress: "203.0.113.7",
    ...{ actor: null, sameSite: null, deviceKey: null, boundAt: null, location: null },
    createdAt: at,
    extendedAt: at,
    lastActiveAt: at,
    expiresAt: at + 5 * MINUTE,
    maxExpiresAt: at + 60 * MINUTE,
    endReason: null,
    ipAddress: "203.0.113.7",
    userAgent: 'a "quoted" \\ agent ✓',
    device: { type: "desktop", browser, os: "Linux" },
  };
  return store.sessions.start({ claim, session, replaces: [], maxSessions: 10, ...rest });
}

export function seen(ids: string[], at: number, unlessAfter: number) {
  return { sessions: ids.map((id) => ({ id, ipAddress: null })), at, unlessAfter };
}

export function auditEntry(action = "test", target: string | null = null) {
  return { id: newId("aud"), createdAt: NOW, action, actor: "command", target, detail: null, ipAddress: null };
}

export function endpoint(id = newId("whe")) {
  const events = ["session.created" as const];
  return {
    id,
    url: "https://receiver.example",
    events,
    sealedSecret: "sealed",
    previous: null,
    createdAt: NOW,
    disabledAt: null,
  };
}

/** A connection of the test's own, as another program would have. */
export async function connectDirectly(database: TestDatabase) {
  if (database.kind === "sqlite") {
    const connection = new Sqlite(database.file);
    onTestFinished(() => void connection.close());
    return async (sql: string, values: unknown[] = []) => {
      const statement = connection.prepare<unknown[], Record<string, string>>(sql);
      if (statement.reader) return statement.all(...values);
      statement.run(...values);
      return [];
    };
  }
  const client = new pg.Client({ connectionString: database.url });
  await client.connect();
  onTestFinished(() => client.end());
  return async (sql: string, values: unknown[] = []) => (await client.query<Record<string, string>>(sql, values)).rows;
}
