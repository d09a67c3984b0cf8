import { parseArgs } from "node:util";
import { DATABASES, type DatabaseKind } from "@tenure/testing";

/** Loads that are measured side by side, in this order and then its reverse. */
export const COMPARED = [
  "empty-procedure",
  "empty-route",
  "better-auth-cached-single",
  "better-auth-cached",
  "better-auth-single",
  "better-auth",
  "single",
  "mix",
  "access",
  "bearer",
  "trpc",
  "current",
  "verify",
  "session",
  "million",
] as const;
export const SIGN_INS = ["sign-in", "burst"] as const;
const PARTS = [...COMPARED, ...SIGN_INS, "streams", "stale"] as const;

export type LoadName = (typeof COMPARED)[number] | (typeof SIGN_INS)[number];
type Part = (typeof PARTS)[number];

export interface Options {
  parts: Part[];
  databases: DatabaseKind[];
  rounds: number;
  /** Of one measurement. */
  seconds: number;
  /** Seconds, for each Better Auth process. */
  peerWarmUp: number;
  profile: boolean;
}

export const USAGE: string = `Usage: pnpm bench [options]

  --only <parts>       comma-separated, of: ${PARTS.join(", ")}
  --database <name>    ${DATABASES.join(" or ")} (default: both)
  --seconds <n>        the length of one measurement (default: 3)
  --rounds <n>         measurements to take the median of (default: 5)
  --quick              one round, and Better Auth warmed for 3 s instead of 45: not for comparing
  --profile            write a CPU profile of each Tenure process to bench/results`;

/** Gives `undefined` when help was asked for. */
export function parseOptions(args: string[]): Options | undefined {
  const text = { type: "string" } as const;
  const flag = { type: "boolean", default: false } as const;
  const { values } = parseArgs({
    args: args.filter((arg) => arg !== "--"),
    options: { only: text, database: text, seconds: text, rounds: text, quick: flag, profile: flag, help: flag },
  });
  if (values.help) return undefined;
  return {
    parts: chosen("--only", values.only, PARTS),
    databases: chosen("--database", values.database, DATABASES),
    rounds: positive("--rounds", values.rounds ?? (values.quick ? "1" : "5")),
    seconds: positive("--seconds", values.seconds ?? "3"),
    peerWarmUp: values.quick ? 3 : 45,
    profile: values.profile,
  };
}

function chosen<Name extends string>(flag: string, list: string | undefined, known: readonly Name[]): Name[] {
  const asked: readonly string[] = list?.split(",") ?? known;
  const unknown = asked.find((name) => !known.some((candidate) => candidate === name));
  if (unknown !== undefined) throw new Error(`${flag}: "${unknown}" is not one of ${known.join(", ")}`);
  return known.filter((name) => asked.includes(name));
}

function positive(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${flag}: must be a whole number above 0`);
  return Number(text);
}
