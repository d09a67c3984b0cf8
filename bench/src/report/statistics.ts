export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (Number(sorted[Math.floor(middle)]) + Number(sorted[Math.ceil(middle)])) / 2;
}

/** By nearest rank: the least value that this share of them does not exceed. */
export function percentile(values: number[], percent: number): number {
  return Number(values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1]);
}
