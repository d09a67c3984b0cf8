import { TenureError } from "@tenure/core";
import { DatabaseSetupError } from "@tenure/db";
import { SettingError } from "../settings/error.ts";
import { printable } from "./output.ts";

/** Something that the operator can put right. The message is one line. */
export class CommandError extends Error {
  override readonly name = "CommandError";
}

/** The command line itself is wrong. */
export class UsageError extends CommandError {}

const FORESEEN = [CommandError, SettingError, DatabaseSetupError, TenureError];

/** Prints an expected failure as one line. Anything else is a bug, so its stack is printed too. */
export function reportFailure(error: unknown): void {
  process.exitCode = error instanceof UsageError ? 2 : 1;
  if (!(error instanceof Error)) throw error;
  if (!FORESEEN.some((kind) => error instanceof kind)) console.error(error.stack);
  else if (error instanceof TenureError && error.code === "UNAVAILABLE") {
    console.error("tenure: The database did not answer, or is locked. Try again.");
  } else console.error(`tenure: ${printable(error.message)}`);
}
