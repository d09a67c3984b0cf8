import { rmSync } from "node:fs";
import { loadavg } from "node:os";
import { parseArgs } from "node:util";
import { DATABASES, scratchFolder, startPostgres } from "@tenure/testing";
import { FAILOVERS, failover } from "./failover.ts";
import { kills } from "./kills.ts";
import { OUTAGES, outage } from "./outages.ts";
import { revokesAcrossNodes } from "./revokes.ts";
import { type Count, isViolation, perform, type Size, type Stage } from "./run.ts";
import { sweeps } from "./sweeps.ts";

const FULL: Size = {
  revokes: 1_000,
  streams: 100,
  idleStreams: 400,
  killRounds: 100,
  outageSeconds: 12,
  failoverRevokes: 500,
  sweptSessions: 1_000,
  slack: 0,
};
const SHORT: Size = {
  revokes: 100,
  streams: 12,
  idleStreams: 60,
  killRounds: 4,
  outageSeconds: 6,
  failoverRevokes: 30,
  sweptSessions: 100,
  slack: 3_000,
};
const TIME_LIMIT = 30 * 60_000;

type Run = [name: string, run: (stage: Stage) => Promise<Count[]>];

const RUNS: Run[] = [
  ["revokes", revokesAcrossNodes],
  ...DATABASES.map((kind): Run => [`kills-${kind}`, (stage) => kills(kind, stage)]),
  ...Object.entries(OUTAGES).map(([name, takeAway]): Run => [`outage-${name}`, (stage) => outage(takeAway, stage)]),
  ...Object.entries(FAILOVERS).map(([name, retire]): Run => [`failover-${name}`, (stage) => failover(retire, stage)]),
  ["sweeps", sweeps],
];

function describe(count: Count): string {
  const bound = count.atMost === undefined ? `at least ${count.atLeast}` : `at most ${count.atMost}`;
  const verdict = isViolation(count) ? `  <- VIOLATION: must be ${bound}` : "";
  return `${Math.round(count.value).toLocaleString("en").padStart(9)}  ${count.what}${verdict}`;
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const { values, positionals } = parseArgs({ options: { short: { type: "boolean" } }, allowPositionals: true });
const unknown = positionals.find((wanted) => !RUNS.some(([name]) => name.startsWith(wanted)));
if (unknown) fail(`There is no run "${unknown}". The runs are ${RUNS.map(([name]) => name).join(", ")}.`);
const chosen = RUNS.filter(([name]) => positionals.length === 0 || positionals.some((start) => name.startsWith(start)));

// By way of `exit`, on which the servers and Postgres are stopped.
setTimeout(() => fail("The fault runs did not finish in time."), TIME_LIMIT);
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => fail("Interrupted."));
const scratch = scratchFolder();
process.env.TEST_SCRATCH = scratch;
const postgres = await startPostgres();

let violations = 0;
try {
  for (const [name, run] of chosen) {
    console.log(`\n${name} (load average ${loadavg()[0]?.toFixed(1)})`);
    const counts = await perform(run, { size: values.short ? SHORT : FULL, postgres });
    console.log(counts.map(describe).join("\n"));
    violations += counts.filter(isViolation).length;
  }
} finally {
  await postgres.remove();
  rmSync(scratch, { recursive: true, force: true });
}
console.log(`\nViolations: ${violations}`);
process.exit(violations > 0 ? 1 : 0);
