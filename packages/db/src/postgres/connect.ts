import { TenureError } from "@tenure/core";
import type pg from "pg";
import type { Database } from "../database.ts";
import { Admission, DEADLINE, driverCode, RowLockedError, unavailable } from "../failures.ts";
import { Prisma, PrismaClient } from "../generated/postgres/client.ts";
import { checkQueries, parseCheck } from "../sql/check-query.ts";
import { postgresDialect } from "./dialect.ts";
import { createPools } from "./pool.ts";
import { PreparedStatements } from "./prepared.ts";
import { prismaAdapter } from "./prisma-adapter.ts";
import type { PostgresTarget } from "./url.ts";

/** A deadlock, or a row that was referred to just as another transaction deleted it. */
const CONFLICT = /^(40P01|23503)$/;
const ATTEMPTS = 3;
const LOCK_NOT_AVAILABLE = "55P03";
const READ_ONLY = "25006";

/** Bad data, a broken constraint or bad SQL. Whatever else the server or the socket says is an outage. */
const FAULT = /^(22|23|42)\w{3}$/;

/** Other callers' writes are queued behind this transaction, so it gives up on a locked row quickly. */
const BEGIN = "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '100ms'";

export function connectPostgres(target: PostgresTarget): Database {
  const dialect = postgresDialect(target.schema);
  const pools = createPools(target);
  const statements = new PreparedStatements();
  const queries = checkQueries(dialect);
  const check = statements.on(pools.checks);
  const prisma = new PrismaClient({
    adapter: prismaAdapter(pools.writes, target.schema),
    errorFormat: "minimal",
    transactionOptions: { maxWait: DEADLINE, timeout: DEADLINE },
  });
  const admission = new Admission();
  const run = <Result>(work: () => Promise<Result>): Promise<Result> =>
    guarded(() =>
      admission.run(work).catch((error: unknown) => {
        if (driverCode(error) === READ_ONLY) pools.reconnect();
        throw error;
      }),
    );

  return {
    dialect,
    read: (work) => run(() => work(prisma)),
    write: (work) => run(() => work(prisma)),
    transaction: (work) => run(() => prisma.$transaction(work)),
    commit: (work) =>
      run(() => statements.orUnprepared(() => inTransaction(pools.writes, (client) => work(statements.on(client))))),
    survey: (...statement) => run(() => statements.orUnprepared(() => statements.on(pools.writes)(...statement))),

    readSessions: (ids, detail) =>
      guarded(async () => {
        const [json = ""] = await statements.orUnprepared(() => check(queries[detail], JSON.stringify(ids)));
        const { isReadOnly, sessions } = parseCheck(json);
        if (!isReadOnly) return sessions;
        // After a failover the old primary still answers, but it does not see the revokes that go to the new one.
        pools.reconnect();
        throw unavailable(new Error("Postgres is read-only or in recovery, so its answers may be out of date"));
      }),

    async close() {
      await prisma.$disconnect();
      await pools.close();
    },
  };
}

async function inTransaction<Result>(pool: pg.Pool, work: (client: pg.PoolClient) => Promise<Result>): Promise<Result> {
  const client = await pool.connect();
  let isBroken = false;
  try {
    await client.query(BEGIN);
    const result = await work(client);
    await client.query("COMMIT");
    return result;
  } catch (cause) {
    await client.query("ROLLBACK").catch(() => {
      isBroken = true;
    });
    throw driverCode(cause) === LOCK_NOT_AVAILABLE ? new RowLockedError("A row is locked", { cause }) : cause;
  } finally {
    client.release(isBroken);
  }
}

function guarded<Result>(work: () => Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(unavailable(new Error("Postgres did not answer in time"))), DEADLINE);
    retried(work)
      .then(resolve, (error: unknown) => reject(isOutage(error) ? unavailable(error) : error))
      .finally(() => clearTimeout(timer));
  });
}

async function retried<Result>(work: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (attempt === ATTEMPTS || !CONFLICT.test(driverCode(error))) throw error;
    }
  }
}

function isOutage(error: unknown): boolean {
  const isOurs = [TenureError, RowLockedError, TypeError, RangeError, Prisma.PrismaClientValidationError].some(
    (kind) => error instanceof kind,
  );
  return !isOurs && !FAULT.test(driverCode(error));
}
