import { LOAD_CORE, SERVER_CORE } from "../machine/cores.ts";
import { DATABASE_NAMES, LOAD_LABELS, megabytes, micros, millis, percent, whole } from "./format.ts";
import { type DatabaseResults, type Figure, failuresOf, figureOf, type Results } from "./results.ts";
import { verdictsOf } from "./targets.ts";

export function markdownOf(results: Results): string {
  const failures = failuresOf(results.databases).map((failure) => `- ${failure}`);
  const blocks = [
    ...(failures.length > 0 ? ["**The run failed:**", failures.join("\n")] : []),
    ...results.databases.flatMap((measured) => [
      `### ${DATABASE_NAMES[measured.database]}`,
      targetTable(measured),
      loadTable(measured),
    ]),
    conditions(results),
  ];
  return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}

function targetTable(results: DatabaseResults): string {
  const rows = verdictsOf(results).map((row) => [
    row.measure,
    row.target,
    row.figure,
    row.isMet ? "met" : "**missed**",
  ]);
  return table(["Measure", "Target", "Figure", "Result"], "---", rows);
}

function loadTable({ samples }: DatabaseResults): string {
  const rows = LOAD_LABELS.flatMap(([name, label]) => {
    const rates = samples[name]?.map(({ rate }) => rate);
    if (!rates) return [];
    const of = (figure: Figure): number => figureOf(samples, name, figure);
    return [
      [
        of("writeRate") > 0 ? `${label} (${whole(of("writeRate"))} of those a second)` : label,
        whole(of("rate")),
        `${whole(Math.min(...rates))}–${whole(Math.max(...rates))}`,
        millis(of("p50")),
        millis(of("p99")),
        micros(of("cpuMicros")),
        percent(of("busy")),
        megabytes(of("megabytes")),
      ],
    ];
  });
  return table(["Load", "A second", "Range", "Median", "p99", "CPU a request", "Core busy", "Memory"], "--:", rows);
}

function conditions({ machine, versions, options, databases }: Results): string {
  const all = [...versions, ...databases.flatMap(({ version }) => version ?? [])];
  return [
    `Machine: ${machine}. The server ran on core ${SERVER_CORE}; wrk and Postgres on core ${LOAD_CORE}.`,
    `Versions: ${all.join(", ")}.`,
    `Rounds: ${options.rounds} of ${options.seconds} s each. Better Auth's warm-up: ${options.peerWarmUp} s.`,
  ].join("\n");
}

function table(heads: string[], alignment: string, rows: string[][]): string {
  if (rows.length === 0) return "";
  const rule = heads.map((_, column) => (column === 0 ? "---" : alignment));
  return [heads, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
