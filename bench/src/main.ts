import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LOAD_CORE, pin } from "./machine/cores.ts";
import { describeMachine, describeVersions, requireTools } from "./machine/describe.ts";
import { measure } from "./measure.ts";
import { type Options, parseOptions, USAGE } from "./options.ts";
import { progress } from "./progress.ts";
import { chartOf } from "./report/chart.ts";
import { markdownOf } from "./report/markdown.ts";
import { type DatabaseResults, failuresOf, type Results } from "./report/results.ts";

// Every database and request file goes here. Postgres may run as another user, who must be able to enter it.
const scratch = mkdtempSync(join(tmpdir(), "tenure-bench-"));
chmodSync(scratch, 0o711);
process.env.TMPDIR = scratch;

/** Each child process is ended by an exit listener of its own, and this one comes after them. */
function exit(code: number): never {
  process.once("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 10 }));
  process.exit(code);
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function fail(error: unknown): never {
  console.error(messageOf(error));
  exit(1);
}

async function benchmark(options: Options): Promise<number> {
  const { out } = options;
  requireTools(options);
  pin(process.pid, LOAD_CORE);
  mkdirSync(out, { recursive: true });
  const results: Results = { machine: describeMachine(), versions: describeVersions(), options, databases: [] };

  for (const database of options.databases) {
    const measured: DatabaseResults = { database, versions: [], samples: {} };
    results.databases.push(measured);
    try {
      await measure(measured, options);
    } catch (error) {
      // What was measured so far is still reported.
      measured.error = messageOf(error);
      break;
    }
  }
  writeFileSync(join(out, "results.json"), `${JSON.stringify(results, null, 2)}\n`);
  writeFileSync(join(out, "results.md"), markdownOf(results));
  writeFileSync(join(out, "chart.svg"), chartOf(results.databases));
  console.log(`\n${markdownOf(results)}`);
  progress(`The tables, the chart and every measurement are in ${out}`);
  return failuresOf(results.databases).length === 0 ? 0 : 1;
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => exit(130));
process.on("uncaughtException", fail);

try {
  const options = parseOptions(process.argv.slice(2));
  if (!options) console.log(USAGE);
  exit(options ? await benchmark(options) : 0);
} catch (error) {
  fail(error);
}
