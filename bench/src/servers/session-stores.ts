// The stores of express-session, filled with the population's sessions in the form that it writes.
import { createHmac, randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { freePort, scratchFolder, type TestDatabase } from "@tenure/testing";
import { createClient } from "redis";
import { type Login, loginAt, STORED, WEEK } from "../seed/population.ts";
import { connect } from "../seed/sql.ts";
import { holderOf } from "../seed/tenure-rows.ts";
import { startProgram } from "./peer.ts";

export const SESSION_SECRET: string = randomBytes(32).toString("hex");

export interface SessionStore {
  url: string;
  version: string;
  stop?(): Promise<void>;
}

const BATCH = 5_000;

export function expressSessionCookie({ secret: id }: Login): string {
  const signature = createHmac("sha256", SESSION_SECRET).update(id).digest("base64").replace(/=+$/, "");
  return `connect.sid=${encodeURIComponent(`s:${id}.${signature}`)}`;
}

function storedAt(number: number): { id: string; expires: string; session: object } {
  const login = loginAt(number);
  const { id, email, name } = holderOf(login).user;
  const expires = new Date(login.createdAt + WEEK).toISOString();
  const cookie = { originalMaxAge: WEEK, expires, httpOnly: true, path: "/", sameSite: "lax" };
  return { id: login.secret, expires, session: { cookie, user: { id, email, name } } };
}

/** It inherits the load core from this process. It saves nothing to disk, so no snapshot falls into a round. */
export async function startRedisStore(): Promise<SessionStore> {
  const port = await freePort();
  const flags = ["--bind", "127.0.0.1", "--port", String(port), "--dir", scratchFolder(), "--save", ""];
  const { stop } = await startProgram(["redis-server", ...flags], "Ready to accept connections");
  const url = `redis://127.0.0.1:${port}`;
  const client = await createClient({ url }).connect();
  for (let first = 0; first < STORED; first += BATCH) {
    const batch = client.multi();
    for (let number = first; number < first + BATCH; number++) {
      const { id, session } = storedAt(number);
      batch.setEx(`sess:${id}`, WEEK / 1000, JSON.stringify(session));
    }
    await batch.execAsPipeline();
  }
  const version = `Redis ${/redis_version:(\S+)/.exec(await client.info("server"))?.[1]}`;
  await client.close();
  return { url, version, stop };
}

export async function fillPostgresStore(database: TestDatabase): Promise<SessionStore> {
  const sql = await connect(database);
  await sql.run([readFileSync(new URL("../../node_modules/connect-pg-simple/table.sql", import.meta.url), "utf8")]);
  await sql.fill("session", STORED, (number) => {
    const { id, expires, session } = storedAt(number);
    return [{ sid: id, sess: session, expire: expires }];
  });
  await sql.settle();
  const version = await sql.version();
  await sql.close();
  return { url: database.url, version };
}
