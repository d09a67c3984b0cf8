export interface WrkResult {
  /** Good replies, by the marker that they held. */
  counts: number[];
  seconds: number;
  /** Latencies, in milliseconds. */
  p50: number;
  p99: number;
  longest: number;
  /** Anything that makes the figures void. */
  faults: string[];
}

export const NO_REPLY = "no good reply";

/** Reads the `name=value` lines that verify.lua prints. */
export function parseWrk(output: string): WrkResult {
  const field = (name: string): string => {
    const value = new RegExp(`^${name}=(.*)$`, "m").exec(output)?.[1];
    if (value === undefined) throw new Error(`wrk did not report "${name}":\n${output}`);
    return value;
  };
  const counts = field("counts").split(",").map(Number);
  const faults: string[] = [];
  if (field("others") !== "0") faults.push(`${field("others")} wrong replies, such as: ${field("example")}`);
  if (field("unanswered") !== "0") faults.push(`${field("unanswered")} requests failed or timed out`);
  if (field("ranOut") !== "false") faults.push("the prepared writes ran out");
  if (counts[0] === 0) faults.push(NO_REPLY);
  return {
    counts,
    seconds: Number(field("microseconds")) / 1e6,
    p50: Number(field("p50")) / 1000,
    p99: Number(field("p99")) / 1000,
    longest: Number(field("longest")) / 1000,
    faults,
  };
}
