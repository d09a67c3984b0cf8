import type { Writable } from "node:stream";

/** How much may wait for a reader that is slow or has stopped reading. */
const MAX_BACKLOG = 1024 * 1024;

/**
 * Writes lines, and drops those that the output cannot take. A full disk or a stalled log collector must not stop
 * sessions from being checked. When the output works again, `onResumed` is told how many lines were lost.
 */
export function lossyWriter(output: Writable, onResumed: (dropped: number) => void): (line: string) => void {
  let dropped = 0;
  // A failed write is counted below. Unheard, its error would end the process.
  output.on("error", () => {});

  const afterWrite = (error?: Error | null): void => {
    if (error) dropped++;
    else if (dropped > 0 && output.writableLength === 0) {
      const count = dropped;
      dropped = 0;
      onResumed(count);
    }
  };
  return (line) => {
    if (output.writableLength > MAX_BACKLOG) dropped++;
    else output.write(line, afterWrite);
  };
}
