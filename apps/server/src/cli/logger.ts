import { type Logger, pino } from "pino";
import { printable } from "./output.ts";

/** JSON, one object a line, on standard output. For a person, the same entries as plain lines. */
export function createLogger(isForPerson: boolean): Logger {
  const formatters = { level: (level: string) => ({ level }) };
  const options = { formatters, timestamp: pino.stdTimeFunctions.isoTime };
  return isForPerson ? pino(options, { write: (json) => void process.stdout.write(readable(json)) }) : pino(options);
}

export function readable(json: string): string {
  const { time, level, msg, pid: _pid, hostname: _hostname, ...fields } = JSON.parse(json);
  const details = Object.entries(fields).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  const line = [new Date(time).toTimeString().slice(0, 8), level.toUpperCase().padEnd(5), msg, ...details].join(" ");
  // Only a stack's own line breaks are kept.
  return `${printable(line).replaceAll("\\n    at ", "\n    at ")}\n`;
}
