import { TenureError } from "@tenure/core";

/** Leaves room to answer 503 within five seconds. */
export const DEADLINE = 4_000;

export function unavailable(cause: unknown): TenureError {
  return new TenureError("UNAVAILABLE", undefined, { cause });
}

/** For work that is refused at once, because too much is waiting already. */
export function overloaded(): TenureError {
  return new TenureError("UNAVAILABLE", "The database has too much work waiting, please try again", { retryAfter: 1 });
}

const MAX_UNDER_WAY = 1_000;

/** Bounds how much work is under way at once, where a driver would queue it without end. */
export class Admission {
  private underWay = 0;

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.underWay >= MAX_UNDER_WAY) throw overloaded();
    this.underWay++;
    try {
      return await work();
    } finally {
      this.underWay--;
    }
  }
}

/** Another transaction holds a row that this one needs. Nothing was written, and it may be tried again. */
export class RowLockedError extends Error {
  override readonly name = "RowLockedError";
}

/** The driver's own code (`SQLITE_BUSY`, `40P01`), from under however many wrappers Prisma put around it. */
export function driverCode(error: unknown): string {
  const cause = fieldOf(fieldOf(fieldOf(error, "meta"), "driverAdapterError") ?? error, "cause");
  return String(fieldOf(cause, "originalCode") ?? fieldOf(error, "code") ?? "");
}

export function isUniqueViolation(error: unknown): boolean {
  return fieldOf(error, "code") === "P2002";
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}
