import { type Receiver, startReceiver, type TestDatabase } from "@tenure/testing";
import Sqlite from "better-sqlite3";
import pg from "pg";
import { onTestFinished } from "vitest";
import { Client } from "./client.ts";
import { API_KEY } from "./test-server.ts";

export const CHROME =
  "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/130.0.0.0 Safari/537.36";
export const FIREFOX = "Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0";
export const DAY = 86_400;

type Node = { url: string };

/** `admin.*`, with the API key. */
export function operator({ url }: Node) {
  return new Client(url, { authorization: `Bearer ${API_KEY}` }).trpc.admin;
}

/** A token session that the application vouches for, with no password to hash. */
export async function vouch(node: Node, externalId = "ada", rest: { user?: object; [field: string]: unknown } = {}) {
  const input = { ...rest, user: { externalId, ...rest.user }, transport: "token" as const };
  const { session, user, tokens } = await operator(node).sessions.create.mutate(input);
  if (!tokens) throw new Error("The session came with no tokens");
  const headers = { authorization: `Bearer ${tokens.token}` };
  const on = ({ url }: Node) => new Client(url, headers).trpc;
  return { id: session.id, session, user, tokens, headers, on, trpc: on(node) };
}

/** Every event, oldest first. */
export async function allEvents(node: Node) {
  const events = [];
  let cursor: string | null = null;
  do {
    const page = await operator(node).events.list.query({ cursor, limit: 100 });
    events.push(...page.events);
    cursor = page.nextCursor;
  } while (cursor);
  return events.reverse();
}

/** Tenure's code for a call that is to fail. */
export function reasonOf(call: Promise<unknown>) {
  return call.then(
    () => "no error",
    (error) => error.data?.reason ?? error.message,
  );
}

/** A receiver that closes with the test, and an endpoint for it. */
export async function subscribe(node: Node, answer?: Receiver["answer"], input: object = {}) {
  const receiver = await startReceiver(answer);
  onTestFinished(() => receiver.close());
  const { id, secret } = await operator(node).webhooks.create.mutate({ url: receiver.url, ...input });
  const deliveries = async () => (await operator(node).webhooks.deliveries.query({ id })).deliveries;
  return Object.assign(receiver, { id, secret, deliveries });
}

/** Every row by table, as someone who took a copy of the database would see them. */
export async function dump(database: TestDatabase): Promise<Record<string, object[]>> {
  const tables: Record<string, object[]> = {};
  if (database.kind === "sqlite") {
    const file = new Sqlite(database.file, { readonly: true });
    for (const name of file.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all()) {
      tables[name] = file.prepare<[], object>(`SELECT * FROM "${name}"`).all();
    }
    file.close();
    return tables;
  }
  const client = new pg.Client(database.url);
  await client.connect();
  for (const { tablename } of (await client.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public'"))
    .rows) {
    tables[tablename] = (await client.query(`SELECT * FROM "${tablename}"`)).rows;
  }
  await client.end();
  return tables;
}

export async function execute(database: TestDatabase, sql: string) {
  if (database.kind === "sqlite") return void new Sqlite(database.file).exec(sql).close();
  const client = new pg.Client(database.url);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}
