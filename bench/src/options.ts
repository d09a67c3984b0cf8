import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { DATABASES, type DatabaseKind } from "@tenure/testing";
import { GROUPS, PARTS, type Part } from "./parts.ts";
import { IN_USE } from "./seed/population.ts";

export interface Options {
  parts: Part[];
  databases: DatabaseKind[];
  rounds: number;
  /** The length of one measurement. */
  seconds: number;
  /** Cuts every warm-up to a second. */
  quick: boolean;
  profile: boolean;
  /** The folder of a built release. */
  release: string | undefined;
  /** How many sessions the `large` part stores. */
  large: number;
  out: string;
}

export const USAGE: string = `Usage: pnpm bench [options]

  --only <names>       groups or parts, separated by commas (default: every part but "large")
  --database <name>    ${DATABASES.join(" or ")} (default: both)
  --seconds <n>        the length of one measurement (default: 3)
  --rounds <n>         measurements to take the median of (default: 5)
  --release <folder>   a built release, which the parts "released" and "large" need
  --large <n>          the sessions that "large" stores, a multiple of ${IN_USE} (default: 10000000)
  --quick              one round and almost no warm-up, to see that a part runs
  --profile            write CPU profiles of Tenure and of the applications
  --out <folder>       where the results and profiles go (default: bench/results)

Groups, and their parts:
${Array.from(GROUPS, ([name, parts]) => `  ${name.padEnd(9)} ${parts.join(", ")}`).join("\n")}

The part "streams" is in no group.`;

const NEED_RELEASE: Part[] = ["released", "large"];

/** Gives `undefined` when help was asked for. */
export function parseOptions(args: string[]): Options | undefined {
  const text = { type: "string" } as const;
  const flag = { type: "boolean", default: false } as const;
  const { values } = parseArgs({
    args: args.filter((arg) => arg !== "--"),
    options: {
      ...{ only: text, database: text, seconds: text, rounds: text, release: text, large: text, out: text },
      ...{ quick: flag, profile: flag, help: flag },
    },
  });
  if (values.help) return undefined;
  const large = positive("--large", values.large ?? "10000000");
  if (large % IN_USE !== 0) throw new Error(`--large: must be a multiple of ${IN_USE}`);
  return {
    parts: partsOf(values.only, values.release !== undefined),
    databases: chosen("--database", values.database?.split(",") ?? DATABASES, DATABASES),
    rounds: positive("--rounds", values.rounds ?? (values.quick ? "1" : "5")),
    seconds: positive("--seconds", values.seconds ?? "3"),
    quick: values.quick,
    profile: values.profile,
    release: values.release && resolve(values.release),
    large,
    out: resolve(values.out ?? fileURLToPath(new URL("../results", import.meta.url))),
  };
}

function partsOf(only: string | undefined, hasRelease: boolean): Part[] {
  if (only === undefined) return PARTS.filter((part) => part !== "large" && (hasRelease || part !== "released"));
  const names = chosen("--only", only.split(","), [...GROUPS.keys(), ...PARTS]);
  const parts = PARTS.filter((part) => names.some((name) => name === part || GROUPS.get(name)?.includes(part)));
  const needy = parts.find((part) => NEED_RELEASE.includes(part));
  if (needy && !hasRelease) throw new Error(`--only: the part "${needy}" needs --release`);
  return parts;
}

function chosen<Name extends string>(flag: string, asked: readonly string[], known: readonly Name[]): Name[] {
  const unknown = asked.find((name) => !known.some((candidate) => candidate === name));
  if (unknown !== undefined) throw new Error(`${flag}: "${unknown}" is not one of ${known.join(", ")}`);
  return known.filter((name) => asked.includes(name));
}

function positive(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${flag}: must be a whole number above 0`);
  return Number(text);
}
