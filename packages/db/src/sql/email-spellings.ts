// Release 0.1 stored an email as it was typed, with any invisible characters, and its nodes may still be doing so.
// Those rows are found through the index on `email`, so none has to be rewritten.
import { emailKey, emailToStore, normalizeEmail, punycodeEmail } from "@tenure/core";
import type { Dialect, Sql } from "./dialect.ts";

/** These bound the work for one email. Only a spelling that is neither typed nor plain can be missed beyond them. */
const MAX_PREFIXES = 100;
const ROWS_PER_RANGE = 50;

/** The stored emails of the password accounts that this email names. The typed spelling comes first, then a plain one. */
export async function findSpellings(sql: Sql, dialect: Dialect, typed: string): Promise<string[]> {
  const key = emailKey(typed);
  const likely = [...new Set([normalizeEmail(typed), emailToStore(typed), key, punycodeEmail(key)])];
  // Any other spelling begins as a plain one does, and departs from it at a character that is not ASCII.
  const prefixes = new Set([key, punycodeEmail(key)].flatMap(prefixesOf));
  const ranges = [
    ...likely.map((email) => ({ email, subject: email })),
    ...Array.from(prefixes, (prefix) => ({ email: `${prefix}\u0080`, subject: `${prefix}\u{10ffff}` })),
  ];
  const found = (await sql(statementFor(dialect), JSON.stringify(ranges))).flatMap(emailsIn);
  const stored = new Set(found.filter((email) => emailKey(email) === key));
  return [...new Set([...likely.filter((email) => stored.has(email)), ...stored])];
}

function prefixesOf(email: string): string[] {
  const characters = [...email].slice(0, MAX_PREFIXES);
  return Array.from({ length: characters.length + 1 }, (_, length) => characters.slice(0, length).join(""));
}

function emailsIn(json: string | null): string[] {
  return JSON.parse(json ?? "[]");
}

/** Each range is passed in the shape of a user's row: it runs from `email` to `subject`. */
function statementFor({ aggregate, rows, table }: Dialect): string {
  return `SELECT (
      SELECT CAST(${aggregate}(found."email") AS TEXT) FROM (
        SELECT u."email" FROM ${table("User")} u
        WHERE u."email" >= r."email" AND u."email" <= r."subject" AND u."provider" = 'password'
        ORDER BY u."email" LIMIT ${ROWS_PER_RANGE}
      ) found
    ) AS json FROM ${rows("User", ["email", "subject"])} r`;
}
