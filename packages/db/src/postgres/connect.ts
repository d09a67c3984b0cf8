import { TenureError } from "@tenure/core";
import type { Database } from "../database.ts";
import { DEADLINE, driverCode, unavailable } from "../failures.ts";
import { Prisma, PrismaClient } from "../generated/postgres/client.ts";
import { type Dialect, parseSessions, sessionQuery } from "../session-query.ts";
import { createPools } from "./pool.ts";
import { prepared } from "./prepared.ts";
import { prismaAdapter } from "./prisma-adapter.ts";
import { type PostgresTarget, qualified } from "./url.ts";

/** A deadlock, or a row that was referred to just as another transaction deleted it. */
const CONFLICT = /^(40P01|23503)$/;
const ATTEMPTS = 3;

/** Bad data, a broken constraint or bad SQL. Whatever else the server or the socket says is an outage. */
const FAULT = /^(22|23|42)\w{3}$/;

function postgresDialect(schema: string): Dialect {
  return {
    table: (name) => qualified(schema, name),
    array: "json_build_array",
    aggregate: "json_agg",
    millis: (column) => `(date_part('epoch', ${column}) * 1000)::bigint`,
    // The subquery hides the batch's size from the planner, which then keeps one plan for them all.
    among: (column) => `${column} = ANY((SELECT $1::text[])::text[])`,
  };
}

export function connectPostgres(target: PostgresTarget): Database {
  const dialect = postgresDialect(target.schema);
  const pools = createPools(target);
  const selectSessions = prepared<{ sessions: string | null }>(pools.checks, sessionQuery(dialect));
  const prisma = new PrismaClient({
    adapter: prismaAdapter(pools.writes, target.schema),
    errorFormat: "minimal",
    transactionOptions: { maxWait: DEADLINE, timeout: DEADLINE },
  });

  return {
    read: (work) => guarded(() => work(prisma)),
    write: (work) => guarded(() => work(prisma)),
    transaction: (work) => guarded(() => prisma.$transaction(work)),
    readSessions: (ids) => guarded(async () => parseSessions((await selectSessions([ids]))[0]?.sessions)),
    table: (name) => Prisma.raw(dialect.table(name)),
    async close() {
      await prisma.$disconnect();
      await pools.close();
    },
  };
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
  const isOurs = [TenureError, TypeError, RangeError, Prisma.PrismaClientValidationError].some(
    (kind) => error instanceof kind,
  );
  return !isOurs && !FAULT.test(driverCode(error));
}
