import type { TestDatabase } from "@tenure/testing";
import pg from "pg";
import type { Ledger } from "./ledger.ts";

/**
 * Counts the kills that came after a node had sent several writes to the database in one commit, and before it had
 * answered them. `ledgers` are those whose last write was stored but never answered.
 */
export async function killsInSharedCommits(database: TestDatabase, ledgers: Ledger[]): Promise<number> {
  const transactions = database.kind === "postgres" ? await lastTransactions(database.url) : undefined;
  const commitOf = ({ id, round, unanswered }: Ledger): string | undefined => {
    // SQLite keeps no transaction ids. It has one commit under way at a time, so a kill can cut off only one.
    if (!transactions) return String(round);
    return unanswered === "renew" ? undefined : transactions.get(id);
  };

  const [commits, rounds] = [new Set<string>(), new Set<number>()];
  for (const ledger of ledgers) {
    const commit = commitOf(ledger);
    if (commit === undefined) continue;
    if (commits.has(commit)) rounds.add(ledger.round);
    commits.add(commit);
  }
  return rounds.size;
}

/** The id of the transaction that wrote each session's last event. A renew writes no event. */
async function lastTransactions(url: string): Promise<Map<string, string>> {
  const client = new pg.Client(url);
  await client.connect();
  const text = 'SELECT "sessionId", xmin::text FROM "Event" ORDER BY seq';
  const { rows } = await client.query<[string, string]>({ text, rowMode: "array" }).finally(() => client.end());
  return new Map(rows);
}
