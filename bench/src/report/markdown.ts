import { LOAD_CORE, SERVER_CORE } from "../machine/cores.ts";
import { DATABASE_NAMES, labelOf, megabytes, micros, millis, percent, REPORT_ORDER, whole } from "./format.ts";
import { ratioRows } from "./ratios.ts";
import { type DatabaseResults, type Figure, failuresOf, figureOf, type Results, type StaleResult } from "./results.ts";

export function markdownOf(results: Results): string {
  const failures = failuresOf(results.databases).map((failure) => `- ${failure}`);
  const blocks = [
    ...(failures.length > 0 ? ["**The run failed:**", failures.join("\n")] : []),
    ...results.databases.flatMap((measured) => [
      `### ${DATABASE_NAMES[measured.database]}`,
      table(["Load", "Compared with", "Ratio", "A second"], "---", ratioRows(measured)),
      loadTable(measured),
      stallTable(measured),
      table(["Measure", "Figure"], "---", otherRows(measured)),
    ]),
    conditions(results),
  ];
  return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}

function loadTable({ database, samples }: DatabaseResults): string {
  const rows = REPORT_ORDER.flatMap((name) => {
    const label = labelOf(name, database);
    const taken = samples[name];
    if (!taken) return [];
    const rates = taken.map(({ rate }) => rate);
    const of = (figure: Figure): number => figureOf(samples, name, figure);
    return [
      [
        of("writeRate") > 0 ? `${label} (${whole(of("writeRate"))} of those a second)` : label,
        whole(of("rate")),
        `${whole(Math.min(...rates))}–${whole(Math.max(...rates))}`,
        millis(of("p50")),
        millis(of("p99")),
        millis(Math.max(...taken.map(({ longest }) => longest))),
        micros(of("cpuMicros")),
        percent(of("busy")),
        megabytes(of("megabytes")),
      ],
    ];
  });
  const heads = ["Load", "A second", "Range", "Median", "p99", "Longest", "CPU a request", "Core busy", "Memory"];
  return table(heads, "--:", rows);
}

function stallTable({ stalls = [] }: DatabaseResults): string {
  const time = (value: number | undefined): string => (value === undefined ? "" : millis(value));
  const rows = stalls.map(({ label, longest, rate, answerTime, finishTime, isUnfinished, seconds }) => [
    label,
    millis(longest),
    whole(rate),
    time(answerTime),
    isUnfinished ? `not within ${whole(seconds)} s` : time(finishTime),
  ]);
  const heads = ["At a million sessions", "Longest check", "Checks a second", "Answered in", "Background work done in"];
  return table(heads, "--:", rows);
}

function otherRows({ samples, streams, stale, applicationStale, upgrade }: DatabaseResults): string[][] {
  const rows: string[][] = [];
  const staleCount = ({ stale, checks, revokes }: StaleResult): string =>
    `${whole(stale)} of ${whole(checks)}, after ${whole(revokes)} revokes`;
  if (applicationStale) rows.push(["Requests that Express accepted after a revoke", staleCount(applicationStale)]);
  if (stale) rows.push(["Checks that Tenure accepted after a revoke", staleCount(stale)]);
  if (samples.burst) {
    const longest = Math.max(...samples.burst.map(({ honestSignIn = 0 }) => honestSignIn));
    rows.push(["Longest sign-in from another address during a burst", millis(longest)]);
  }
  if (streams) {
    const delays = `median ${millis(streams.p50)}, p99 ${millis(streams.p99)}`;
    rows.push([`Memory with ${whole(streams.streams)} open streams`, megabytes(streams.megabytes)]);
    rows.push([`From a revoke to its stream, over ${whole(streams.revokes)} revokes`, delays]);
  }
  if (upgrade) {
    const { stored, migrationTime, longestCheck, startTime } = upgrade;
    rows.push([`\`tenure migrate\` on a released database of ${whole(stored)} sessions`, millis(migrationTime)]);
    if (longestCheck !== undefined) rows.push(["Longest check on a released node meanwhile", millis(longestCheck)]);
    rows.push(["Starting on that database", millis(startTime)]);
  }
  return rows;
}

function conditions({ machine, versions, options, databases }: Results): string {
  const all = [...versions, ...databases.flatMap((measured) => measured.versions)];
  return [
    `Machine: ${machine}. The measured server ran on core ${SERVER_CORE}; wrk and its store on core ${LOAD_CORE}.`,
    `Versions: ${all.join(", ")}.`,
    `Rounds: ${options.rounds} of ${options.seconds} s each.${options.quick ? " The warm-ups were cut short, so do not compare these figures." : ""}`,
  ].join("\n");
}

function table(heads: string[], alignment: string, rows: string[][]): string {
  if (rows.length === 0) return "";
  const rule = heads.map((_, column) => (column === 0 ? "---" : alignment));
  return [heads, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
