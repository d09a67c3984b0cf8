import type { DatabaseKind } from "@tenure/testing";
import type { LoadName, Options } from "../options.ts";
import { DATABASE_NAMES } from "./format.ts";
import { median } from "./statistics.ts";

/** One measurement of one load. Latencies are milliseconds. */
export interface Sample {
  /** Verified replies a second. */
  rate: number;
  /** Writes a second that were sent among them. */
  writeRate: number;
  p50: number;
  p99: number;
  /** The server's CPU time for each request. Postgres's is not in it. */
  cpuMicros: number;
  /** The share of its core that the server used. Well under 1, something else set the pace. */
  busy: number;
  /** Peak resident memory. */
  megabytes: number;
  faults: string[];
}

export type Figure = Exclude<keyof Sample, "faults">;
export type Samples = Partial<Record<LoadName, Sample[]>>;

export interface StreamResult {
  streams: number;
  revokes: number;
  megabytes: number;
  p50: number;
  p99: number;
}

export interface StaleResult {
  revokes: number;
  /** Sent after their session's revoke had answered. */
  checks: number;
  stale: number;
  faults: string[];
}

export interface DatabaseResults {
  database: DatabaseKind;
  version?: string;
  samples: Samples;
  streams?: StreamResult;
  stale?: StaleResult;
  /** Why the run stopped early. */
  error?: string;
}

export interface Results {
  machine: string;
  versions: string[];
  options: Options;
  databases: DatabaseResults[];
}

/** The median over the rounds, or NaN for a load that was not run. */
export function figureOf(samples: Samples, name: LoadName, figure: Figure): number {
  return median(samples[name]?.map((sample) => sample[figure]) ?? []);
}

/** What fails the run. A missed target does not: it is a figure. */
export function failuresOf(databases: DatabaseResults[]): string[] {
  return databases.flatMap(({ database, samples, stale, error }) => {
    const failures = Object.entries(samples).flatMap(([name, taken]) =>
      taken.flatMap(({ faults }) => faults.map((fault) => `${name}: ${fault}`)),
    );
    failures.push(...(stale?.faults.map((fault) => `stale: ${fault}`) ?? []));
    if (stale && stale.stale > 0) failures.push(`${stale.stale} stale answers`);
    if (error !== undefined) failures.push(error);
    return failures.map((failure) => `${DATABASE_NAMES[database]}, ${failure}`);
  });
}
