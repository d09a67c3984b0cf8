import type { LoadName } from "../parts.ts";
import { labelOf, times, whole } from "./format.ts";
import { type DatabaseResults, figureOf } from "./results.ts";

/** Each load, and the loads whose rates its own is divided by. */
const PAIRS: [LoadName, LoadName[]][] = [
  ["express-tenure", ["express-session", "express-none"]],
  ["express-session", ["express-none"]],
  ["hono-tenure", ["hono-none"]],
  ["session", ["released", "better-auth-cached", "better-auth", "empty-route"]],
  ["verify", ["better-auth-cached", "better-auth", "empty-route"]],
  ["current", ["better-auth"]],
  ["trpc", ["empty-procedure"]],
  ["access", ["session"]],
  ["mix", ["session"]],
  ["junk", ["session"]],
  ["burst", ["session"]],
  ["million", ["session"]],
  ["large", ["session"]],
];

/** A row for each pair whose loads were both run. */
export function ratioRows({ database, samples }: DatabaseResults): string[][] {
  return PAIRS.flatMap(([name, others]) =>
    others.flatMap((other) => {
      const [rate, otherRate] = [figureOf(samples, name, "rate"), figureOf(samples, other, "rate")];
      if (Number.isNaN(rate + otherRate)) return [];
      const labels = [labelOf(name, database), labelOf(other, database)];
      return [[...labels, times(rate / otherRate), `${whole(rate)} and ${whole(otherRate)}`]];
    }),
  );
}
