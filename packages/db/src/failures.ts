import { TenureError } from "@tenure/core";

/** Leaves room to answer 503 within five seconds. */
export const DEADLINE = 4_000;

export function unavailable(cause: unknown): TenureError {
  return new TenureError("UNAVAILABLE", undefined, { cause });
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
