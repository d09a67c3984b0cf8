#!/usr/bin/env node
import { reportFailure } from "./cli/failure.ts";
import { run } from "./cli/run.ts";

await run(process.argv.slice(2)).catch(reportFailure);
