/** The nearest-rank percentile. */
export function percentile(values: readonly number[], rank: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * rank / 100) - 1];
}
