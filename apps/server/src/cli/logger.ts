import { type Logger, pino } from "pino";
import { lossyWriter } from "./log-writer.ts";
import { printable } from "./output.ts";

/** Logs one JSON object per line to standard output, or plain lines when a person is reading. */
export function createLogger(isForPerson: boolean): Logger {
  const formatters = { level: (level: string) => ({ level }) };
  const options = { formatters, timestamp: pino.stdTimeFunctions.isoTime };
  const write = lossyWriter(process.stdout, (dropped) => {
    log.warn({ dropped }, "Some lines of the log were dropped, because standard output could not take them");
  });
  const log = pino(options, { write: isForPerson ? (json) => write(readable(json)) : write });
  return log;
}

export function readable(json: string): string {
  const { time, level, msg, pid: _pid, hostname: _hostname, ...fields } = JSON.parse(json);
  const details = Object.entries(fields).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  const line = [new Date(time).toTimeString().slice(0, 8), level.toUpperCase().padEnd(5), msg, ...details].join(" ");
  // Only a stack's own line breaks are kept.
  return `${printable(line).replaceAll("\\n    at ", "\n    at ")}\n`;
}
