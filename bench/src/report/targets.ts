import type { LoadName } from "../options.ts";
import { labelOf, megabytes, millis, times, whole } from "./format.ts";
import { type DatabaseResults, type Figure, figureOf, type Samples } from "./results.ts";

export interface Verdict {
  measure: string;
  target: string;
  figure: string;
  isMet: boolean;
}

interface Baseline {
  label: string;
  /** The best of them counts. */
  loads: LoadName[];
}

const BOTH_MODES: LoadName[] = ["better-auth", "better-auth-cached"];
const FASTER_MODE: Baseline = { label: "Better Auth's faster mode", loads: BOTH_MODES };
const UNCACHED: Baseline = { label: "Better Auth without its cookie cache", loads: ["better-auth"] };
const EMPTY_ROUTE: Baseline = { label: "the empty route", loads: ["empty-route"] };
const EMPTY_PROCEDURE: Baseline = { label: "the empty procedure", loads: ["empty-procedure"] };
const SMALLER_TABLE: Baseline = { label: "the rate at 100,000", loads: ["session"] };
const CHECKS_ALONE: Baseline = { label: "the rate of checks alone", loads: ["session"] };

const STREAM_MEGABYTES = 600;
const STREAM_MILLIS = 250;

/** A verdict on each target whose loads were run. */
export function verdictsOf(results: DatabaseResults): Verdict[] {
  const { database, samples } = results;
  const plainChecks = (name: LoadName): Verdict[][] =>
    database === "sqlite"
      ? [faster(samples, name, 10, FASTER_MODE), faster(samples, name, 0.3, EMPTY_ROUTE)]
      : [faster(samples, name, 15, UNCACHED)];
  return [
    ...plainChecks("session"),
    ...plainChecks("verify"),
    faster(samples, "current", 7, UNCACHED),
    faster(samples, "trpc", 0.7, EMPTY_PROCEDURE),
    lower(samples, "p99 latency at 64 connections", "p99", "session", BOTH_MODES),
    lower(samples, "Median latency at 1 connection", "p50", "single", [
      "better-auth-single",
      "better-auth-cached-single",
    ]),
    faster(samples, "million", 0.8, SMALLER_TABLE),
    faster(samples, "mix", 0.5, CHECKS_ALONE),
    lower(samples, "Resident memory under load", "megabytes", "session", BOTH_MODES),
    streamVerdicts(results),
    staleVerdicts(results),
  ].flat();
}

function faster(samples: Samples, name: LoadName, least: number, baseline: Baseline): Verdict[] {
  const rate = figureOf(samples, name, "rate");
  const other = Math.max(...baseline.loads.map((load) => figureOf(samples, load, "rate")));
  if (Number.isNaN(rate + other)) return [];
  const figure = `${times(rate / other)} (${whole(rate)} against ${whole(other)} a second)`;
  return [{ measure: labelOf(name), target: `${least}× ${baseline.label}`, figure, isMet: rate / other >= least }];
}

/** Against whichever of Better Auth's modes does better. */
function lower(samples: Samples, measure: string, figure: Figure, name: LoadName, peers: LoadName[]): Verdict[] {
  const own = figureOf(samples, name, figure);
  const other = Math.min(...peers.map((load) => figureOf(samples, load, figure)));
  if (Number.isNaN(own + other)) return [];
  const [target, format, isMet] =
    figure === "megabytes"
      ? ["no more than Better Auth's", megabytes, own <= other]
      : ["below Better Auth's", millis, own < other];
  return [{ measure, target, figure: `${format(own)} against ${format(other)}`, isMet }];
}

function streamVerdicts({ streams }: DatabaseResults): Verdict[] {
  if (!streams) return [];
  return [
    {
      measure: `Memory with ${whole(streams.streams)} open \`session.watch\` streams`,
      target: `under ${STREAM_MEGABYTES} MB`,
      figure: megabytes(streams.megabytes),
      isMet: streams.megabytes < STREAM_MEGABYTES,
    },
    {
      measure: "From a revoke to its stream, p99",
      target: `${STREAM_MILLIS} ms`,
      figure: `${millis(streams.p99)} (median ${millis(streams.p50)}, ${whole(streams.revokes)} revokes)`,
      isMet: streams.p99 <= STREAM_MILLIS,
    },
  ];
}

function staleVerdicts({ stale }: DatabaseResults): Verdict[] {
  if (!stale) return [];
  const figure = `${whole(stale.stale)} of ${whole(stale.checks)} checks, after ${whole(stale.revokes)} revokes`;
  return [{ measure: "Stale answers under load", target: "0", figure, isMet: stale.stale === 0 }];
}
