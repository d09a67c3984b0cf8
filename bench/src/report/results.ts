import type { DatabaseKind } from "@tenure/testing";
import type { Options } from "../options.ts";
import type { LoadName } from "../parts.ts";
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
  longest: number;
  /** The longest sign-in from another address, in a burst of sign-ins. */
  honestSignIn?: number;
  /** The measured process's CPU time for each request. That of its database or session store is not in it. */
  cpuMicros: number;
  /** The share of its core that the server used. Well under 1, something else set the pace. */
  busy: number;
  /** Peak resident memory. */
  megabytes: number;
  faults: string[];
}

export type Figure = Exclude<keyof Sample, "faults" | "honestSignIn">;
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

/** Checks during one thing that an admin does. Times are milliseconds from the sending of the call. */
export interface StallResult {
  label: string;
  answerTime?: number;
  /** When the work that went on in the background was done. */
  finishTime?: number;
  /** That work was still going on when the checks stopped. */
  isUnfinished: boolean;
  /** How long the checks went on. */
  seconds: number;
  rate: number;
  longest: number;
  faults: string[];
}

/** Times are milliseconds, and include the start of the process. */
export interface UpgradeResult {
  stored: number;
  migrationTime: number;
  startTime: number;
  /** On a released node that served during the migration. */
  longestCheck?: number;
  faults: string[];
}

export interface DatabaseResults {
  database: DatabaseKind;
  versions: string[];
  samples: Samples;
  streams?: StreamResult;
  stale?: StaleResult;
  applicationStale?: StaleResult;
  stalls?: StallResult[];
  upgrade?: UpgradeResult;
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

/** A wrong or stale answer fails the run. A slow one does not. */
export function failuresOf(databases: DatabaseResults[]): string[] {
  return databases.flatMap(({ database, samples, stale, applicationStale, stalls, upgrade, error }) => {
    const parts = { ...samples, stale: [stale], "express-stale": [applicationStale], stalls, upgrade: [upgrade] };
    const failures = Object.entries(parts).flatMap(([name, taken = []]) =>
      taken.flatMap((result) => result?.faults.map((fault) => `${name}: ${fault}`) ?? []),
    );
    if (stale?.stale) failures.push(`${stale.stale} stale answers`);
    if (applicationStale?.stale) failures.push(`${applicationStale.stale} stale answers from the application`);
    if (error !== undefined) failures.push(error);
    return failures.map((failure) => `${DATABASE_NAMES[database]}, ${failure}`);
  });
}
