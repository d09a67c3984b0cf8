import type { Detail, SessionWithUser } from "@tenure/core";
import type { Prisma } from "./generated/sqlite/client.ts";
import type { Dialect, Sql } from "./sql/dialect.ts";

type Model = Uncapitalize<Prisma.ModelName>;
type Method =
  | "count"
  | "findMany"
  | "findFirst"
  | "findUnique"
  | "create"
  | "createMany"
  | "createManyAndReturn"
  | "upsert"
  | "updateMany"
  | "updateManyAndReturn"
  | "deleteMany";

/** What the two generated clients have in common, so that the store is written once and checked against both. */
export type Client = { [Name in Model]: Pick<Prisma.TransactionClient[Name], Method> } & Pick<
  Prisma.TransactionClient,
  "$queryRawUnsafe"
>;

type Work<Result> = (client: Client) => Promise<Result>;

/** What the store needs from SQLite or Postgres. Work may run again after a conflict, so it must have no side effects. */
export interface Database {
  /** Sees committed rows only. */
  read<Result>(work: Work<Result>): Promise<Result>;
  /** For statements that are each atomic by themselves. */
  write<Result>(work: Work<Result>): Promise<Result>;
  transaction<Result>(work: Work<Result>): Promise<Result>;
  /** The check's one query. It goes straight to the driver: through Prisma it costs more than the rest of a check. */
  readSessions(ids: string[], detail: Detail): Promise<SessionWithUser[]>;
  /** A transaction that goes straight to the driver. Throws `RowLockedError` rather than wait long for a row. */
  commit<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result>;
  /** For a read of whole tables, which must not make other reads wait. */
  survey: Sql;
  dialect: Dialect;
  close(): Promise<void>;
}

/** A database that cannot be used as it is. The message is one line for an operator, and holds no password. */
export class DatabaseSetupError extends Error {
  override readonly name = "DatabaseSetupError";
}
